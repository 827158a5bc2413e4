import type { ItemModel, RowCopy, WriteResult } from 'rowan-grid/model'
import { descendants, inTurn, isWithin, removeNodes, scanOf, walkEntries } from '#model'
import type { Grid } from '../grid/grid.ts'
import type { Drop, GridNode } from '../grid/props.ts'
import { canEdit } from './permissions.ts'
import { runGesture } from './run-gesture.ts'

/** A place between a parent's children, as the grid shows them. */
export interface Gap {
  parent: GridNode | null
  row: number
}

export function takesChildren({ source, rows }: Grid, parent: GridNode | null): boolean {
  return parent === null || parent === rows.root || source.flags(parent, 0).droppable
}

export function gapAfter({ model, rows }: Grid, node: GridNode | undefined): Gap {
  return node === undefined
    ? { parent: rows.root, row: model.rowCount(rows.root) }
    : { parent: model.parent(node), row: model.row(node) + 1 }
}

/** The same place among the source's rows: right after the row before it, or at the end while sorted. */
function sourceRow({ model, source, arranging }: Grid, { parent, row }: Gap): number {
  if (arranging.applied.length > 0) return source.rowCount(parent)
  const before = model.child(parent, row - 1)
  return before === undefined ? 0 : source.row(before) + 1
}

/** Opens the way to these rows, selects them and focuses the first (or the one that had the focus). */
export function land(grid: Grid, nodes: readonly GridNode[]): void {
  const { state, source } = grid
  const focused = nodes.find((node) => source.id(node) === state.focus?.row?.id) ?? nodes[0]
  if (focused === undefined) return
  const column = grid.isTree
    ? null
    : (state.focus?.column ?? (state.focus ? null : (grid.focus.current?.column?.id ?? null)))
  grid.focus.to({ row: grid.refer(focused), column })
  grid.expansion.bringOut(focused)
  grid.selection.selectRows(nodes, column)
}

/** Inserts a new row, or `copies`. */
export function insertAt(grid: Grid, gap: Gap, copies?: readonly RowCopy[]): void {
  const { source } = grid
  const row = sourceRow(grid, gap)
  grid.loader.begin(gap.parent)
  runGesture(grid, {
    write: () => (copies ? source.insertCopies(gap.parent, row, copies) : source.insertRows(gap.parent, row, 1)),
    land: (inserted) => (copies ? land(grid, inserted) : landToName(grid, inserted)),
  })
}

/** Typing names a new row, even if a whole row had the focus. */
function landToName(grid: Grid, nodes: readonly GridNode[]): void {
  land(grid, nodes)
  const { focus } = grid.state
  const [node] = nodes
  if (node === undefined || focus?.column !== null) return
  const cell = grid.isTree ? undefined : grid.columns.layout.columns.find(({ number }) => canEdit(grid, node, number))
  grid.focus.to({ ...focus, column: cell?.id ?? null, isNew: true })
}

/** Says so, and gives true, if a copy of these rows would lack children that are not loaded. */
export function refuseUnloaded(grid: Grid, nodes: readonly GridNode[]): boolean {
  const { source } = grid
  const lacking = nodes.some((top) => [top, ...descendants(source, top)].some((node) => source.canFetchMore(node)))
  if (lacking) grid.notify(grid.labels.notLoaded, 'error')
  return lacking
}

/** Puts the copies after the last of the rows, or, where these have several parents, after each. */
export function duplicateRows(grid: Grid, nodes: readonly GridNode[]): void {
  const { source } = grid
  const copies: GridNode[] = []
  if (refuseUnloaded(grid, nodes)) return
  const groups = new Map<GridNode | null, GridNode[]>()
  for (const node of nodes) {
    const parent = source.parent(node)
    if (!groups.get(parent)?.push(node)) groups.set(parent, [node])
  }
  const writes = [...groups].flatMap(([parent, group]) => {
    const row = (): number => source.row(group.at(-1) as GridNode) + 1
    const collect = (): true => {
      for (const offset of group.keys()) copies.push(source.child(parent, row() + offset) as GridNode)
      return true
    }
    return [(): WriteResult => source.insertCopies(parent, row(), source.copyRows(group)), collect]
  })
  runGesture(grid, { write: () => inTurn(writes), land: () => land(grid, copies) })
}

