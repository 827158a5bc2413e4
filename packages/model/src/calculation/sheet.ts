import type { ColumnType, Id, Roles } from '../contract/roles.ts'
import type { Entry } from '../contract/scan.ts'

/** A column as the calculation sees it. `R` is the row that its function reads. */
export interface SheetColumn<R> {
  id: string
  type: ColumnType
  /** Whether any of its cells is worked out, by `compute` or a formula. */
  isCalculated: boolean
  /** Whether one function works out all its cells, so that it holds nothing of its own. */
  isComputed: boolean
  /** Whether it follows from the whole item, as a `value` function does. */
  readsItem: boolean
  includesOwn: boolean
  /** A row's own value, whatever total its cell shows. */
  own(row: R): unknown
  sortKey(value: unknown): unknown
}

/** The data that is calculated over. Here and in `SheetView`, `null` is the root, whose row is the grand total. */
export interface Sheet<R> {
  columns: readonly SheetColumn<R>[]
  locale: string
  /** Whether an item holds its children, and so changes with them. */
  isNested: boolean
  /** Whether any row may have children that are not loaded. */
  isLazy: boolean
  /** Whether an entry is a node, a group or the root, as against one of the user's objects. */
  isNode(entry: Entry): boolean
  /** The node of a row that has none yet, and that of its parent. Either may have to search for the row. */
  nodeOf(entry: Entry): Entry
  parentOf(entry: Entry): Entry
  /** A node's row in the data. */
  rowOf(node: Entry): number
  /** A node, and the nodes that have been made below it. */
  nodesIn(node: Entry): readonly Entry[]
  /** The children that a node's item came with. */
  firstChildren(node: Entry): object | undefined
  idOf(entry: Entry): Id | undefined
  itemOf(entry: Entry): unknown
  /** The node of the row whose id reads as this text, or `UNLOADED` if that row may be yet to load. */
  find(id: string): Entry | undefined
}

/** The rows as one model shows them: all, or filtered and grouped. */
export interface SheetView {
  /** Whether it leaves rows out of totals. */
  isFiltered: boolean
  /** The loaded children, counted or not. */
  below(entry: Entry): readonly Entry[]
  hasMore(entry: Entry): boolean
  /** Whether it has children, loaded or not. */
  isBranch(entry: Entry): boolean
  child(parent: Entry, row: number): Entry
  /** A node's parent, which may be a group. */
  parent(node: Entry): Entry
  /** Which of a node's children count. `undefined` for all. */
  counted?(parent: Entry): ((entry: Entry, row: number) => boolean) | undefined
  /** Whether a branch's own value counts. */
  countsOwn?(node: Entry): boolean
  aggregate(column: number): Roles['aggregate'] | undefined
  /** The total of a column that is not calculated. */
  total(entry: Entry, column: number): unknown
}

/** The nodes of the children that count. */
export function countedChildren(view: Pick<SheetView, 'below' | 'child' | 'counted'>, parent: Entry): Entry[] {
  const counts = view.counted?.(parent)
  const nodes: Entry[] = []
  for (const [row, entry] of view.below(parent).entries())
    if (!counts || counts(entry, row)) nodes.push(view.child(parent, row))
  return nodes
}
