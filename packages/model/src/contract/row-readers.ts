import type { ItemModel } from './item-model.ts'
import type { Role } from './roles.ts'
import { type Entry, nodeScan, type Scan, scanOf } from './scan.ts'
import { editValue } from './values.ts'

/** A role of a cell that shows a total. It gives the row's own value, with `null` for blank. */
export const OWN_VALUE = 'rowan:ownValue' as Role

/** A scan with the shortcuts that filtering, grouping and totals take where a model has them. */
export interface RowScan extends Scan {
  /**
   * Returns a test for whether any cell of a row contains a word. It is faster than `text`, and also covers the columns
   * that `text` skips.
   */
  wordTest?(word: string): (entry: Entry) => boolean
  /** Returns a reader of a row's own value, never its total. The reader does not accept groups. */
  value?(column: number): (entry: Entry) => unknown
  /** Reads one child at a time, where listing them all would cost a copy. */
  childAt?(parent: Entry | null): (row: number) => Entry
  /** Only a grouped model has this. */
  grouped?: GroupedRows
}

/**
 * Gives a grouped model's top rows in the source's order, for passes over all of them. Going group by group would jump
 * about in memory, which takes several times as long.
 */
export interface GroupedRows {
  entries(): readonly Entry[]
  /** Calls `visit` for each row, with the state that `start` made for its group and its index in that group. */
  visitRows<S>(start: (group: Entry) => S, visit: (state: S, row: number, place: number) => void): void
  /** Turns the result of a filter pass over `entries` into that of a pass over the groups. */
  regroup<B>(result: B): B
}

/** Returns a scan whose arrays are indexed by the source's row numbers. A proxy's own scan does not promise that. */
export function orderedScan<N>(source: ItemModel<N>): RowScan {
  const scan = scanOf(source)
  return scan.origin ? nodeScan(source) : scan
}

export function valueReader<N>(model: ItemModel<N>, scan: RowScan, column: number): (entry: Entry) => unknown {
  // This throws for a model whose rows are not all loaded, where the result would be wrong.
  scan.sortKey(column)
  return (
    scan.value?.(column) ??
    ((node) => {
      const own = model.data(node as N, column, OWN_VALUE)
      return own === undefined ? editValue(model, node as N, column) : own
    })
  )
}

/** Reads a parent's children by row, until the model next changes. */
export function childReader<N>(model: ItemModel<N>, scan: RowScan, parent: Entry | null): (row: number) => Entry {
  if (scan.childAt) return scan.childAt(parent)
  if (scan.hasRows) return (row) => model.child(parent as N | null, row)
  const entries = scan.rows(parent)
  return (row) => entries[row]
}
