import { resultToJson } from '../query/json.ts'
import type { PivotResult } from '../query/query.ts'
import { type CellLimits, checkLayoutSize, depthWithin, tooManyCells } from '../source/cell-limits.ts'
import { DEFAULT_LIMIT, RESULT, type ResultSource } from '../source/source.ts'
import { SourceError } from '../source/source-error.ts'
import { checkPath } from '../spec/check-parts.ts'
import { expectChoice, expectObject, expectText, expectWhole, type Json, SpecError } from '../spec/expect.ts'
import type { Path } from '../spec/keys.ts'
import type { PivotSpec } from '../spec/spec.ts'
import { VERSION } from './protocol.ts'

export interface AnswerLimits extends CellLimits {
  maxFacts: number
  maxMembers: number
}

/** Checks a request's JSON and answers it. The source checks the spec against its fields. */
export async function answer(
  input: unknown,
  source: ResultSource,
  limits: AnswerLimits,
  signal: AbortSignal,
): Promise<unknown> {
  const body = expectObject(input, 'request')
  if (body.version !== VERSION)
    throw new SpecError('request', `This server reads version ${VERSION} of a request. Reload the page.`)
  checkLayoutSize(body.spec)
  const today = body.today === undefined ? undefined : expectText(body.today, 'today')
  switch (expectChoice(body.call, 'call', ['fields', 'members', 'pivot', 'facts'])) {
    case 'fields':
      return source.fields({ signal })
    case 'members': {
      const search = expectText(body.search ?? '', 'search')
      const limit = Math.min(limitOf(body), limits.maxMembers + 1)
      const members = await source.members(expectText(body.field, 'field'), { search, limit, signal })
      if (members.length <= limits.maxMembers) return members
      const most = limits.maxMembers.toLocaleString('en-US')
      throw new SourceError('tooLarge', `This server lists at most ${most} values of a field. Search for fewer.`)
    }
    case 'pivot': {
      const rowPath = checkPath(body.rowPath ?? [], 'rowPath')
      return resultToJson(await resultWithin(limits, source, body.spec, { rowPath, today, signal }))
    }
    case 'facts': {
      if (limits.maxFacts === 0) throw new SourceError('denied', 'This server does not show the facts behind a cell.')
      // The answer has the total, so a shorter list than was asked for misleads nobody.
      const limit = Math.min(limitOf(body), limits.maxFacts)
      return source.facts(body.spec as PivotSpec, body.rowPath as Path, body.columnPath as Path, {
        limit,
        today,
        signal,
      })
    }
  }
}

function limitOf(body: Json): number {
  return expectWhole(body.limit ?? DEFAULT_LIMIT, 'limit', 0, Number.MAX_SAFE_INTEGER)
}

/** A database keeps to the limits by itself. A table in memory gives everything, and is asked again for less. */
async function resultWithin(
  limits: CellLimits,
  source: ResultSource,
  spec: unknown,
  part: { rowPath: Path; today?: string; signal: AbortSignal },
): Promise<PivotResult> {
  const result = await source[RESULT](spec, { ...part, limits })
  const counts = cellsAtDepth(result)
  const least = Math.min(result.rowDepth, part.rowPath.length + 1)
  if (depthWithin(limits.maxCells, counts) < least) throw tooManyCells(limits.maxCells)
  const rowDepth = Math.max(least, depthWithin(Math.min(limits.eagerCells, limits.maxCells), counts))
  return rowDepth === result.rowDepth ? result : source[RESULT](spec, { ...part, limits, rowDepth })
}

function cellsAtDepth({ aggregation: { rows, starts, values }, rowDepth }: PivotResult): number[] {
  const counts = new Array<number>(rowDepth + 1).fill(0)
  const depths = new Int32Array(rows.parents.length)
  for (const [member, parent] of rows.parents.entries()) {
    const depth = (depths[parent] ?? -1) + 1
    const cells = (starts[member + 1] as number) - (starts[member] as number)
    depths[member] = depth
    counts[depth] = (counts[depth] as number) + cells * values.length
  }
  return counts
}
