import type { Edit } from 'rowan-grid/model'
import { editValue, isWithin } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import type { Drop } from './drop.ts'
import { forceVisible } from './force-visible.ts'
import { runGesture } from './run-gesture.ts'

/** A place between a parent's children, as the grid shows them. */
export interface Gap {
  parent: GridNode | null
  row: number
}

/** Whether rows can be inserted there. A new row in a group is given the group's keys. */
export function takesChildren(grid: Grid, parent: GridNode | null): boolean {
  const { source, rows } = grid
  if (rows.isRootMissing) return false
  return parent === null || parent === rows.root || grid.isGroup(parent) || source.flags(parent, 0).droppable
}

/** The place for a row added after this one. For a group it is the end of the group's own rows. */
export function gapAfter(grid: Grid, node: GridNode | undefined): Gap {
  const { model, rows } = grid
  if (node !== undefined && grid.isGroup(node)) return { parent: node, row: model.rowCount(node) }
  return node === undefined
    ? { parent: rows.root, row: model.rowCount(rows.root) }
    : { parent: model.parent(node), row: model.row(node) + 1 }
}

/**
 * Converts a gap among the shown rows to a row of the source: right after the previous row, or at the end while sorted.
 */
export function sourceRow(grid: Grid, { parent, row }: Gap): number {
  const { model, source } = grid
  if (source === model) return row
  if (grid.ask('isSorted')) return source.rowCount(parent)
  const before = model.child(parent, row - 1)
  return before === undefined ? 0 : source.row(before) + 1
}

/** Expands the tree to show these rows, selects them, and focuses the one that had the focus or else the first. */
export function focusRows(grid: Grid, nodes: readonly GridNode[]): void {
  const { state, source } = grid
  const focused = nodes.find((node) => source.id(node) === state.focus?.row?.id) ?? nodes[0]
  if (focused === undefined) return
  const column = grid.isTree
    ? null
    : (state.focus?.column ?? (state.focus ? null : (grid.focus.current?.column?.id ?? null)))
  grid.focus.to({ row: grid.refer(focused), column })
  forceVisible(grid, focused)
  grid.selection.selectRows(nodes, column)
}

export function isMovable({ source }: Grid, node: GridNode): boolean {
  const { enabled, draggable } = source.flags(node, 0)
  return enabled && draggable
}

/** Whether anything can be dropped into this parent. Nothing goes between groups. */
export function takesDrop(grid: Grid, parent: GridNode | null): boolean {
  if (!takesChildren(grid, parent)) return false
  if (parent !== null && grid.isGroup(parent)) return grid.source.flags(parent, 0).droppable
  const first = grid.model.child(parent, 0)
  return first === undefined || !grid.isGroup(first)
}

/** Converts a gap in a group to the end of the top level, since the app's data has no groups. */
export function withoutGroup<G extends Gap>(grid: Grid, gap: G): G {
  const isGroup = gap.parent !== null && grid.isGroup(gap.parent)
  return isGroup ? { ...gap, parent: null, row: grid.props.model.rowCount(null) } : gap
}

/** Whether a drop is allowed. `own` is false for rows from another grid, which need not be in this grid's model. */
export function canMove(grid: Grid, drop: Drop<GridNode>, own = true): boolean {
  const { nodes, parent } = drop
  if (nodes.length === 0 || !takesDrop(grid, parent)) return false
  if (nodes.some((node) => (own && !isMovable(grid, node)) || isWithin(grid.source, parent, node))) return false
  return grid.props.canDrop?.(withoutGroup(grid, drop)) ?? true
}

/**
 * Call this before a move into a group, in a model without a history. Afterwards the result lists the cells that it
 * set.
 */
function groupEdits({ source, columns }: Grid, nodes: readonly GridNode[], group: GridNode): () => Edit[] {
  const ids = source.data(group, 0, 'group')?.path.map(([column]) => column) ?? []
  const cells = nodes.flatMap((node) =>
    ids.map((column) => {
      const read = (): unknown => editValue(source, node, columns.numberOf(column))
      return { id: source.id(node), column, previous: read(), read }
    }),
  )
  return () =>
    cells.flatMap(({ read, ...cell }): Edit[] =>
      read() === cell.previous ? [] : [{ type: 'set', ...cell, value: read() }],
    )
}

/** With `follow`, the focus and the selection go with the rows. */
export function moveRows(grid: Grid, { nodes, parent, row: shownRow }: Drop<GridNode>, follow = true): void {
  const { source } = grid
  const row = sourceRow(grid, { parent, row: shownRow })
  grid.expansion.convertDepthToIds()
  grid.loader.begin(parent)
  const isGroup = parent !== null && grid.isGroup(parent)
  const parentId = parent === null ? null : source.id(parent)
  const edits: Edit[] = isGroup ? [] : [{ type: 'move', ids: nodes.map((node) => source.id(node)), parentId, row }]
  const setByGroup = isGroup && !source.history ? groupEdits(grid, nodes, parent) : undefined
  runGesture(grid, {
    write: () => source.moveRows(nodes, parent, row),
    placeFocus: follow ? () => focusRows(grid, nodes) : undefined,
    done: () => void edits.push(...(setByGroup?.() ?? [])),
    edits,
    into: parent,
    size: nodes.length,
  })
}

export type Shift = 'indent' | 'outdent' | 'moveUp' | 'moveDown'

/** Where a command would move these rows, which must be siblings; `undefined` if it cannot. */
export function shiftOf(grid: Grid, nodes: readonly GridNode[], shift: Shift): Drop<GridNode> | undefined {
  const { model, rows } = grid
  const [first] = nodes
  if (first === undefined) return undefined
  const parent = model.parent(first)
  if (nodes.some((node) => model.parent(node) !== parent)) return undefined
  const above = model.child(parent, model.row(first) - 1)
  const end = model.row(nodes.at(-1) as GridNode) + 1
  const ordered = !grid.ask('isSorted') && grid.props.dropMode !== 'into'
  let gap: Gap | undefined
  if (shift === 'indent' && above !== undefined) gap = { parent: above, row: model.rowCount(above) }
  if (shift === 'outdent' && parent !== rows.root && parent !== null && !grid.isGroup(parent))
    gap = gapAfter(grid, parent)
  if (shift === 'moveUp' && ordered && above !== undefined) gap = { parent, row: model.row(above) }
  if (shift === 'moveDown' && ordered && end < model.rowCount(parent)) gap = { parent, row: end + 1 }
  return gap && canMove(grid, { nodes, ...gap }) ? { nodes, ...gap } : undefined
}