function countWithin(model: ItemModel<GridNode>, nodes: readonly GridNode[]): number {
  const scan = scanOf(model)
  let count = 0
  walkEntries(
    scan,
    nodes.map((node) => scan.entry?.(node) ?? node),
    0,
    () => ++count,
  )
  return count
}

/** Asks first if the filter hides some of what would go, unless that many are `agreed` to. The focus goes to the next sibling, else the row above. */
export function removeRows(grid: Grid, nodes: readonly GridNode[], agreed = 0): void {
  const { source, model, rows, labels } = grid
  const [first] = nodes
  if (first === undefined) return
  const total = grid.arranging.filtered ? countWithin(source, nodes) : 0
  const hidden = total > agreed ? total - countWithin(model, nodes) : 0
  if (hidden > 0) {
    const text = labels.removeHidden(total, hidden)
    const confirm = (): void =>
      removeRows(
        grid,
        nodes.filter((node) => source.row(node) >= 0),
        total,
      )
    if (!grid.props.bare) grid.set({ question: { text, action: labels.removeRows, confirm } })
    else if (window.confirm(text)) confirm()
    return
  }
  const last = nodes.at(-1) as GridNode
  const heir = model.child(model.parent(last), model.row(last) + 1) ?? rows.at(rows.indexOf(first) - 1)?.node
  runGesture(grid, {
    write: () => removeNodes(source, nodes),
    land: () => (heir !== undefined && model.row(heir) >= 0 ? land(grid, [heir]) : grid.selection.selectRows([], null)),
    edits: [{ type: 'remove', ids: nodes.map((node) => source.id(node)) }],
    size: nodes.length,
  })
}

export function isMovable({ source }: Grid, node: GridNode): boolean {
  const { enabled, draggable } = source.flags(node, 0)
  return enabled && draggable
}

/** `own` is false for rows from another grid, which this one's model need not show. */
export function canMove(grid: Grid, drop: Drop<GridNode>, own = true): boolean {
  const { nodes, parent } = drop
  if (nodes.length === 0 || !takesChildren(grid, parent)) return false
  if (nodes.some((node) => (own && !isMovable(grid, node)) || isWithin(grid.source, parent, node))) return false
  return grid.props.canDrop?.(drop) ?? true
}

/** With `follow`, the focus and the selection go with the rows. */
export function moveRows(grid: Grid, { nodes, parent, row: shownRow }: Drop<GridNode>, follow = true): void {
  const { source } = grid
  const row = sourceRow(grid, { parent, row: shownRow })
  grid.expansion.settle()
  grid.loader.begin(parent)
  runGesture(grid, {
    write: () => source.moveRows(nodes, parent, row),
    land: follow ? () => land(grid, nodes) : undefined,
    edits: [
      {
        type: 'move',
        ids: nodes.map((node) => source.id(node)),
        parentId: parent === null ? null : source.id(parent),
        row,
      },
    ],
    size: nodes.length,
  })
}

export type Shift = 'indent' | 'outdent' | 'moveUp' | 'moveDown'

/** Where a command would move these rows, which must be siblings; `undefined` if it cannot. */
export function shiftOf(grid: Grid, nodes: readonly GridNode[], shift: Shift): Drop<GridNode> | undefined {
  const { model, rows, arranging } = grid
  const [first] = nodes
  if (first === undefined) return undefined
  const parent = model.parent(first)
  if (nodes.some((node) => model.parent(node) !== parent)) return undefined
  const above = model.child(parent, model.row(first) - 1)
  const end = model.row(nodes.at(-1) as GridNode) + 1
  const ordered = arranging.applied.length === 0 && grid.props.dropMode !== 'into'
  let gap: Gap | undefined
  if (shift === 'indent' && above !== undefined) gap = { parent: above, row: model.rowCount(above) }
  if (shift === 'outdent' && parent !== rows.root && parent !== null) gap = gapAfter(grid, parent)
  if (shift === 'moveUp' && ordered && above !== undefined) gap = { parent, row: model.row(above) }
  if (shift === 'moveDown' && ordered && end < model.rowCount(parent)) gap = { parent, row: end + 1 }
  return gap && canMove(grid, { nodes, ...gap }) ? { nodes, ...gap } : undefined
}
