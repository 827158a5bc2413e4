import type { Change } from '../../contract/change.ts'
import type { Id } from '../../contract/roles.ts'
import type { Parts, Send } from '../base/parts.ts'
import { Aggregates } from '../cells/aggregates.ts'
import type { CellSearch } from '../cells/cell-search.ts'
import { Cells } from '../cells/cells.ts'
import { Columns } from '../columns/columns.ts'
import { cycleError } from '../items/errors.ts'
import type { Settings } from '../items/options.ts'
import { checkItems } from '../items/shape.ts'
import { type LoadedPage, Loader } from '../loading/loader.ts'
import { type Node, ownOf } from '../nodes/node.ts'
import { Tree } from '../nodes/tree.ts'
import { forgetLoad } from '../nodes/unloaded.ts'
import { replaceRows } from './replace-rows.ts'

/** The parts of a `ReadOnlyTreeModel`. */
export function assemble<T>(
  data: readonly T[],
  settings: () => Settings<T>,
  send: Send<T>,
  Search: typeof CellSearch | undefined,
): Parts<T> & { aggregates: Aggregates<T> } {
  const tree = new Tree(data, settings)
  // A page's change waits here until the load state is settled too.
  const unsent: Change<Node<T>>[] = []
  const columns = new Columns(tree, send)
  columns.refresh(true)
  const aggregates = new Aggregates(tree)

  function loadChanged(node: Node<T>): void {
    const nodes: Node<T>[] = []
    node.isUnder((above) => {
      above.totals &&= undefined
      if (above.parent && (above === node || columns.hasAggregates)) nodes.push(above)
      return false
    })
    for (const change of unsent.splice(0)) {
      send(change)
      columns.followNewRows()
    }
    if (node.attached) send({ type: 'data', nodes })
  }

  return {
    tree,
    columns,
    aggregates,
    cells: new Cells(tree, aggregates, Search),
    loader: new Loader(tree, {
      open: () => ({ add: (page) => unsent.push(addPage(tree, page)) }),
      loadChanged,
      batch: (work) => work(),
    }),
    input: () => tree.shape.data,
    update(next) {
      if (!replaceData(tree, next)) return
      columns.refresh(true)
      send({ type: 'reset' })
    },
    flags(node) {
      const { enabled = true, selectable = true, checkable = true } = settings().flags?.(node.own) ?? {}
      return { enabled, selectable, editable: false, checkable, draggable: false, droppable: false }
    },
  }
}

function rowsWithIds<T>(tree: Tree<T>, ids: Iterable<Id>): Node<T>[] {
  return Array.from(ids).flatMap((id) => tree.finder.findIfPresent(id) ?? [])
}

/** Says whether the data was new. */
function replaceData<T>(tree: Tree<T>, data: readonly T[]): boolean {
  const { root, shape: old } = tree
  if (data === old.data) return false
  const shape = tree.read(data)
  if (data.length + old.top.length === 0) return false
  const loaded = root.subtreeNodes().flatMap(({ load }) => (load ? [...checkItems(old, load.items, Infinity)] : []))
  // A row that was loaded gives way to one with its id in the data.
  const given = checkItems(shape, shape.top, loaded.length > 0 ? Infinity : undefined)
  const moving = rowsWithIds(
    tree,
    loaded.filter((id) => given.has(id)),
  )
  replaceRows(tree, root, shape.top, shape, moving, () => forgetLoad(root))
  return true
}

/** A row that the tree has already is moved to the page. */
function addPage<T>(tree: Tree<T>, { parent, items, afresh, accept }: LoadedPage<T>): Change<Node<T>> {
  const { shape } = tree
  const ids = checkItems(shape, items, Infinity)
  if (parent.isUnder((above) => above !== tree.root && ids.has(above.id))) throw cycleError(parent.id)
  const moving = rowsWithIds(tree, ids)
  if (afresh || moving.length > 0) {
    const staying = afresh ? [] : parent.slots.filter((slot) => !ids.has(tree.idOf(slot) as Id)).map(ownOf)
    replaceRows(tree, parent, staying.concat(items), shape, moving, () => accept(items))
    return { type: 'reset' }
  }
  const row = parent.slots.length
  accept(items)
  parent.setSlots(parent.slots.concat(items))
  tree.finder.forget()
  tree.finder.noteArrival(ids)
  return items.length > 0
    ? { type: 'insert', parent: tree.handle(parent), row, count: items.length }
    : { type: 'data', nodes: [] }
}
