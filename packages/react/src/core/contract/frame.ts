import type { HTMLAttributes } from 'react'
import type { Id } from 'rowan-grid/model'
import type { CheckState } from '#model'
import type { Heights } from '../geometry/heights.ts'
import type { ScrollPosition } from '../geometry/scroll-position.ts'
import type { ColumnWindow, HeaderCell, Layout } from './columns.ts'
import type { FeatureRowState } from './registry.ts'
import type { GridNode, Row, RowIdentity, RowKind, RowRef } from './rows.ts'

/** What a status row shows: a spinner, Load more, or a failure. */
export type LoadStatus = 'loading' | 'more' | Error

/** Props to spread on an element. */
export type ElementProps = HTMLAttributes<HTMLElement> & { [data: `data-${string}`]: string | number | undefined }

/** A row that is in the DOM. */
export interface GridRow<N = unknown> {
  /** For React. */
  key: string
  /** Its place among all the rows that show, from 0. */
  index: number
  /** `undefined` for a status row, which stands for children that are not loaded yet. */
  node: N | undefined
  /** The node's id; `undefined` where there is no node. */
  id: Id | undefined
  /** 0 at the top. */
  depth: number
  /** `undefined` for a leaf. */
  expanded: boolean | undefined
  /** Whether the row is selected. */
  selected: boolean
  /** `undefined` unless the grid is `checkable`. */
  checked: CheckState | undefined
  /** Of a status row: it is loading, waits to be asked for more, or has failed. */
  status: LoadStatus | undefined
}

/** Everything needed to draw a row, as plain values. A row whose values have not changed is not rendered again. */
export interface FrameRow extends GridRow<GridNode>, FeatureRowState {
  kind: RowKind
  parent: GridNode | null
  fixed: Row['fixed']
  /** Whether this is a sticky copy of an ancestor, drawn over the top rows. It is hidden from assistive technology. */
  isStuck?: boolean
  /** Whether this placeholder row leaves out its message, because the placeholder above it shows the same one. */
  isContinued?: boolean
  /** Changes when the cells may read differently. */
  revision: number
  /** A feature adds to it whatever its `drawRowStart` or `drawRowControl` depends on. */
  controlsKey: string
  top: number
  /** `undefined` when it is measured. */
  height: number | undefined
  /** Counts the header's rows too. */
  rowIndex: number
  position: number
  siblings: number
  /** The tab stop: the row itself, or its cell at this place. */
  focus: 'row' | number | undefined
  disabled: boolean
  busy: boolean
  separator: boolean
  className: string | undefined
}

/** A row on screen, and how far below the viewport's top it starts. */
export interface ScrollAnchor {
  row: RowRef
  distance: number
  /** The row's path in the tree. It is set only on the first anchor, and only for a model that loads by range. */
  place?: string
}

/** Where the rows are scrolled to. A render works on a copy, which the viewport adopts when React commits. */
export interface Scroll {
  position: ScrollPosition
  heights: Heights<RowIdentity>
  /** The rows to hold still while others come and go. */
  anchors: ScrollAnchor[]
  /** Whether the rows were scrolled to the very top when the anchors were taken. */
  atTop: boolean
  /** Whether the last scroll went further than a screen. No rows are then drawn beyond the edges until it rests. */
  isJumping?: boolean
  /** What has changed since the offsets were last worked out. */
  outdated?: 'rows' | 'heights'
}

/** What one render shows. */
export interface Frame {
  rows: FrameRow[]
  /** The React key of each of `rows`. */
  elementKeys: number[]
  /** The ancestors that are drawn over the top rows. */
  stuck: FrameRow[]
  /** The status rows in the viewport. */
  unloaded: Row[]
  count: number
  layout: Layout
  window: ColumnWindow
  /** The header cell that is the tab stop. */
  header: HeaderCell | undefined
  scroll: Scroll
  /** The scroll request that this frame has carried out, if any. */
  reached: unknown
  /** The nodes on screen, each with a count of its changes. */
  revisions: Map<GridNode, number>
  /** `grid.changes` and the scroller's `scrollTop` when it was made. */
  changes: number
  scrollTop: number
}
