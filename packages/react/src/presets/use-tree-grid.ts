import type { RefCallback } from 'react'
import { type TreeItem, TreeModel } from 'rowan-grid/model'
import type { ShownColumn } from '../core/contract/columns.ts'
import type { ElementProps, FrameRow, GridRow } from '../core/contract/frame.ts'
import type { AnyGridProps } from '../core/contract/props.ts'
import type { GridNode } from '../core/contract/rows.ts'
import { bodyAttributes, cellAttributes, gridAttributes, rowAttributes } from '../core/view/attributes.ts'
import { type LiveGrid, useGrid } from '../core/view/use-grid.ts'
import { allFeatures } from './all-features.ts'
import type { DataGridHandle, DataGridProps, GridHandle, ModelGridProps } from './props.ts'

/** A column of a view made with `useTreeGrid`. */
export interface ViewColumn {
  /** Its id in `sort`, `view` and `columns`. */
  id: string
  /** Its number in the model, for `useItemData`. */
  number: number
  /** Its header's text. */
  label: string
  /** In pixels. */
  width: number
}

/** All that a view in markup of your own needs: the rows to draw now, and the props that make them work. */
export interface UseTreeGridResult<N = unknown> {
  /** The rows in and near the viewport. */
  rows: readonly GridRow<N>[]
  /** How many rows show in all. */
  rowCount: number
  /** The columns that are not hidden, in order. */
  columns: readonly ViewColumn[]
  /** The model, and the methods of a grid's `ref`. */
  handle: GridHandle<N>
  /** For the scroller, which needs a height. */
  getGridProps(): ElementProps & { ref: RefCallback<HTMLElement> }
  /** For the scroller's child that holds the rows. */
  getBodyProps(): ElementProps
  /** For each row's element. */
  getRowProps(row: GridRow<N>): ElementProps
  /** For each cell of a `treegrid`. A `tree` has none. */
  getCellProps(row: GridRow<N>, column: ViewColumn): ElementProps
  /** For the element that opens and closes a row, checks it, or asks a status row to load. */
  getPartProps(part: 'toggle' | 'check' | 'load'): ElementProps
}

export interface UseTreeGridOptions {
  /** The ARIA pattern. A `tree` shows the first column only. Default `'treegrid'`. */
  role?: 'treegrid' | 'tree'
}

function viewOf({ grid, frame, handle, attach }: LiveGrid): UseTreeGridResult<GridNode> {
  return {
    rows: frame.rows,
    rowCount: frame.count,
    columns: frame.layout.columns,
    handle: handle as GridHandle<GridNode>,
    getGridProps: () => ({ ...gridAttributes(grid, frame), ref: attach }),
    getBodyProps: () => bodyAttributes(grid, frame),
    getRowProps: (row) => rowAttributes(grid, row as FrameRow),
    getCellProps(row, { id }) {
      const column = frame.layout.byId.get(id) ?? (frame.layout.columns[0] as ShownColumn)
      return cellAttributes(grid, row as FrameRow, column)
    },
    getPartProps: (part) => ({ 'data-part': part }),
  }
}

/**
 * A grid's behaviour without its markup: virtual rows, opening, selection, checkboxes, sorting, filtering and the
 * keyboard. It draws no header, editor or menu. Keep a predicate `filter` stable, as each new one filters again.
 */
export function useTreeGrid<N>(props: ModelGridProps<N> & UseTreeGridOptions): UseTreeGridResult<N>
export function useTreeGrid<T extends object>(
  props: DataGridProps<T> & UseTreeGridOptions,
): UseTreeGridResult<TreeItem<T>> & { handle: DataGridHandle<T> }
export function useTreeGrid(props: UseTreeGridOptions): unknown {
  return viewOf(
    useGrid(props as AnyGridProps, {
      features: allFeatures,
      Model: TreeModel,
      kind: props.role ?? 'treegrid',
      headless: true,
    }),
  )
}
