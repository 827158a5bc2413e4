import type { Id } from 'rowan-grid/model'
import { same } from '../../ui/same.ts'
import { columnsToRender } from '../columns/window.ts'
import type { Frame, FrameRow } from '../contract/frame.ts'
import type { Grid } from '../contract/grid.ts'
import type { Position } from '../contract/input.ts'
import type { GridNode, Row } from '../contract/rows.ts'
import { showsStatusOf } from '../rows/loader.ts'
import { planScroll } from '../scrolling/plan-scroll.ts'
import { stuckRows } from '../scrolling/sticky.ts'
import { elementKeysFor } from './element-keys.ts'

type Context = Pick<Frame, 'layout' | 'scroll' | 'unloaded' | 'revisions'>

function keyOf(id: Id | undefined): string {
  return typeof id === 'string' ? `"${id}` : String(id)
}

function describeRow(grid: Grid, at: Row, context: Context, focus: FrameRow['focus']): FrameRow {
  const { index, node, parent, row, depth, fixed } = at
  const { model, props, rows, loader } = grid
  const { heights, position } = context.scroll
  const kind = rows.kindOf(at)
  const hasNode = node !== undefined
  const id = hasNode ? model.id(node) : undefined
  const owner = hasNode ? node : kind === 'status' ? null : parent
  const changes = owner === null ? 0 : (grid.frame?.revisions.get(owner) ?? 0)
  if (owner !== null) context.revisions.set(owner, changes)
  const isMeasured = !fixed && (hasNode ? props.rowHeight === 'auto' : grid.lookUp('rowKinds', kind)[0]?.isMeasured)
  return {
    key: hasNode
      ? keyOf(id)
      : `${kind} ${parent === null ? '' : keyOf(model.id(parent))} ${loader.isPlaceholder(at) ? row : ''}`,
    kind,
    index,
    node,
    parent,
    id,
    depth,
    fixed,
    expanded: rows.isExpandable(node) ? rows.isOpen(node, depth) : undefined,
    selected: false,
    checked: undefined,
    status: kind === 'status' ? loader.status(at) : undefined,
    isContinued: loader.isPlaceholder(at) ? loader.continues(at, context.scroll) : undefined,
    revision: grid.epoch * 2 ** 32 + changes,
    controlsKey: '',
    // Where the scrollbar is scaled, a far row has no place in the body; anywhere off screen will do.
    top: fixed ? 0 : Math.max(-1000, Math.min(heights.top(index) - position.shift, position.bodyHeight)),
    height: isMeasured ? undefined : heights.of(index),
    rowIndex: context.layout.levels + index + 1,
    position: at.kind ? 1 : row + 1,
    siblings: at.kind ? 1 : model.canFetchMore(parent) ? -1 : model.rowCount(parent),
    focus,
    disabled: hasNode && !model.flags(node, 0).enabled,
    busy:
      hasNode &&
      model.loadState(node) === 'loading' &&
      !showsStatusOf(context, node) &&
      (grid.source.rowCount(node) > 0 || !model.canFetchMore(node)),
    separator: hasNode && model.data(node, 0, 'separator') === true,
    className: kind === 'node' ? props.rowClassName?.(node as GridNode) : undefined,
  }
}

/** Works out what the grid shows now. It changes nothing: the grid adopts the frame when React commits it. */
export function buildFrame(grid: Grid): Frame {
  const { viewport, frame: last } = grid
  if (last?.changes === grid.changes && last.scroll === viewport.scroll) return last
  const { scroll, rows: visible, reached } = planScroll(grid, viewport.scroll, viewport.height, viewport.request)
  const { layout } = grid.columns
  const { header } = grid.focus
  const current = grid.focus.currentAt(scroll)
  const unloaded = visible.filter(({ node, kind }) => node === undefined && !kind)
  // The focused row stays in the DOM however far it is scrolled away, and with it an open editor.
  for (const row of [...grid.rows.fixed, ...(current ? [current.row] : [])])
    if (!visible.some(({ index }) => index === row.index)) visible.push(row)
  visible.sort((a, b) => a.index - b.index)

  const [start, end] = columnsToRender(layout, viewport.left, viewport.width)
  const focused = header?.first ?? current?.column?.place ?? start
  const window = grid.columns.window(layout, start, end, focused >= start && focused < end ? -1 : focused)
  const context: Context = { layout, scroll, unloaded, revisions: new Map() }
  const describers = grid.all('describeRows', window)
  /** Reuses the last frame's object for a row that has not changed, so that React skips the row. */
  const describeAll = (rows: Row[], before: FrameRow[] = [], tabStop?: Position): FrameRow[] => {
    const old = new Map(before.map((row) => [row.key, row]))
    const keys = new Set<string>()
    return rows.map((at) => {
      const row = describeRow(
        grid,
        at,
        context,
        tabStop?.row.index === at.index ? (tabStop.column?.place ?? 'row') : undefined,
      )
      if (rows !== visible) row.isStuck = true
      for (const describe of describers) describe?.(row)
      if (keys.has(row.key))
        throw new Error(`Two rows have the id ${JSON.stringify(row.id)}. Ids must be unique in the whole tree.`)
      keys.add(row.key)
      const kept = old.get(row.key)
      return kept && same(kept, row, 1) ? kept : row
    })
  }
  const rows = describeAll(visible, last?.rows, header ? undefined : current)
  return {
    ...context,
    rows,
    elementKeys: elementKeysFor(rows, last),
    stuck: describeAll(grid.props.stickyAncestors ? stuckRows(grid, scroll) : [], last?.stuck),
    count: grid.rows.count,
    window,
    header,
    reached,
    changes: grid.changes,
    scrollTop: viewport.position.scrollTop,
  }
}
