import type { Id } from 'rowan-grid/model'
import type { CheckState, VisibleRow } from '#model'
import type { HeaderCell, Layout } from '../columns/layout.ts'
import { type ColumnWindow, columnsInReach, columnWindow } from '../columns/window.ts'
import type { Current } from '../focus/focus-keeper.ts'
import { isExpandable } from '../keyboard/navigation.ts'
import type { LoadStatus } from '../loading/loader.ts'
import { stuckRows } from '../scrolling/sticky.ts'
import type { Rectangle } from '../selection/selection.ts'
import type { Grid } from './grid.ts'
import type { GridNode } from './props.ts'
import { remembering, same } from './same.ts'
import type { Editing } from './state.ts'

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

/** All that drawing a row takes, as plain values, so that a row whose values are the same is left alone. */
export interface FrameRow extends GridRow<GridNode> {
  revision: number
  top: number
  /** `undefined` when it is measured. */
  height: number | undefined
  /** Counts the header's rows too. */
  rowIndex: number
  position: number
  siblings: number
  /** The tab stop: the row itself, or its cell at this place. */
  focus: 'row' | number | undefined
  /** In `cells` mode, the places of its selected cells; an empty run when it has none. */
  rangeStart: number | undefined
  rangeEnd: number
  /** The places of the cells that are being saved, each between spaces. */
  pending: string
  editing: Editing | undefined
  disabled: boolean
  busy: boolean
  separator: boolean
  drag: 'source' | 'target' | undefined
  className: string | undefined
}

export interface Frame {
  rows: FrameRow[]
  stuck: FrameRow[]
  count: number
  layout: Layout
  window: ColumnWindow
  header: HeaderCell | undefined
}

interface Context {
  current: Current | undefined
  area: Rectangle | undefined
  layout: Layout
  window: ColumnWindow
  shown: Map<GridNode, number>
}

function keyOf(id: Id | undefined): string {
  return typeof id === 'string' ? `"${id}` : String(id)
}

/** Works out, for each render, what the grid shows. */
export class Framer {
  readonly #grid: Grid
  readonly #window = remembering(columnWindow)
  #rows = new Map<string, FrameRow>()

  constructor(grid: Grid) {
    this.#grid = grid
  }

  frame(): Frame {
    const grid = this.#grid
    const { viewport, focus } = grid
    const visible = viewport.settle()
    const { layout } = grid.columns
    const { current, header } = focus
    grid.loader.onScreen = visible.filter(({ node }) => node === undefined).map(({ parent }) => parent)
    // The focused row stays in the DOM however far it is scrolled away, and with it an open editor.
    if (current && !visible.some(({ index }) => index === current.row.index)) {
      visible.splice(current.row.index < (visible[0]?.index ?? 0) ? 0 : visible.length, 0, current.row)
    }
    const [start, end] = columnsInReach(layout, viewport.left, viewport.width)
    const focused = header?.first ?? current?.column?.place ?? start
    const window = this.#window(layout, start, end, focused >= start && focused < end ? -1 : focused)
    const context: Context = {
      current: header ? undefined : current,
      area: grid.selection.rectangle,
      layout,
      window,
      shown: new Map(),
    }
    const before = this.#rows
    this.#rows = new Map()
    const reuse = (slot: string, row: FrameRow): FrameRow => {
      if (this.#rows.has(slot))
        throw new Error(`Two rows have the id ${JSON.stringify(row.id)}. Ids must be unique in the whole tree.`)
      const old = before.get(slot)
      const kept = old && same(old, row, 1) ? old : row
      this.#rows.set(slot, kept)
      return kept
    }
    const rows = visible.map((row) => this.#describe(row, context)).map((row) => reuse(row.key, row))
    const stuck = (grid.props.stickyAncestors ? stuckRows(grid) : []).map((row, slot) =>
      reuse(`stuck ${slot}`, { ...this.#describe(row, context), focus: undefined, editing: undefined }),
    )
    grid.shown = context.shown
    grid.markRead()
    return { rows, stuck, count: grid.rows.count, layout, window, header }
  }

  #describe(
    { index, node, parent, row, depth }: VisibleRow<GridNode>,
    { current, area, layout, window, shown }: Context,
  ): FrameRow {
    const grid = this.#grid
    const { source, model, state, props, viewport, gestures } = grid
    const real = node !== undefined
    const id = real ? source.id(node) : undefined
    const changes = real ? (grid.shown.get(node) ?? 0) : 0
    if (real) shown.set(node, changes)
    const inRange = real && area !== undefined && index >= area.top && index <= area.bottom
    const saving =
      real && gestures.isPending(id as Id)
        ? window.columns.filter((column) => gestures.isPending(id as Id, column.id))
        : undefined
    const top = viewport.heights.top(index) - viewport.position.shift
    const onto = real && state.drop && !state.drop.gap && state.drop.parent === node
    return {
      key: real ? keyOf(id) : `more ${parent === null ? '' : keyOf(source.id(parent))}`,
      index,
      node,
      id,
      depth,
      expanded: isExpandable(grid, node) ? grid.rows.isOpen(node, depth) : undefined,
      selected: real && grid.selection.isSelected(node),
      checked: real && props.checkable ? grid.checking.state(node) : undefined,
      status: real ? undefined : grid.loader.status(parent),
      revision: grid.epoch * 2 ** 32 + changes,
      // Where the scrollbar is scaled, a far row has no place in the body; out of sight will do.
      top: Math.max(-1000, Math.min(top, viewport.position.bodyHeight)),
      height: props.rowHeight === 'auto' && real ? undefined : viewport.heights.of(index),
      rowIndex: layout.levels + index + 1,
      position: row + 1,
      siblings: model.canFetchMore(parent) ? -1 : model.rowCount(parent),
      focus: current?.row.index === index ? (current.column?.place ?? 'row') : undefined,
      rangeStart: props.selectionMode === 'cells' ? (inRange ? area.start : 0) : undefined,
      rangeEnd: inRange ? area.end : -1,
      pending: saving
        ? ` ${(saving.length > 0 ? saving : window.columns.slice(0, 1)).map(({ place }) => place).join(' ')} `
        : '',
      editing: real && state.editing?.row.id === id ? state.editing : undefined,
      disabled: real && !source.flags(node, 0).enabled,
      busy:
        real &&
        source.loadState(node) === 'loading' &&
        !grid.loader.onScreen.includes(node) &&
        (source.rowCount(node) > 0 || !source.canFetchMore(node)),
      separator: real && source.data(node, 0, 'separator') === true,
      drag: onto ? 'target' : real && state.dragged?.has(node) ? 'source' : undefined,
      className: real ? props.rowClassName?.(node) : undefined,
    }
  }
}
