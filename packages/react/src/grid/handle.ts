import type { Id, ItemModel } from 'rowan-grid/model'
import { canEdit } from '../editing/permissions.ts'
import type { Grid } from './grid.ts'
import type { GridNode } from './props.ts'

/** What a grid's `ref` offers. Ids are looked for among the loaded rows; an unknown one does nothing. */
export interface GridHandle<N = unknown> {
  /** The model that the grid shows, before sorting and filtering. With `data`, it is a `TreeModel`. */
  readonly model: ItemModel<N>
  /** Opens one branch. */
  expand(id: Id): void
  /** Closes one branch. */
  collapse(id: Id): void
  /** Opens every branch. Lazy ones load as they come on screen. */
  expandAll(): void
  /** Closes every branch. */
  collapseAll(): void
  /** Opens the way to a row, scrolls to it and makes it the current row. False if there is no such row, or it is filtered out. */
  reveal(id: Id): boolean
  /** Reveals a row and opens the editor of a column, by default the first. False if that cell cannot be edited. */
  edit(id: Id, column?: string): boolean
  /** In the order shown, without the rows that are filtered out. */
  selectedIds(): Id[]
  /** Brings the keyboard's focus to the current row or cell. */
  focus(): void
}

const grids = new WeakMap<object, Grid>()

export function gridOf(handle: object | null): Grid | undefined {
  return handle ? grids.get(handle) : undefined
}

export function createHandle(grid: Grid): GridHandle<GridNode> {
  const setOpen = (id: Id, open: boolean): void => {
    const node = grid.source.find(id)
    if (node !== undefined) grid.expansion.setOpen([node], open)
  }
  const reveal = (id: Id): GridNode | undefined => {
    const node = grid.model.find(id)
    if (node === undefined) return undefined
    grid.expansion.openTo(node)
    if (grid.state.editing) grid.viewport.show(() => grid.rows.indexOf(node))
    else grid.focus.to({ row: grid.refer(node), column: grid.state.focus?.column ?? null }, 'centre')
    return node
  }
  const handle: GridHandle<GridNode> = {
    get model() {
      return grid.source
    },
    expand: (id) => setOpen(id, true),
    collapse: (id) => setOpen(id, false),
    expandAll: () => grid.expansion.setAll(true),
    collapseAll: () => grid.expansion.setAll(false),
    reveal: (id) => reveal(id) !== undefined,
    edit(id, column = grid.source.columnId(0)) {
      const node = reveal(id)
      const columnId = typeof column === 'number' ? grid.source.columnId(column) : column
      const number = grid.columns.layout.byId.get(columnId)?.number
      if (node === undefined || number === undefined) return false
      let isOpen = !grid.props.bare && canEdit(grid, node, number)
      grid.tools.run(({ startEditing }) => {
        isOpen = startEditing(grid, node, columnId)
      })
      return isOpen
    },
    selectedIds: () => grid.selection.ids(),
    focus: () => grid.focus.take(),
  }
  grids.set(handle, grid)
  return handle
}
