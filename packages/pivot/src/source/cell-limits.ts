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

/** Checks a limit that a programmer gave. */
export function checkLimit(name: string, value: number): number {
  if (value === Infinity) return 2 ** 31 - 2
  if (Number.isSafeInteger(value) && value >= 0) return value
  throw new RangeError(`"${name}" must be a whole number from 0, not ${value}.`)
}
