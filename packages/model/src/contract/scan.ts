import type { ItemModel } from './item-model.ts'
import type { Id } from './roles.ts'
import { displayText, sortValue } from './values.ts'

/**
 * Stands for a row during a pass over many rows. Every node is an entry; a model that makes its nodes on demand also
 * hands out cheaper ones (the user's own objects) for rows that have no node yet. Never `undefined` or `null`.
 */
export type Entry = unknown

/**
 * Lets counting, sorting, filtering and checking visit every row without making a node for each. The arrays may be
 * the model's own: callers do not change them.
 */
export interface Scan {
  /** A node's children (the top rows for `null`), in row order. */
  rows(parent: Entry | null): readonly Entry[]
  /** An entry's loaded children, or `undefined` for none. A proxy may give any order, and holes for hidden rows. */
  below(entry: Entry): readonly Entry[] | undefined
  /** `undefined` when the row has no id until it has a node. */
  id(entry: Entry): Id | undefined
  /** `canFetchMore`. Absent when no row ever can. */
  more?(entry: Entry): boolean
  /** Whether the row is enabled and checkable. Absent when every row is. */
  checkable?(entry: Entry): boolean
  /** The `sortGroup` role. Absent when no row has one. */
  sortGroup?(entry: Entry): number | undefined
  /** Reads what a column sorts by. */
  sortKey(column: number): (entry: Entry) => unknown
  /** Reads a column's text. May be `undefined` when no cell of it can contain `query`, as numbers cannot letters. */
  text(column: number, query: string): ((entry: Entry) => string) | undefined
  /** The user's object behind a row, in a model over such objects. */
  item?(entry: Entry): unknown
}

/** The key of the method by which a model offers a faster scan than `nodeScan`. */
export const SCAN: unique symbol = Symbol('scan')

export function scanOf<N>(model: ItemModel<N>): Scan {
  return (model as { [SCAN]?(): Scan })[SCAN]?.() ?? nodeScan(model)
}

/** The scan that works on any model: its entries are the nodes. */
export function nodeScan<N>(model: ItemModel<N>): Scan {
  const rows = (parent: Entry): Entry[] => {
    const nodes = new Array<Entry>(model.rowCount(parent as N | null))
    for (let row = 0; row < nodes.length; row++) nodes[row] = model.child(parent as N | null, row)
    return nodes
  }
  return {
    rows,
    below: (node) => (model.rowCount(node as N) > 0 ? rows(node) : undefined),
    id: (node) => model.id(node as N),
    more: (node) => model.canFetchMore(node as N),
    checkable(node) {
      const flags = model.flags(node as N, 0)
      return flags.enabled && flags.checkable
    },
    sortGroup: (node) => model.data(node as N, 0, 'sortGroup'),
    sortKey: (column) => (node) => sortValue(model, node as N, column),
    text: (column) => (node) => displayText(model, node as N, column),
  }
}
