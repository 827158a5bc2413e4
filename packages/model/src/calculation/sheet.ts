import type { ColumnType, Id, Roles } from '../contract/roles.ts'
import type { Entry } from '../contract/scan.ts'

/** A column as the calculation sees it. `R` is the row that its function reads. */
export interface SheetColumn<R> {
  id: string
  type: ColumnType
  /** Whether any of its cells is worked out, by `compute` or a formula. */
  isCalculated: boolean
  /** Whether one function computes all its cells, so that it stores no values. */
  isComputed: boolean
  /** Whether its value may depend on any field of the item, as with a `value` function. */
  readsItem: boolean
  includesOwn: boolean
  /** Returns a row's own value, even if its cell shows a total. */
  own(row: R): unknown
  sortKey(value: unknown): unknown
}

/** The data that is calculated over. Here and in `SheetView`, `null` is the root, whose row is the grand total. */
export interface Sheet<R> {
  columns: readonly SheetColumn<R>[]
  locale: string
  /** Whether an item contains its children, so that it is replaced whenever they change. */
  isNested: boolean
  /** Whether any row may have children that are not loaded. */
  isLazy: boolean
  /** Whether an entry is a node, a group or the root, rather than one of the user's objects. */
  isNode(entry: Entry): boolean
  /** `nodeOf` makes a node for a row that has none, and `parentOf` finds its parent's. Both may have to search. */
  nodeOf(entry: Entry): Entry
  parentOf(entry: Entry): Entry
  /** A node's row in the data. */
  rowOf(node: Entry): number
  /** A node, and the nodes that have been made below it. */
  nodesIn(node: Entry): readonly Entry[]
  /** The array of children that a node's item had when the node was made. */
  firstChildren(node: Entry): object | undefined
  idOf(entry: Entry): Id | undefined
  itemOf(entry: Entry): unknown
  /** Finds the node whose id, converted to text, is `id`. Returns `UNLOADED` if that row may not have loaded yet. */
  find(id: string): Entry | undefined
}

/** The rows as one model shows them: all, or filtered and grouped. */
export interface SheetView {
  /** Whether it leaves rows out of totals. */
  isFiltered: boolean
  /** The loaded children, including those that totals leave out. */
  below(entry: Entry): readonly Entry[]
  hasMore(entry: Entry): boolean
  /** Whether it has children, loaded or not. */
  isBranch(entry: Entry): boolean
  child(parent: Entry, row: number): Entry
  /** A node's parent, which may be a group. */
  parent(node: Entry): Entry
  /** Returns a test for which of a node's children count in totals, or `undefined` if all do. */
  counted?(parent: Entry): ((entry: Entry, row: number) => boolean) | undefined
  /** Whether a branch's own value counts in totals. */
  countsOwn?(node: Entry): boolean
  aggregate(column: number): Roles['aggregate'] | undefined
  /** The total of a column that is not calculated. */
  total(entry: Entry, column: number): unknown
}

/** Returns the nodes of the children that count in totals. */
export function countedChildren(view: Pick<SheetView, 'below' | 'child' | 'counted'>, parent: Entry): Entry[] {
  const counts = view.counted?.(parent)
  const nodes: Entry[] = []
  for (const [row, entry] of view.below(parent).entries())
    if (!counts || counts(entry, row)) nodes.push(view.child(parent, row))
  return nodes
}
