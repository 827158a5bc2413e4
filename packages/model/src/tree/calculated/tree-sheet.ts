import { UNLOADED } from '../../calculation/interrupt.ts'
import type { Sheet, SheetColumn, SheetView } from '../../calculation/sheet.ts'
import type { TrackedRow } from '../../calculation/tracked-row.ts'
import { GroupNode } from '../../contract/groups.ts'
import type { Entry } from '../../contract/scan.ts'
import type { Aggregates } from '../cells/aggregates.ts'
import type { ResolvedColumn } from '../columns/column.ts'
import { Walk } from '../items/shape.ts'
import { itemOf, Node, ownOf, type Slot } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'
import { canFetchMore } from '../nodes/unloaded.ts'
import { formulaCellsOf, isFormula } from './formula-cells.ts'
import type { RowLocator } from './row-locator.ts'

/** Whether an entry is a row of the data, as against a group or the root. */
export function isRow(entry: Entry): boolean {
  return entry !== null && !(entry instanceof GroupNode)
}

/** All the rows of a tree, as its own model shows them. */
export function treeView<T>(
  tree: Tree<T>,
  columns: readonly ResolvedColumn<T>[],
  aggregates: Aggregates<T>,
): SheetView {
  const slot = (entry: Entry): Slot<T> => (entry ?? tree.root) as Slot<T>
  const isLazy = tree.settings().loadChildren !== undefined
  return {
    isFiltered: false,
    below: (entry) => tree.below(slot(entry)),
    hasMore: (entry) => isLazy && canFetchMore(tree, slot(entry)),
    isBranch: (entry) =>
      entry === null || tree.below(entry as Slot<T>).length > 0 || (isLazy && canFetchMore(tree, entry as Slot<T>)),
    child: (parent, row) => tree.child(slot(parent) as Node<T>, row),
    parent: (node) => tree.handle((node as Node<T>).parent ?? tree.root),
    aggregate: (column) => columns[column]?.definition.aggregate,
    total: (entry, column) => aggregates.of(slot(entry), columns[column] as ResolvedColumn<T>),
  }
}

function sheetColumn<T>(
  tree: Tree<T>,
  all: readonly ResolvedColumn<T>[],
  column: ResolvedColumn<T>,
): SheetColumn<TrackedRow> {
  const { compute, formula, allowFormulas, value, includeOwn = false, isCalculated = false } = column.definition
  const isComputed = isCalculated && !allowFormulas
  const cells = formulaCellsOf(tree.settings().formulas)
  const { read } = column
  const itemIn = value ? itemOf : ownOf
  // A row that is marked as a leaf is one of the user's objects, as nearly all are in a large total.
  const stored = ({ entry, isLeaf }: TrackedRow): unknown =>
    isLeaf ? read(entry as T) : isRow(entry) ? read(itemIn(entry as Slot<T>)) : undefined
  const evaluated = (row: TrackedRow): unknown => {
    const cell = formula ?? stored(row)
    return isFormula(cell) ? cells?.evaluate(cell, row, all, column) : cell
  }
  return {
    id: column.id,
    type: column.type,
    isCalculated,
    isComputed,
    readsItem: !isComputed && value !== undefined,
    includesOwn: includeOwn,
    own: compute ? (row) => column.definition.compute?.(row as never) : isCalculated ? evaluated : stored,
    sortKey: (cell) => column.sortKey(cell),
  }
}

/** A tree's data, for calculating. `removed` holds the ids, as text, of rows that are known to have gone. */
export function treeSheet<T>(
  tree: Tree<T>,
  columns: readonly ResolvedColumn<T>[],
  locator: RowLocator<T>,
  removed: ReadonlySet<string>,
): Sheet<TrackedRow> {
  const { finder, root } = tree
  const { locale = 'en-US', loadChildren } = tree.settings()
  const hasUnloadedRows = (): boolean => {
    for (const walk = new Walk<Slot<T>>([root]); walk.next(); walk.enter(tree.below(walk.entry)))
      if (canFetchMore(tree, walk.entry)) return true
    return false
  }
  return {
    columns: columns.map((column) => sheetColumn(tree, columns, column)),
    locale,
    isNested: !tree.flat,
    isLazy: loadChildren !== undefined,
    isNode: (entry) => entry instanceof Node || !isRow(entry),
    nodeOf: (entry) => locator.nodeOf(entry as T),
    parentOf(entry) {
      if (!isRow(entry)) return null
      return tree.handle(entry instanceof Node ? (entry.parent ?? root) : locator.parentOf(entry as T))
    },
    rowOf: (node) => root.rowOf(node as Node<T>),
    nodesIn: (node) => (node instanceof Node ? node.subtreeNodes() : [node]),
    firstChildren: (node) => (node instanceof Node ? tree.shape.children(node.source) : undefined),
    idOf: (entry) => (isRow(entry) ? tree.shape.idOf(ownOf(entry as Slot<T>)) : undefined),
    itemOf: (entry) => (isRow(entry) ? itemOf(entry as Slot<T>) : undefined),
    find(text) {
      const ids = String(Number(text)) === text ? [text, Number(text)] : [text]
      for (const id of ids) if (tree.nodes.has(id)) return tree.nodes.get(id)
      for (const id of ids) if (finder.findIfPresent(id)) return tree.nodes.get(id)
      return loadChildren && !removed.has(text) && hasUnloadedRows() ? UNLOADED : undefined
    },
  }
}
