import type { ReadableModel } from './readable-model.ts'
import { FETCH_RANGE, LOADED_RANGES } from './symbols.ts'

const MOST_PROBED = 1_000_000

/** Returns ranges that cover all of a parent's loaded rows. They may also cover rows that are not loaded. */
export function loadedRanges<N>(model: ReadableModel<N>, parent: N | null): Iterable<readonly [number, number]> {
  const count = model.rowCount(parent)
  const ranges = model[LOADED_RANGES]?.(parent)
  if (!ranges && count > MOST_PROBED && model[FETCH_RANGE])
    throw new Error(`A model with [FETCH_RANGE] needs [LOADED_RANGES] for ${count} rows.`)
  return ranges ?? [[0, count]]
}

/** Visits a parent's loaded children in order, until `visit` returns `true`. Returns that row, or -1. */
export function visitChildren<N>(
  model: ReadableModel<N>,
  parent: N | null,
  visit: (node: N, row: number) => unknown,
): number {
  for (const [start, end] of loadedRanges(model, parent)) {
    for (let row = start; row < end; row++) {
      const node = model.child(parent, row)
      if (node !== undefined && visit(node, row) === true) return row
    }
  }
  return -1
}

/**
 * Throws for a model with `[FETCH_RANGE]`, since sorting, filtering or grouping only its loaded rows would be wrong.
 */
export function refuseUnloaded(model: ReadableModel<unknown>): void {
  if (model[FETCH_RANGE]) throw new Error('A model with [FETCH_RANGE] needs [ARRANGE] to sort, filter or group.')
}

/** Whether some of a parent's rows are counted but not loaded. */
export function hasUnloadedRows<N>(model: ReadableModel<N>, parent: N | null): boolean {
  if (!model[FETCH_RANGE]) return false
  let loaded = 0
  visitChildren(model, parent, () => loaded++)
  return loaded < model.rowCount(parent)
}
