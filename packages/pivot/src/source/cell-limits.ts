import { SourceError } from '#database'
import { aggregatesOf, measuresOf } from '../query/levels.ts'
import type { CheckedSpec } from '../spec/spec.ts'

/** How much of a pivot one answer may hold. A cell counts once for each aggregate. */
export interface CellLimits {
  /** Deeper row levels are included while the answer has at most this many cells. */
  eagerCells: number
  /** If that first level alone has more, the pivot is refused. */
  maxCells: number
  /** The most that `complexityOf` may give. */
  maxComplexity?: number
}

/** The deepest row level that fits in `budget` with all above it, or -1, from the number of cells at each depth. */
export function depthWithin(budget: number, cellsAtDepth: readonly number[]): number {
  let total = 0
  for (const [depth, count] of cellsAtDepth.entries()) {
    total += count
    if (total > budget) return depth - 1
  }
  return cellsAtDepth.length - 1
}

export function tooManyCells(maxCells: number): SourceError {
  const limit = maxCells.toLocaleString('en-US')
  const advice = 'Add a filter or a top N, group a field, or put a field with fewer values first.'
  return new SourceError('tooLarge', `This layout has more than ${limit} cells at one level. ${advice}`)
}

const MAX_LEVELS = 20
const MAX_VALUES = 100
/** DuckDB takes half a gigabyte for so many. */
const MAX_FILTERS = 500

/** Refuses a spec, checked or not, whose work would be great however few cells it had. */
export function checkLayoutSize(spec: unknown, maxFilters = MAX_FILTERS): void {
  const count = (part: string): number => {
    const list = (spec as Record<string, unknown> | undefined)?.[part]
    return Array.isArray(list) ? list.length : 0
  }
  if (count('rows') + count('columns') > MAX_LEVELS)
    throw new SourceError('tooLarge', `A layout can have at most ${MAX_LEVELS} fields in its rows and columns.`)
  if (count('values') > MAX_VALUES) throw new SourceError('tooLarge', `A layout can have at most ${MAX_VALUES} values.`)
  if (count('filters') > maxFilters)
    throw new SourceError('tooLarge', `A layout can have at most ${maxFilters} filters.`)
}

/** The categories of a spec, checked or not. */
export function categoriesOf(spec: unknown): unknown[] {
  const { rows, columns } = Object(spec)
  return [rows, columns].flat().flatMap((guide) => Object(guide).categories ?? [])
}

/** How many of its filters' and categories' lists have more than so many values. */
export function listsLongerThan(length: number, spec: unknown): number {
  const tests = [Object(spec).filters, categoriesOf(spec)].flat().map((test) => Object(test))
  return tests.flatMap((test) => [test.in, test.notIn]).filter((list) => list?.length > length).length
}

/** An engine keeps a table for each pair of levels and each aggregate. Some of those hold every fact. */
export function complexityOf(spec: CheckedSpec): number {
  const weights = aggregatesOf(measuresOf(spec)).map(({ aggregate }) =>
    ['median', 'distinct'].includes(aggregate) ? 5 : 1,
  )
  return (spec.rows.length + 1) * (spec.columns.length + 1) * weights.reduce((sum, weight) => sum + weight, 0)
}

export function checkComplexity(spec: CheckedSpec, { maxComplexity = Infinity }: CellLimits): void {
  if (complexityOf(spec) <= maxComplexity) return
  const advice = 'Take out a level or a value, above all a median or a distinct count.'
  throw new SourceError('tooLarge', `This layout has too many values for so many levels. ${advice}`)
}
