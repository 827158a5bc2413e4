import { FETCH_RANGE } from 'rowan-grid/model'
import { ancestors } from '#model'
import type { Scroll, ScrollAnchor } from '../contract/frame.ts'
import type { Grid } from '../contract/grid.ts'
import type { GridNode, Row } from '../contract/rows.ts'
import { MOST_HEIGHTS } from '../geometry/heights.ts'

/** The least number of rows that are rendered beyond each edge. */
const OVERSCAN = 4
/** The rendered rows change this many at a time, so that most frames of a steady scroll render nothing. */
const ROW_STEP = 4

/** A row to scroll into view. */
export interface ScrollRequest {
  /** -1 until the row shows. */
  index(): number
  /** Whether a row that is off screen goes to the middle, rather than the nearest edge. */
  centre: boolean
}

/** The indexes of the first row to render, and of the one after the last. */
export function rowsToRender(
  { model, rows: { count } }: Grid,
  { heights, position, isJumping }: Scroll,
  height: number,
): [number, number] {
  const overscan = isJumping ? 0 : OVERSCAN
  // In a model that loads by range, each further row beyond the edges may cost a request.
  const step = isJumping || model[FETCH_RANGE] ? 0 : ROW_STEP * heights.usual
  const top = step ? Math.ceil(position.offset / step) * step : position.offset
  return [
    Math.max(0, heights.indexAt(top - step, count) - overscan),
    Math.min(count, heights.indexAt(top + height, count) + 1 + overscan),
  ]
}

/** How much of the viewport the rows that are fixed at one edge cover. */
export function fixedHeight({ rows }: Grid, { heights }: Scroll, edge: Row['fixed']): number {
  return rows.fixed.reduce((sum, { fixed, index }) => sum + (fixed === edge ? heights.of(index) : 0), 0)
}

/** True if any height changed. */
function computeHeights(grid: Grid, { heights }: Scroll, rows: Iterable<Row>): boolean {
  const { rowHeight } = grid.props
  if (typeof rowHeight !== 'function') return false
  let changed = false
  for (const row of rows)
    if (grid.rows.kindOf(row) === 'node' && heights.set(row.index, row, rowHeight(row.node as GridNode))) changed = true
  return changed
}

/** The positions of a row and its ancestors among their siblings. Loading and evicting rows does not change these. */
function placeOf({ model }: Grid, node: GridNode): string {
  return [...ancestors(model, node), node].map((each) => model.row(each)).join()
}

function anchoredOffset(grid: Grid, { atTop, anchors, heights }: Scroll): number | undefined {
  if (atTop) return undefined
  if (grid.model[FETCH_RANGE]) {
    const offsets = anchors.map(({ row, distance }) => {
      const index = grid.rows.indexOfRef(row)
      return index < 0 ? undefined : heights.top(index) - distance
    })
    const [first] = anchors
    if (first && offsets[0] !== undefined && first.place === placeOf(grid, first.row.node)) return offsets[0]
    // A refresh may reorder rows without saying which. The view goes with them only if most have moved together.
    const isShared = (offset: number | undefined): boolean =>
      offset !== undefined && offsets.filter((other) => other === offset).length * 4 >= offsets.length
    return offsets.find(isShared)
  }
  for (const [turn, { row, distance }] of anchors.entries()) {
    // Looking for a node that is gone can take a walk of the whole tree, so only the first is looked for.
    const present = turn === 0 || (row.model === grid.source && grid.exists(row.node))
    const index = present ? grid.rows.indexOfRef(row) : -1
    if (index >= 0) return heights.top(index) - distance
  }
  return undefined
}

