import type { SortKey } from 'rowan-grid'
import { PATTERNS, type Pattern } from './sales.ts'

export function compare(first: unknown, second: unknown): number {
  return typeof first === 'number' ? first - Number(second) : String(first).localeCompare(String(second), 'en')
}

export function fieldOf(pattern: Pattern, field: string): string | number {
  if (!Object.hasOwn(pattern, field)) throw new Error(`The made-up source cannot arrange sales by "${field}".`)
  return pattern[field as keyof Pattern]
}

export function patternOf(id: number): Pattern {
  return PATTERNS[(id - 1) % PATTERNS.length] as Pattern
}

/**
 * The sales of some patterns, sorted, without making any of them. Patterns that tie form a run, whose sales come in the
 * order of their ids: each of its patterns in turn, `repeats` times over.
 */
export class SaleList {
  readonly length: number
  readonly #runs: Pattern[][] = []
  readonly #repeats: number
  readonly #isBackwards: boolean

  constructor(patterns: readonly Pattern[], repeats: number, sort: readonly SortKey[]) {
    const byId = sort.findIndex(({ column }) => column === 'id')
    const keys = byId < 0 ? sort : sort.slice(0, byId)
    const order = (first: Pattern, second: Pattern): number => {
      for (const { column, descending } of keys) {
        const difference = compare(fieldOf(first, column), fieldOf(second, column))
        if (difference !== 0) return descending ? -difference : difference
      }
      return 0
    }
    for (const pattern of [...patterns].sort(order)) {
      const run = this.#runs.at(-1)
      if (run && order(run[0] as Pattern, pattern) === 0) run.push(pattern)
      else this.#runs.push([pattern])
    }
    this.length = patterns.length * repeats
    this.#repeats = repeats
    this.#isBackwards = Boolean(sort[byId]?.descending)
  }

  idAt(index: number): number {
    let start = 0
    for (const run of this.#runs) {
      const size = run.length * this.#repeats
      if (index < start + size) {
        const within = this.#isBackwards ? start + size - 1 - index : index - start
        return Math.floor(within / run.length) * PATTERNS.length + (run[within % run.length] as Pattern).place + 1
      }
      start += size
    }
    throw new RangeError(`There is no sale at position ${index}.`)
  }

  /** -1 for a sale that is not in the list. */
  indexOf(id: number): number {
    let start = 0
    for (const run of this.#runs) {
      const size = run.length * this.#repeats
      const place = run.indexOf(patternOf(id))
      const within = Math.floor((id - 1) / PATTERNS.length) * run.length + place
      if (place >= 0) return start + (this.#isBackwards ? size - 1 - within : within)
      start += size
    }
    return -1
  }
}
