import type { Field } from 'rowan-grid/table'
import { mismatch, SpecError } from '#database'
import { localToday, parseIsoDate } from '#model'
import { checkSpec } from '../spec/check.ts'
import { checkPath } from '../spec/check-parts.ts'
import { compareKeys, type Key, memberPath, type Path } from '../spec/keys.ts'
import type { CheckedSpec, GuideSpec, TopSpec, ValueSpec } from '../spec/spec.ts'
import { aggregatesOf, conditionsOf, levelOf, measuresOf, measureValues } from './levels.ts'
import type { Aggregation, Condition, FactQuery, Level, Members, PivotResult, Query } from './query.ts'

/** Work that stops for each query that it needs, so that one plan serves engines that answer now and later. */
export type Plan<T> = Generator<Query, T, Aggregation>

export function runPlan<T>(plan: Plan<T>, aggregate: (query: Query) => Aggregation): T {
  let step = plan.next()
  while (!step.done) step = plan.next(aggregate(step.value))
  return step.value
}

export async function runPlanAsync<T>(plan: Plan<T>, aggregate: (query: Query) => Promise<Aggregation>): Promise<T> {
  let step = plan.next()
  while (!step.done) step = plan.next(await aggregate(step.value))
  return step.value
}

/** Which part of a pivot to compute. */
export interface PlanOptions {
  /** The ISO date that relative filters count from. */
  today?: string
  /** Only the facts under this row. */
  rowPath?: Path
  /** Only this many row levels. */
  rowDepth?: number
}

export function* planPivot(input: unknown, fields: readonly Field[], options: PlanOptions = {}): Plan<PivotResult> {
  const spec = checkSpec(input, fields)
  const conditions = filterConditions(spec, options.today)
  const rowPath = checkGuidePath(options.rowPath ?? [], 'rowPath', spec.rows)
  const rowDepth = Math.min(spec.rows.length, Math.max(rowPath.length, options.rowDepth ?? spec.rows.length))
  const rows = yield* planLevels(spec, 'rows', rowDepth, conditions, rowPath)
  const columns = yield* planLevels(spec, 'columns', spec.columns.length, conditions, [])
  const aggregates = aggregatesOf(measuresOf(spec))
  const aggregation = yield { rows, columns, conditions, rowPath, columnPath: [], aggregates }
  return { spec, fields, aggregation, rowDepth }
}

/** The query for the facts behind one cell. */
export function* planFacts(
  input: unknown,
  fields: readonly Field[],
  paths: { rowPath: Path; columnPath: Path; today?: string },
): Plan<FactQuery> {
  const spec = checkSpec(input, fields)
  const conditions = filterConditions(spec, paths.today)
  const rowPath = checkGuidePath(paths.rowPath, 'rowPath', spec.rows)
  const columnPath = checkGuidePath(paths.columnPath, 'columnPath', spec.columns)
  const rows = yield* planLevels(spec, 'rows', rowPath.length, conditions, rowPath)
  const columns = yield* planLevels(spec, 'columns', columnPath.length, conditions, columnPath)
  return { rows, columns, conditions, rowPath, columnPath }
}

function filterConditions(spec: CheckedSpec, today = localToday()): Condition[] {
  if (Number.isNaN(parseIsoDate(String(today)))) throw mismatch('today', 'a date such as "2024-12-31"', today)
  return spec.filters.flatMap((filter) => conditionsOf(filter, today))
}

function checkGuidePath(input: Path, place: string, guides: readonly GuideSpec[]): Path {
  const path = checkPath(Array.isArray(input) ? memberPath(input) : input, place)
  if (path.length > guides.length)
    throw new SpecError(place, `The path has ${path.length} keys, but the guide has ${guides.length} levels.`)
  return path
}

/** Ranks each top N in turn, since which members it keeps decides the parents of the next. */
function* planLevels(
  spec: CheckedSpec,
  side: 'rows' | 'columns',
  depth: number,
  conditions: Condition[],
  path: Path,
): Plan<Level[]> {
  const levels: Level[] = []
  for (const guide of spec[side].slice(0, depth)) {
    const level = levelOf(guide, spec)
    if (!guide.top) {
      levels.push(level)
      continue
    }
    const measure = measuresOf(spec)[guide.top.measure ?? 0] as ValueSpec
    const aggregates = aggregatesOf([measure])
    const rowPath = path.slice(0, levels.length)
    const best = { guide: side, top: guide.top, measure }
    const ranked = yield {
      rows: [...levels, level],
      columns: [],
      conditions,
      rowPath,
      columnPath: [],
      aggregates,
      best,
    }
    const values = measureValues(measure, aggregates, ranked.values)
    const score = (member: number): number => values[ranked.starts[member] as number] as number
    levels.push({ ...level, keep: topPaths(ranked.rows, levels.length + 1, score, guide.top) })
  }
  return levels
}

function topPaths(members: Members, depth: number, score: (member: number) => number, top: TopSpec): Path[] {
  const { parents, keys } = members
  const depths = new Int32Array(parents.length)
  const childrenByParent = new Map<number, number[]>()
  for (let member = 1; member < parents.length; member++) {
    const parent = parents[member] as number
    depths[member] = (depths[parent] as number) + 1
    if (depths[member] !== depth) continue
    if (!childrenByParent.get(parent)?.push(member)) childrenByParent.set(parent, [member])
  }
  const merit = (member: number): number => {
    const value = score(member)
    return Number.isNaN(value) ? -Infinity : top.bottom ? -value : value
  }
  const better = (a: number, b: number): number => merit(b) - merit(a) || compareKeys(keys[a] as Key, keys[b] as Key)
  return [...childrenByParent.values()].flatMap((family) =>
    family
      .sort(better)
      .slice(0, top.count)
      .map((member) => pathOf(members, member)),
  )
}

export function pathOf({ parents, keys }: Members, member: number): Key[] {
  const path: Key[] = []
  for (let at = member; at > 0; at = parents[at] as number) path.push(keys[at] as Key)
  return path.reverse()
}