function takeAnchors(grid: Grid, scroll: Scroll, rows: readonly Row[]): void {
  // The grid may be empty only because its data is being fetched again, so the anchors are kept.
  if (rows.length === 0) return
  const { heights, position } = scroll
  const held = scroll.anchors[0]?.row.node
  scroll.atTop = position.offset <= 0
  scroll.anchors = []
  for (const { node, index, fixed } of rows) {
    const distance = heights.top(index) - position.offset
    if (node !== undefined && !fixed && distance + heights.of(index) > 0)
      scroll.anchors.push({ row: grid.refer(node), distance })
  }
  // Rows that have scrolled in above the anchor row are not measured yet. Keeping that anchor makes them grow upwards.
  if (grid.props.rowHeight === 'auto' && !scroll.outdated) putFirst(scroll.anchors, held)
  if (grid.model[FETCH_RANGE]) chooseFirstAnchor(grid, scroll, rows, held)
}

function putFirst(anchors: ScrollAnchor[], node: GridNode | undefined): void {
  const at = anchors.findIndex(({ row }) => row.node === node)
  if (at > 0) anchors.unshift(...anchors.splice(at, 1))
}

/**
 * While rows above the previous anchor are loading, as after a scroll up, it stays the anchor. Those rows then grow
 * upwards.
 */
function chooseFirstAnchor(grid: Grid, { anchors }: Scroll, rows: readonly Row[], held: GridNode | undefined): void {
  const loading = rows.findIndex((row) => row.node === undefined && !row.kind && grid.loader.status(row) === 'loading')
  if (loading >= 0 && loading < rows.findIndex(({ node }) => node === held)) putFirst(anchors, held)
  if (anchors[0]) anchors[0].place = placeOf(grid, anchors[0].row.node)
}

function scrollToRow(grid: Grid, scroll: Scroll, height: number, index: number, centre: boolean): void {
  const { heights, position } = scroll
  const row = grid.rows.at(index)
  if (row?.fixed) return
  const stuck = grid.props.stickyAncestors ? Math.min(row?.depth ?? 0, mostStuck(height, heights.usual)) : 0
  const top = heights.top(index) - stuck * heights.usual - fixedHeight(grid, scroll, 'top')
  const bottom = heights.top(index + 1) + fixedHeight(grid, scroll, 'bottom')
  const outside = bottom <= position.offset || top >= position.offset + height
  if (centre && outside) position.moveTo(Math.min(top, (top + bottom - height) / 2))
  else if (top < position.offset) position.moveTo(top)
  else if (bottom > position.offset + height) position.moveTo(Math.min(top, bottom - height))
}

/** Sticky ancestors take at most a third of the viewport. */
export function mostStuck(height: number, rowHeight: number): number {
  return Math.min(5, Math.floor(height / rowHeight / 3))
}

/** Works out, on a copy of `from`, where the rows are scrolled to now, and which of them to render. */
export function planScroll(
  grid: Grid,
  from: Scroll,
  height: number,
  request: ScrollRequest | undefined,
): { scroll: Scroll; rows: Row[]; reached: ScrollRequest | undefined } {
  const { rows: all } = grid
  const scroll = { ...from, position: from.position.copy(), heights: from.heights.copy() }
  const { heights, position } = scroll
  if (scroll.outdated === 'rows') {
    heights.reindex((row) => (grid.exists((row.node ?? row.parent) as GridNode) ? all.indexOfRow(row) : -1))
    computeHeights(grid, scroll, all.count <= MOST_HEIGHTS ? all.slice(0) : all.fixed)
  }
  const wanted = request?.index() ?? -1
  let rows: Row[] = []
  // Measuring the rendered rows can change which rows have to be rendered.
  for (let attempt = 0; attempt === 0 || (scroll.outdated && attempt < 4); attempt++) {
    position.resize(
      heights.top(all.count),
      height,
      (scroll.outdated && anchoredOffset(grid, scroll)) ?? position.offset,
    )
    if (request && wanted >= 0) {
      scrollToRow(grid, scroll, height, wanted, request.centre)
      scroll.isJumping = Math.abs(position.offset - from.position.offset) > height
    }
    rows = [...all.slice(...rowsToRender(grid, scroll, height))]
    takeAnchors(grid, scroll, rows)
    scroll.outdated = computeHeights(grid, scroll, rows) ? 'heights' : undefined
  }
  return { scroll, rows, reached: wanted >= 0 ? request : undefined }
}
