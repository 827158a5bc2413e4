import type { Id, ItemModel } from 'rowan-grid/model'
import type { Grid } from '../contract/grid.ts'
import type { GridNode } from '../contract/rows.ts'

/** What every grid's `ref` offers. Ids are looked for among the loaded rows; an unknown one does nothing. */
export interface CoreHandle<N> {
  /** The model that the grid shows, before sorting and filtering. */
  readonly model: ItemModel<N>
  /** Opens one branch. */
  expand(id: Id): void
  /** Closes one branch. */
  collapse(id: Id): void
  /** Opens every branch. Lazy ones load as they come on screen. */
  expandAll(): void
  /** Closes every branch. */
  collapseAll(): void
  /**
   * Opens the way to a row, scrolls to it and makes it the current row. False if there is no such row, or it is filtered
   * out. Where a server has to be asked, it is true at once, and the grid says so later if the row is not found.
   */
  reveal(id: Id): boolean
  /** Brings the keyboard's focus to the current row or cell. */
  focus(): void
}

const grids = new WeakMap<object, Grid>()

export function gridOf(handle: object | null): Grid | undefined {
  return handle ? grids.get(handle) : undefined
}

/** Opens the way to a loaded row and scrolls to it. */
export function reveal(grid: Grid, id: Id): GridNode | undefined {
  grid.catchUp()
  const node = grid.model.find(id)
  if (node !== undefined) grid.revealer.reveal(id)
  return node
}

export function createHandle(grid: Grid): CoreHandle<GridNode> {
  const setOpen = (id: Id, open: boolean): void => {
    const node = grid.source.find(id)
    if (node !== undefined) grid.expansion.setOpen([node], open)
  }
  const handle: CoreHandle<GridNode> = {
    get model() {
      return grid.props.model
    },
    expand: (id) => setOpen(id, true),
    collapse: (id) => setOpen(id, false),
    expandAll: () => grid.expansion.setAll(true),
    collapseAll: () => grid.expansion.setAll(false),
    reveal(id) {
      grid.catchUp()
      return grid.revealer.reveal(id)
    },
    focus: () => grid.focus.take(),
  }
  grids.set(handle, grid)
  return Object.assign(handle, ...grid.all('handle'))
}
