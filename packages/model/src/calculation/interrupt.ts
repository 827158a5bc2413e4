import { CellError } from './cell-error.ts'

/**
 * Aborts the calculation of a cell and of all cells that read it. Unlike a `CellError`, user code cannot recover from
 * it.
 */
export class Interrupt {}

/** The cell needs rows that are not loaded, so it is blank. */
export const UNLOADED: Interrupt = new Interrupt()
/** The cell depends on itself, or on a cell that does. */
export const CYCLE: Interrupt = new Interrupt()
/** The call stack is unwinding, so that a long chain of cells can be worked out from its far end. */
export const TOO_DEEP: Interrupt = new Interrupt()
/** The cell was being worked out without a record of its reads, and has to be run again with one. */
export const NEEDS_RECORD: Interrupt = new Interrupt()

const CYCLE_ERROR = new CellError('#CYCLE!', 'This depends on a cell that refers back to itself.')

export function isFailure(result: unknown): result is Interrupt | CellError {
  return typeof result === 'object' && (result instanceof Interrupt || result instanceof CellError)
}

export function errorIn(result: unknown): CellError | undefined {
  return result === CYCLE ? CYCLE_ERROR : result instanceof CellError ? result : undefined
}
