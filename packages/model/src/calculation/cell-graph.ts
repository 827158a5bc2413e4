import { CYCLE, type Interrupt, TOO_DEEP } from './interrupt.ts'

const STALE = {}
/** The value of a cell while it is being worked out. */
export const BUSY: object = {}

// Cells are evaluated recursively down to a depth of MOST_NESTED, and then the stack unwinds to RESTART_DEPTH. A total
// over many cells is usually above that depth, and so is not restarted for each long chain below it.
const RESTART_DEPTH = 8
const MOST_NESTED = 32

/** A node of the dependency graph: a value computed on demand, with the cells that it read and that have read it. */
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

/** Computes cells on demand, records their dependencies, and invalidates the dependents of a cell that changes. */
export class CellGraph<Owner> {
  /** The cell being computed. Each read is recorded as one of its dependencies. */
  reader: Cell<Owner> | undefined
  /** Set from `stop` until the cell's function has ended, even if that function catches what was thrown. */
  interrupt: Interrupt | undefined
  readonly #evaluate: (cell: Cell<Owner>) => unknown
  #depth = 0
  // Cells that were interrupted by `TOO_DEEP`. Each waits for the one after it.
  readonly #waiting: Cell<Owner>[] = []

  /** `evaluate` must never throw. */
  constructor(evaluate: (cell: Cell<Owner>) => unknown) {
    this.#evaluate = evaluate
  }

  /** Returns the cell's value, computing it if needed, or an `Interrupt`. */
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

  /** Clears a cell's value, and those of all cells that depend on it. It calls `forgot` for each. */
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
    // Unwinding pushed the deepest cell first. It must run first, and the loop takes cells from the end.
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
