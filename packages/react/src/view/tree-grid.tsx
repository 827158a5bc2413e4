import { forwardRef, type ReactElement, type Ref } from 'react'
import type { TreeItem } from 'rowan-grid/model'
import type { GridHandle } from '../grid/handle.ts'
import type { AnyGridProps, DataGridProps, GridNode, ModelGridProps } from '../grid/props.ts'
import { GridView } from './grid-view.tsx'

interface TreeGridComponent {
  <N>(props: ModelGridProps<N> & { ref?: Ref<GridHandle<N>> }): ReactElement
  <T extends object>(props: DataGridProps<T> & { ref?: Ref<GridHandle<TreeItem<T>>> }): ReactElement
}

/** A tree with columns, on plain `data` or any `model`. Give it an `aria-label`. */
export const TreeGrid = /* @__PURE__ */ forwardRef(function TreeGrid(
  props: AnyGridProps,
  ref: Ref<GridHandle<GridNode>>,
): ReactElement {
  return <GridView props={props} kind="treegrid" handleRef={ref} />
}) as unknown as TreeGridComponent
