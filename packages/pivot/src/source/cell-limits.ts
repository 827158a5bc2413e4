import { SourceError } from './source-error.ts'

/** How much of a pivot one answer may hold. A cell counts once for each aggregate. */
export interface CellLimits {
  /** Row levels beyond the first that was asked for come along while the answer stays within this. */
  eagerCells: number
  /** If that first level alone has more, the pivot is refused. */
  maxCells: number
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

/** Refuses a spec, checked or not, whose work would be great however few cells it had. */
export function checkLayoutSize(spec: unknown): void {
  const count = (part: string): number => {
    const list = (spec as Record<string, unknown> | undefined)?.[part]
    return Array.isArray(list) ? list.length : 0
  }
  if (count('rows') + count('columns') > MAX_LEVELS)
    throw new SourceError('tooLarge', `A layout can have at most ${MAX_LEVELS} fields in its rows and columns.`)
  if (count('values') > MAX_VALUES) throw new SourceError('tooLarge', `A layout can have at most ${MAX_VALUES} values.`)
}

/** Checks a limit that a programmer gave. */
export function checkLimit(name: string, value: number): number {
  if (value === Infinity) return 2 ** 31 - 2
  if (Number.isSafeInteger(value) && value >= 0) return value
  throw new RangeError(`"${name}" must be a whole number from 0, not ${value}.`)
}
