import type { Ref, RefObject } from 'react'
import type { TreeItem, TreeModel } from 'rowan-grid/model'
import type { CoreProps, DataProps, ModelProps } from '../core/contract/props.ts'
import type {
  FeatureDataProps,
  FeatureHandles,
  FeatureModelProps,
  FeatureProps,
  Merged,
} from '../core/contract/registry.ts'
import type { CoreHandle } from '../core/view/handle.ts'

import type * as columnFeatures from './column-features.ts'
import type * as treeFeatures from './tree-features.ts'

// The published declarations of features name these members of `Grid`, so the declarations must reach them too.
export type { CorePlugins } from '../core/view/create-grid.ts'

type TreeFeatureName = (typeof treeFeatures)[keyof typeof treeFeatures]['name']
type ColumnFeatureName = Exclude<(typeof columnFeatures)[keyof typeof columnFeatures]['name'], TreeFeatureName>

/** The props that `TreeGrid` has for its columns, and `TreeView` lacks. */
export type ColumnFeatureProp = keyof Merged<FeatureProps<unknown>, ColumnFeatureName>

/** The props that do not depend on where the rows come from. */
export interface GridViewProps<N = unknown>
  extends CoreProps<N>,
    Merged<FeatureProps<N>, Exclude<keyof FeatureProps<N>, 'sidebar'>> {
  /** Whether all below a match of `filter` shows too. Default false. */
  keepDescendants?: boolean
}

/** A grid on plain data. */
export interface DataGridProps<T> extends DataProps<T>, GridViewProps<TreeItem<T>>, Merged<FeatureDataProps<T>> {}

/** A grid on any item model. */
export interface ModelGridProps<N> extends ModelProps<N>, GridViewProps<N>, Merged<FeatureModelProps<N>> {}

/** What a grid's `ref` offers. Ids are looked for among the loaded rows; an unknown one does nothing. */
export interface GridHandle<N = unknown> extends CoreHandle<N>, Merged<FeatureHandles<N>, 'selection' | 'editing'> {}

/** All that the `ref` of a `TreeGrid` offers. */
export interface TreeGridHandle<N = unknown> extends CoreHandle<N>, Merged<FeatureHandles<N>> {}

/** On plain `data`, a handle's model is the `TreeModel` that the grid has made of it. */
export type OnData<T> = { readonly model: TreeModel<T> }

/** The `ref` of a `TreeGrid` on plain `data`. */
export interface DataGridHandle<T> extends TreeGridHandle<TreeItem<T>> {
  /** With `data`, it is the `TreeModel` that the grid has made of that. */
  readonly model: TreeModel<T>
}

/** A `ref` that is given a `Handle`, and may be typed for the narrower `Base`. */
export type RefFor<Handle, Base> = Ref<Handle> | RefObject<Base | null>
