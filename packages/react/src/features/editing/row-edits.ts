import { FETCH_RANGE, type ItemModel, type RowCopy, type WriteResult } from 'rowan-grid/model'
import { inTurn, isWhollyLoaded, removeNodes, scanOf, walkEntries } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { hasUnloadedBelow } from '../commands/unloaded-selection.ts'
import type { Gap } from '../writing/move-rows.ts'
import { focusRows, sourceRow } from '../writing/move-rows.ts'
import { runGesture } from '../writing/run-gesture.ts'
import { canEdit } from './permissions.ts'

/** Inserts a new row, or `copies`. */
export function insertAt(grid: Grid, gap: Gap, copies?: readonly RowCopy[]): void {
  const { source } = grid
  const row = sourceRow(grid, gap)
  grid.loader.begin(gap.parent)
  runGesture(grid, {
    write: () => (copies ? source.insertCopies(gap.parent, row, copies) : source.insertRows(gap.parent, row, 1)),
    placeFocus: (inserted) => (copies ? focusRows(grid, inserted) : focusNewRow(grid, inserted)),
    into: gap.parent,
  })
}

/** Typing names a new row, even if a whole row had the focus. */
function focusNewRow(grid: Grid, nodes: readonly GridNode[]): void {
  focusRows(grid, nodes)
  const { focus } = grid.state
  const [node] = nodes
  if (node === undefined || focus?.column !== null) return
  const cell = grid.isTree ? undefined : grid.columns.layout.columns.find(({ number }) => canEdit(grid, node, number))
  grid.focus.to({ ...focus, column: cell?.id ?? null, isNew: true })
}

/** If a copy of these rows would lack children that are not loaded, shows a notice and returns true. */
export function refuseUnloaded(grid: Grid, nodes: readonly GridNode[]): boolean {
  const lacking = !isWhollyLoaded(grid.source, nodes)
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
  runGesture(grid, { write: () => inTurn(writes), placeFocus: () => focusRows(grid, copies) })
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

/**
 * Removes rows. It asks first if that would remove filtered-out or unloaded rows, unless the user has already `agreed`
 * to that many. The focus goes to the next sibling, or else to the row above.
 */
export function removeRows(grid: Grid, nodes: readonly GridNode[], agreed = 0): void {
  const { source, model, rows, labels } = grid
  const [first] = nodes
  if (first === undefined) return
  const total = grid.ask('isFiltered') ? countWithin(source, nodes) : 0
  const hidden = total > agreed ? total - countWithin(model, nodes) : 0
  // A model that filters by itself does not say what it hides.
  const mayHide = (node: GridNode): boolean => source === model && total > 0 && model.hasChildren(node)
  const mayRemoveUnloaded =
    !agreed && model[FETCH_RANGE] && nodes.some((node) => mayHide(node) || hasUnloadedBelow(grid, node))
  if (hidden > 0 || mayRemoveUnloaded) {
    const text = mayRemoveUnloaded ? labels.removeUnloaded(nodes.length) : labels.removeHidden(total, hidden)
    const confirm = (): void =>
      removeRows(
        grid,
        nodes.filter((node) => source.row(node) >= 0),
        total || nodes.length,
      )
    if (!grid.props.headless) grid.set({ question: { text, action: labels.removeRows, confirm } })
    else if (window.confirm(text)) confirm()
    return
  }
  const last = nodes.at(-1) as GridNode
  const nextFocused = model.child(model.parent(last), model.row(last) + 1) ?? rows.at(rows.indexOf(first) - 1)?.node
  runGesture(grid, {
    write: () => removeNodes(source, nodes),
    placeFocus: () =>
      nextFocused !== undefined && model.row(nextFocused) >= 0
        ? focusRows(grid, [nextFocused])
        : grid.selection.selectRows([], null),
    edits: [{ type: 'remove', ids: nodes.map((node) => source.id(node)) }],
    size: nodes.length,
  })
}
