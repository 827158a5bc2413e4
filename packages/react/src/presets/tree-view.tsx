import { forwardRef, type ReactElement, type ReactNode, type Ref } from 'react'
import type { TreeItem } from 'rowan-grid/model'
import type { Feature } from '../core/contract/feature.ts'
import { withNeeds } from '../core/contract/feature.ts'
import type { AnyGridProps, RenderedCell } from '../core/contract/props.ts'
import type { GridNode } from '../core/contract/rows.ts'
import { GridMarkup } from '../core/view/grid-view.tsx'
import type { CoreHandle } from '../core/view/handle.ts'
import type { ColumnFeatureProp, DataGridProps, GridHandle, ModelGridProps, OnData, RefFor } from './props.ts'
import * as treeFeatures from './tree-features.ts'

type ColumnProps = ColumnFeatureProp | 'defaultColumn' | 'onRangeChange' | 'selectionMode'

interface TreeOnlyProps<N> {
  /** Default `'single'`. */
  selectionMode?: 'none' | 'single' | 'multiple'
  /** Draws a row's label. */
  render?(cell: RenderedCell<N>): ReactNode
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
  <T extends object>(
    props: DataTreeProps<T> & { ref?: RefFor<OnData<T> & GridHandle<TreeItem<T>>, GridHandle<TreeItem<T>>> },
  ): ReactElement
}

type AnyTreeProps = AnyGridProps & TreeOnlyProps<GridNode> & { field?: string }

const features = withNeeds(Object.values<Feature>(treeFeatures))

/** A tree with one column and no header. `editable` renames rows. Give it an `aria-label`. */
export const TreeView = /* @__PURE__ */ forwardRef(function TreeView(
  { field, render, ...rest }: AnyTreeProps,
  ref: Ref<CoreHandle<GridNode>>,
): ReactElement {
  const props = {
    ...rest,
    columns: rest.columns ?? (field === undefined ? undefined : [{ field }]),
    defaultColumn: { render },
  }
  return <GridMarkup props={props} kind="tree" features={features} handleRef={ref} />
}) as unknown as TreeViewComponent
