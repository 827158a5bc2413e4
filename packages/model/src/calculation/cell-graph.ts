import { CYCLE, type Interrupt, TOO_DEEP } from './interrupt.ts'

const STALE = {}
/** The value of a cell while it is being worked out. */
export const BUSY: object = {}

// Cells nest on the call stack down to MOST_NESTED, and then it unwinds to RESTART_DEPTH. A total over many cells is
// usually above that depth, and so is not started again for each long chain below it.
const RESTART_DEPTH = 8
const MOST_NESTED = 32

/** Something that can be read: a value that is worked out on demand, with what it read and what has read it. */
export class Cell<Owner> {
  readonly owner: Owner
  readonly key: number
  value: unknown = STALE
  readers: Set<Cell<Owner>> | undefined = undefined
  sources: Cell<Owner>[] | undefined = undefined

  constructor(owner: Owner, key: number) {
    this.owner = owner
    this.key = key
  }

  get isKnown(): boolean {
    return this.value !== STALE
  }
}

/** Works cells out on demand, notes which read which, and forgets the readers of those that change. */
export class CellGraph<Owner> {
  /** The cell to which reads are put down. */
  reader: Cell<Owner> | undefined
  /** Set from `stop` until the cell's function has ended, even if that function catches what was thrown. */
  interrupt: Interrupt | undefined
  readonly #evaluate: (cell: Cell<Owner>) => unknown
  #depth = 0
  // Cells that were interrupted by `TOO_DEEP`. Each waits for the one after it.
  readonly #waiting: Cell<Owner>[] = []

  /** `evaluate` never throws. */
  constructor(evaluate: (cell: Cell<Owner>) => unknown) {
    this.#evaluate = evaluate
  }

  /** The cell's value, or an `Interrupt`. */
  read(cell: Cell<Owner>): unknown {
    const { reader } = this
    if (reader && !cell.readers?.has(reader)) {
      cell.readers = (cell.readers ?? new Set()).add(reader)
      if (reader.sources) reader.sources.push(cell)
      else reader.sources = [cell]
    }
    if (cell.value === STALE && !this.#refresh(cell)) return TOO_DEEP
    return cell.value === BUSY ? CYCLE : cell.value
  }

  stop(interrupt: Interrupt): never {
    this.interrupt ??= interrupt
    throw interrupt
  }

  /** Forgets a cell's value, and those of all that depend on it. `forgot` hears of each. */
  invalidate(first: Cell<Owner> | undefined, forgot: (cell: Cell<Owner>) => void): void {
    const cells = first?.isKnown ? [first] : []
    for (let cell = cells.pop(); cell; cell = cells.pop()) {
      if (!cell.isKnown) continue
      cell.value = STALE
      for (const source of cell.sources ?? []) source.readers?.delete(cell)
      for (const reader of cell.readers ?? []) cells.push(reader)
      cell.sources = cell.readers = undefined
      forgot(cell)
    }
  }

  #refresh(cell: Cell<Owner>): boolean {
    const waiting = this.#waiting
    cell.value = BUSY
    if (this.#depth < MOST_NESTED && this.#run(cell)) return true
    waiting.push(cell)
    if (this.#depth !== RESTART_DEPTH) return false
    // Unwinding lists the deepest cell first, but it is the first to run.
    waiting.reverse()
    for (let next = waiting.at(-1); next; next = waiting.at(-1)) {
      const count = waiting.length
      if (this.#run(next)) waiting.pop()
      else waiting.push(...waiting.splice(count).reverse())
    }
    return true
  }

  #run(cell: Cell<Owner>): boolean {
    const outer = this.reader
    this.reader = cell
    this.#depth++
    const value = this.#evaluate(cell)
    this.#depth--
    this.reader = outer
    if (value !== TOO_DEEP) cell.value = value
    return value !== TOO_DEEP
  }
}
