import { ItemModel } from './item-model.ts'
import { refuseUnloaded, visitChildren } from './ranges.ts'
import type { Id } from './roles.ts'
import { displayText, sortValue } from './values.ts'

/**
 * Stands for a row during a pass over many rows. Every node is an entry. A model that makes its nodes on demand also
 * uses the user's own objects as entries, for rows that have no node yet. An entry is never `undefined` or `null`.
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
   * Returns an entry's loaded children, or `undefined` for none. A proxy may use any order, and leave holes for hidden
   * rows. A walk that calls `refuseCycle` passes `refusesCycles`, so that the model can skip its own check.
   */
  below(entry: Entry, refusesCycles?: boolean): readonly Entry[] | undefined
  /** The number of descendants of an entry (or of `null`), if a filter pass has counted them. */
  size?(entry: Entry | null): number | undefined
  /**
   * Whether an entry has children. It exists only where entries are nodes, to avoid listing a closed branch's children.
   */
  hasRows?(entry: Entry): boolean
  /** `undefined` when the row has no id until it has a node. */
  id(entry: Entry): Id | undefined
  /** The model's `canFetchMore`. It is absent when no row can ever fetch more. */
  more?(entry: Entry): boolean
  /** Whether the row is enabled and checkable. Absent when every row is. */
  checkable?(entry: Entry): boolean
  /** The `sortGroup` role. Absent when no row has one. */
  sortGroup?(entry: Entry): number | undefined
  /** Reads what a column sorts by. */
  sortKey(column: number): (entry: Entry) => unknown
  /**
   * Returns a reader of a column's text. It may return `undefined` if no cell can contain `query`, such as letters in a
   * number column.
   */
  text(column: number, query: string): ((entry: Entry) => string) | undefined
  /** The user's object behind a row, in a model over such objects. */
  item?(entry: Entry): unknown
  /** Converts a node to an entry. Only a filtering proxy has this, because its nodes are not entries. */
  entry?(node: unknown): Entry
  /** Converts a filtering proxy's entry to the source's entry. */
  origin?(entry: Entry): Entry
}

/** The key of the method by which a model offers a faster scan than `nodeScan`. */
export const SCAN: unique symbol = Symbol('scan')

export function scanOf<N>(model: ItemModel<N>): Scan {
  return (model as { [SCAN]?(): Scan })[SCAN]?.() ?? nodeScan(model, true)
}

/**
 * Returns a scan that works on any model, with nodes as its entries. For a model with `[FETCH_RANGE]`, it lists the
 * loaded rows if `loadedOnly` is set and throws otherwise. Reading their values always throws, since a sort, filter or
 * total of just those rows would be wrong.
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
 * Throws if the data contains itself. A walk calls it on entering `entry`, and each time the depth doubles it looks for
 * the entry among its own ancestors.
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
