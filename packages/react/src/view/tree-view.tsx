import { forwardRef, type ReactElement, type ReactNode, type Ref } from 'react'
import type { TreeItem } from 'rowan-grid/model'
import type { GridHandle } from '../grid/handle.ts'
import type { AnyGridProps, Cell, DataGridProps, GridNode, ModelGridProps, SelectionMode } from '../grid/props.ts'
import { GridView } from './grid-view.tsx'

type ColumnProps = 'view' | 'defaultView' | 'onViewChange' | 'defaultColumn' | 'onRangeChange' | 'selectionMode'

interface TreeOnlyProps<N> {
  /** Default `'single'`. */
  selectionMode?: Exclude<SelectionMode, 'cells'>
  /** Draws a row's label. */
  render?(cell: Cell<N>): ReactNode
}

/** A tree on plain data. It shows `field`, or the first of `columns`. */
export interface DataTreeProps<T> extends Omit<DataGridProps<T>, ColumnProps>, TreeOnlyProps<TreeItem<T>> {
  /** The field that labels a row. Default: the first column that is inferred. */
  field?: keyof T & string
}

/** A tree on any item model, of which it shows the first column. */
export interface ModelTreeProps<N> extends Omit<ModelGridProps<N>, ColumnProps>, TreeOnlyProps<N> {}

interface TreeViewComponent {
  <N>(props: ModelTreeProps<N> & { ref?: Ref<GridHandle<N>> }): ReactElement
  <T extends object>(props: DataTreeProps<T> & { ref?: Ref<GridHandle<TreeItem<T>>> }): ReactElement
}

type AnyTreeProps = AnyGridProps & TreeOnlyProps<GridNode> & { field?: string }

/** A tree with one column and no header. `editable` renames rows. Give it an `aria-label`. */
export const TreeView = /* @__PURE__ */ forwardRef(function TreeView(
  { field, render, ...rest }: AnyTreeProps,
  ref: Ref<GridHandle<GridNode>>,
): ReactElement {
  const props = {
    ...rest,
    columns: rest.columns ?? (field === undefined ? undefined : [{ field }]),
    defaultColumn: { render },
  }
  return <GridView props={props} kind="tree" handleRef={ref} />
}) as unknown as TreeViewComponent
