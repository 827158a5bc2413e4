import { expectChoice, expectText, expectWhole, type Json, SourceError } from '#database'
import { resultToJson } from '../query/json.ts'
import { type CellLimits, categoriesOf, checkLayoutSize, listsLongerThan } from '../source/cell-limits.ts'
import { DEFAULT_LIMIT, RESULT, type ResultSource } from '../source/source.ts'
import { checkPath } from '../spec/check-parts.ts'
import type { Path } from '../spec/keys.ts'
import type { PivotSpec } from '../spec/spec.ts'

export interface AnswerLimits extends CellLimits {
  maxFacts: number
  maxMembers: number
  maxFilters: number
  maxCategories: number
  maxLongLists: number
  maxComplexity: number
}

/** Checks a request's JSON and answers it. The source checks the spec against its fields. */
export async function answer(
  body: Json,
  source: ResultSource,
  limits: AnswerLimits,
  signal: AbortSignal,
): Promise<unknown> {
  checkLayoutSize(body.spec, limits.maxFilters)
  checkLists(body.spec, limits)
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
      return resultToJson(await source[RESULT](body.spec, { rowPath, today, signal, limits }))
    }
    case 'facts': {
      if (limits.maxFacts === 0) throw new SourceError('denied', 'This server does not show the facts behind a cell.')
      // The answer includes the total, so the client can tell that the list was cut short.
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

/** Each longer list is a join, for which DuckDB sets several megabytes aside. */
const LONG_LIST = 50

function checkLists(spec: unknown, { maxCategories, maxLongLists }: AnswerLimits): void {
  if (categoriesOf(spec).length > maxCategories)
    throw new SourceError('tooLarge', `A layout can have at most ${maxCategories} categories. Join some of them.`)
  if (listsLongerThan(LONG_LIST, spec) > maxLongLists) {
    const most = `${maxLongLists} filters and categories that list more than ${LONG_LIST} values`
    throw new SourceError('tooLarge', `A layout can have at most ${most}.`)
  }
}
