import type { ReactElement, Ref } from 'react'
import { type TreeItem, TreeModel } from 'rowan-grid/model'
import { type Feature, withNeeds } from '../core/contract/feature.ts'
import type { FeatureProps, Merged } from '../core/contract/registry.ts'
import { type TreeOnlyProps, treeViewOf } from './create-tree-view.tsx'
import type { ColumnFeatureProp, DataGridProps, GridHandle, ModelGridProps, OnData, RefFor } from './props.ts'
import * as sidebarFeatures from './sidebar-features.ts'
import * as treeFeatures from './tree-features.ts'

type ColumnProps = ColumnFeatureProp | 'defaultColumn' | 'onRangeChange' | 'selectionMode'

interface TreeProps<N> extends TreeOnlyProps<N>, Merged<FeatureProps<N>, 'sidebar'> {}

/** A tree on plain data. It shows `field`, or the first of `columns`. */
export interface DataTreeProps<T> extends Omit<DataGridProps<T>, ColumnProps>, TreeProps<TreeItem<T>> {
  /** The field that labels a row. Default: the first column that is inferred. */
  field?: keyof T & string
}

/** A tree on any item model, of which it shows the first column. */
export interface ModelTreeProps<N> extends Omit<ModelGridProps<N>, ColumnProps>, TreeProps<N> {}

interface TreeViewComponent {
  <N>(props: ModelTreeProps<N> & { ref?: Ref<GridHandle<N>> }): ReactElement
  <T extends object>(
    props: DataTreeProps<T> & { ref?: RefFor<OnData<T> & GridHandle<TreeItem<T>>, GridHandle<TreeItem<T>>> },
  ): ReactElement
}

/** A tree with one column and no header. `editable` renames rows, and `href` makes them links. Give it an `aria-label`. */
export const TreeView = treeViewOf(
  withNeeds(Object.values<Feature>({ ...treeFeatures, ...sidebarFeatures })),
  TreeModel,
) as TreeViewComponent
