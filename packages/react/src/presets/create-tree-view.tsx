import { forwardRef, type ReactElement, type ReactNode, type Ref } from 'react'
import type { TreeItem } from 'rowan-grid/model'
import type { DataModelClass, Feature, NamesOf } from '../core/contract/feature.ts'
import { withNeeds } from '../core/contract/feature.ts'
import type { AnyGridProps, CoreProps, DataProps, ModelProps, RenderedCell } from '../core/contract/props.ts'
import type { FeatureModelProps, FeatureProps, Merged } from '../core/contract/registry.ts'
import type { GridNode } from '../core/contract/rows.ts'
import { GridMarkup } from '../core/view/grid-view.tsx'
import type { CoreHandle } from '../core/view/handle.ts'
import { checkFeatures } from './check-features.ts'
import type { BesideData, HandleOf } from './create-tree-grid.tsx'
import { dataModelFor } from './data-model.ts'
import type * as sidebarFeatures from './sidebar-features.ts'
import type * as treeFeatures from './tree-features.ts'

type TreeViewFeatures = typeof treeFeatures & typeof sidebarFeatures

export interface TreeOnlyProps<N> {
  /** What people can select. Default `'single'`; with `href`, `'none'` unless another prop of the selection is given. */
  selectionMode?: 'none' | 'single' | 'multiple'
  /** Draws a row's label. */
  render?(cell: RenderedCell<N>): ReactNode
}

/** Turns the props of a grid into those of a tree. */
type ForTree<Props, N> = Omit<Props, 'defaultColumn' | 'onRangeChange' | 'selectionMode'> &
  Pick<TreeOnlyProps<N>, 'render' | (keyof Props & 'selectionMode')>

/** A tree with the props and the `ref` methods of the features with these names. */
export interface TreeViewWith<Names> {
  <N>(
    props: ModelProps<N> &
      ForTree<CoreProps<N> & Merged<FeatureProps<N>, Names> & Merged<FeatureModelProps<N>, Names>, N> & {
        ref?: Ref<HandleOf<Names, N>>
      },
  ): ReactElement
  <T extends object>(
    props: DataProps<T> & ForTree<BesideData<Names, T>, TreeItem<T>> & { field?: keyof T & string },
  ): ReactElement
}

type AnyTreeProps = AnyGridProps & TreeOnlyProps<GridNode> & { field?: string }

/**
 * Makes a tree with one column and no header that carries only these features, and those that they need. Call it once,
 * outside any component.
 */
export function createTreeView<F extends TreeViewFeatures[keyof TreeViewFeatures] = never>(
  options: { features?: readonly F[] } = {},
): TreeViewWith<NamesOf<F>> {
  const features = withNeeds(checkFeatures(options.features as readonly Feature[] | undefined))
  return treeViewOf(features, dataModelFor(features)) as TreeViewWith<NamesOf<F>>
}

/** The component for these features, which include all that they need. */
export function treeViewOf(features: readonly Feature[], Model: DataModelClass): unknown {
  return forwardRef(function TreeView(
    { field, render, ...rest }: AnyTreeProps,
    ref: Ref<CoreHandle<GridNode>>,
  ): ReactElement {
    const props = {
      ...rest,
      columns: rest.columns ?? (field === undefined ? undefined : [{ field }]),
      defaultColumn: { render },
    }
    return <GridMarkup props={props} kind="tree" features={features} Model={Model} handleRef={ref} />
  })
}
