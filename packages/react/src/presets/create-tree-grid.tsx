import { forwardRef, type ReactElement, type Ref } from 'react'
import type { TreeItem, TreeModel } from 'rowan-grid/model'
import type { DataModelClass, Feature, NamesOf } from '../core/contract/feature.ts'
import { withNeeds } from '../core/contract/feature.ts'
import type { AnyGridProps, CoreProps, DataProps, InlineColumns, ModelProps } from '../core/contract/props.ts'
import type {
  FeatureDataProps,
  FeatureHandles,
  FeatureModelProps,
  FeatureProps,
  Merged,
} from '../core/contract/registry.ts'
import type { GridNode } from '../core/contract/rows.ts'
import { header } from '../core/header/header-plugin.tsx'
import { GridMarkup } from '../core/view/grid-view.tsx'
import type { CoreHandle } from '../core/view/handle.ts'
import { checkFeatures } from './check-features.ts'
import { dataModelFor } from './data-model.ts'
import type { RefFor } from './props.ts'

export type HandleOf<Names, N> = CoreHandle<N> & Merged<FeatureHandles<N>, Names>

/** With a feature that writes, `data` becomes a `TreeModel`; otherwise a smaller model that only reads. */
type DataHandleOf<Names, T> = ('writing' extends Names ? { readonly model: TreeModel<T> } : unknown) &
  HandleOf<Names, TreeItem<T>>

export type BesideData<Names, T> = CoreProps<TreeItem<T>> &
  Merged<FeatureProps<TreeItem<T>>, Names> &
  Merged<FeatureDataProps<T>, Names> & { ref?: RefFor<DataHandleOf<Names, T>, HandleOf<Names, TreeItem<T>>> }

/** A grid with the props and the `ref` methods of the features with these names. */
export interface TreeGridWith<Names> {
  <N>(
    props: ModelProps<N> &
      CoreProps<N> &
      Merged<FeatureProps<N>, Names> &
      Merged<FeatureModelProps<N>, Names> & { ref?: Ref<HandleOf<Names, N>> },
  ): ReactElement
  <T extends object, Fields extends readonly unknown[] = readonly unknown[]>(
    props: Omit<DataProps<T>, 'columns'> & InlineColumns<T, Fields> & BesideData<Names, T>,
  ): ReactElement
  <T extends object>(props: DataProps<T> & BesideData<Names, T>): ReactElement
}

/**
 * Makes a tree grid that carries only these features and those that they need. With none, it is a read-only tree with
 * columns, virtual scrolling, opening and the keyboard. Call it once, outside any component.
 */
export function createTreeGrid<F extends Feature = never>(
  options: { features?: readonly F[] } = {},
): TreeGridWith<NamesOf<F>> {
  const features = withNeeds([header, ...checkFeatures(options.features)])
  return treeGridOf(features, dataModelFor(features)) as TreeGridWith<NamesOf<F>>
}

/** The component for these features, which include all that they need. */
export function treeGridOf(features: readonly Feature[], Model: DataModelClass): unknown {
  return forwardRef(function TreeGrid(props: AnyGridProps, ref: Ref<CoreHandle<GridNode>>): ReactElement {
    return <GridMarkup props={props} kind="treegrid" features={features} Model={Model} handleRef={ref} />
  })
}
