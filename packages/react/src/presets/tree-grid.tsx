import type { ReactElement } from 'react'
import { type TreeItem, TreeModel } from 'rowan-grid/model'
import type { InlineColumns } from '../core/contract/props.ts'
import { allFeatures } from './all-features.ts'
import { treeGridOf } from './create-tree-grid.tsx'
import type { DataGridHandle, DataGridProps, GridHandle, ModelGridProps, RefFor, TreeGridHandle } from './props.ts'

interface TreeGridComponent {
  <N>(props: ModelGridProps<N> & { ref?: RefFor<TreeGridHandle<N>, GridHandle<N>> }): ReactElement
  <T extends object, Fields extends readonly unknown[] = readonly unknown[]>(
    props: Omit<DataGridProps<T>, 'columns'> &
      InlineColumns<T, Fields> & { ref?: RefFor<DataGridHandle<T>, GridHandle<TreeItem<T>>> },
  ): ReactElement
  // The same without inferred fields. It comes last, as `ComponentProps` and `ComponentType` go by it.
  <T extends object>(
    props: DataGridProps<T> & { ref?: RefFor<DataGridHandle<T>, GridHandle<TreeItem<T>>> },
  ): ReactElement
}

/** A tree with columns, on plain `data` or any `model`. Give it an `aria-label`. */
export const TreeGrid = treeGridOf(allFeatures, TreeModel) as TreeGridComponent
