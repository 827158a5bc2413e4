import { ItemModel } from './item-model.ts'
import { refuseUnloaded, visitChildren } from './ranges.ts'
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
  /**
   * An entry's loaded children, or `undefined` for none. A proxy may give any order, and holes for hidden rows. A walk
   * that calls `refuseCycle` says so, which spares the model a check of its own.
   */
  below(entry: Entry, refusesCycles?: boolean): readonly Entry[] | undefined
  /** How many rows there are below an entry (or `null`) on all levels, where a filter pass has counted them. */
  size?(entry: Entry | null): number | undefined
  /** Whether it has rows. Present only where entries are nodes, so that listing a closed branch's would be wasted. */
  hasRows?(entry: Entry): boolean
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
  /** In a filtering proxy, whose nodes are not entries as they stand: the entry for a node. */
  entry?(node: unknown): Entry
  /** In a filtering proxy: the source's entry behind one of the proxy's. */
  origin?(entry: Entry): Entry
}

/** The key of the method by which a model offers a faster scan than `nodeScan`. */
export const SCAN: unique symbol = Symbol('scan')

export function scanOf<N>(model: ItemModel<N>): Scan {
  return (model as { [SCAN]?(): Scan })[SCAN]?.() ?? nodeScan(model, true)
}

/**
 * The scan that works on any model: its entries are the nodes. Of a model with `[FETCH_RANGE]` it lists the loaded rows
 * if `loadedOnly` allows that. It never reads their values, since a sort, filter or total of just those would be wrong.
 */
export function nodeScan<N>(model: ItemModel<N>, loadedOnly = false): Scan {
  const whole = (): ItemModel<N> => {
    refuseUnloaded(model)
    return model
  }
  const rows = (parent: Entry): Entry[] => {
    const nodes: Entry[] = []
    visitChildren(loadedOnly ? model : whole(), parent as N | null, (node) => nodes.push(node))
    return nodes
  }
  return {
    rows,
    below: (node) => (model.rowCount(node as N) > 0 ? rows(node) : undefined),
    hasRows: (node) => model.rowCount(node as N) > 0,
    id: (node) => model.id(node as N),
    more: model.canFetchMore === ItemModel.prototype.canFetchMore ? undefined : (node) => model.canFetchMore(node as N),
    checkable(node) {
      const flags = model.flags(node as N, 0)
      return flags.enabled && flags.checkable
    },
    sortGroup: (node) => model.data(node as N, 0, 'sortGroup'),
    sortKey: (column) => whole() && ((node) => sortValue(model, node as N, column)),
    text: (column) => whole() && ((node) => displayText(model, node as N, column)),
  }
}

/** Visits `entries` and all below them in pre-order. `visit` gives the value for the children, or `undefined` to skip them. */
export function walkEntries<V>(
  scan: Scan,
  entries: readonly Entry[],
  top: V,
  visit: (entry: Entry, above: V, children: readonly Entry[] | undefined) => V | undefined,
  done?: () => boolean,
): void {
  const stack = [{ children: entries, row: 0, value: top }]
  for (let level = stack.at(-1); level && !done?.(); level = stack.at(-1)) {
    if (level.row === level.children.length) {
      stack.pop()
      continue
    }
    const entry = level.children[level.row++]
    if (entry === undefined) continue
    const below = scan.below(entry)
    const children = below?.length ? below : undefined
    const value = visit(entry, level.value, children)
    if (!children || value === undefined) continue
    refuseCycle(scan, stack, entry)
    stack.push({ children, row: 0, value })
  }
}

/** Runs a pass that needs ids. Where the data has none, it starts again on nodes, which always have one. */
export function withIds<N, R>(model: ItemModel<N>, pass: (scan: Scan, id: (entry: Entry) => Id) => R): R {
  const fast = scanOf(model)
  const unnamed = new Error('unnamed')
  try {
    return pass(fast, (entry) => {
      const id = fast.id(entry)
      if (id === undefined) throw unnamed
      return id
    })
  } catch (error) {
    if (error !== unnamed) throw error
    return pass(nodeScan(model), (node) => model.id(node as N))
  }
}

/**
 * Called as a walk goes down into `entry`. Data that contains itself would never end, so each time the depth doubles
 * this looks for the entry among the rows that led to it.
 */
export function refuseCycle(
  scan: Scan,
  stack: readonly { children: readonly Entry[]; row: number }[],
  entry: Entry,
): void {
  const depth = stack.length
  if (depth < 256 || (depth & (depth - 1)) !== 0) return
  if (stack.filter((level) => level.children[level.row - 1] === entry).length < 2) return
  const id = scan.id(entry)
  throw new Error(
    `The data has a cycle: ${id === undefined ? 'an item' : `the item with id ${JSON.stringify(id)}`} is among its own descendants.`,
  )
}
