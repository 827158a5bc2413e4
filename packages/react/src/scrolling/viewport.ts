import type { Change } from 'rowan-grid/model'
import { isWithin, type VisibleRow } from '#model'
import type { ShownColumn } from '../columns/layout.ts'
import { COLUMN_STEP } from '../columns/window.ts'
import type { Feature, Grid, GridProps } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import type { RowRef } from '../grid/state.ts'
import { scaleOf } from '../pointer/hit.ts'
import { Heights, MOST_HEIGHTS, ROW_HEIGHT } from './heights.ts'
import { ScrollPosition } from './scroll-position.ts'
import { mostStuck } from './sticky.ts'

const OVERSCAN = 4
const RESEAT_AFTER_MS = 150

/** A row on screen, and how far below the viewport's top it starts. */
interface Anchor {
  row: RowRef
  distance: number
}

/** Which rows are in sight. It keeps them there while rows come and go above them. */
export class Viewport implements Feature {
  // Without layout (on a server, in jsdom, in a hidden tab) the first window is this large.
  width = 1600
  height = 700
  /** The distance scrolled from the start, in either direction of writing. */
  left = 0
  readonly heights = new Heights()
  readonly position = new ScrollPosition()
  readonly #grid: Grid
  #anchors: Anchor[] = []
  #rowsChanged = true
  #heightsChanged = false
  #wanted: (() => number) | undefined
  /** The request that the last render has met. */
  #reached: (() => number) | undefined
  #wantedColumn: string | undefined
  /** Whether a wanted row that is out of sight goes to the middle, rather than the nearest edge. */
  #centre = false
  /** Whether the rows were scrolled to the very top when the anchors were taken. */
  #atTop = true
  #window = ''
  /** The header's rows when the viewport was last measured. */
  #levels = -1
  #rowObserver: ResizeObserver | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  get body(): HTMLElement | null {
    return this.#grid.element?.querySelector('[data-rowan-body]') ?? null
  }

  /** The rows that a Page key moves by. */
  get pageRows(): number {
    return Math.max(1, Math.floor(this.height / this.heights.usual) - 1)
  }

  /** Whether a row is to be scrolled to as soon as it shows. */
  get isWaiting(): boolean {
    return this.#wanted !== undefined
  }

  rowsChanged(): void {
    this.#rowsChanged = true
  }

  /** The next change reorders the rows, so the scroll offset stays rather than any row. */
  dropAnchors(): void {
    this.#anchors = []
  }

  toTop(): void {
    this.dropAnchors()
    this.position.moveTo(0)
  }

  /** Scrolls a row into sight at the first render at which `index` is not -1, and a column with it. */
  show(index: () => number, column?: string | null, centre = false): void {
    this.#centre = centre
    this.#wanted = index
    this.#wantedColumn = column ?? undefined
    this.#grid.invalidate()
  }

  /** The offset among the rows of a point on the screen. */
  offsetAt(clientY: number): number {
    return (clientY - (this.body?.getBoundingClientRect().top ?? 0)) / scaleOf(this.#grid.element) + this.position.shift
  }

  /** Settles the scroll position for the rows as they now are, and gives those to render. */
  settle(): VisibleRow<GridNode>[] {
    const grid = this.#grid
    const { heights, position } = this
    const { rowHeight } = grid.props
    if (this.#rowsChanged) {
      heights.reindex((node) => (grid.source.row(node) < 0 ? -1 : grid.rows.indexOf(node)))
      if (grid.rows.count <= MOST_HEIGHTS) this.#compute(grid.rows.slice(0))
    }
    const wanted = this.#wanted?.() ?? -1
    this.#reached = wanted >= 0 ? this.#wanted : undefined
    let rows: VisibleRow<GridNode>[] = []
    // Learning the heights of the rows in the window can move the window.
    for (let attempt = 0, settled = false; !settled && attempt < 4; attempt++) {
      const moved = this.#rowsChanged || this.#heightsChanged
      position.resize(
        heights.top(grid.rows.count),
        this.height,
        (moved ? this.#anchoredOffset() : undefined) ?? position.offset,
      )
      this.#rowsChanged = false
      if (wanted >= 0) this.#bringIn(wanted)
      rows = [...grid.rows.slice(...this.#reach())]
      this.#anchor(rows)
      this.#heightsChanged = typeof rowHeight === 'function' && this.#compute(rows)
      settled = !this.#heightsChanged
    }
    this.#window = this.#describeWindow()
    return rows
  }

  /** Follows the scroller until the returned function is called. */
  watch(element: HTMLElement): () => void {
    let timer: ReturnType<typeof setTimeout> | undefined
    let frame = 0
    const onScroll = (): void => {
      this.#scrolled(element)
      clearTimeout(timer)
      if (this.position.shift !== 0)
        timer = setTimeout(() => this.position.reseatAtRest() && this.#grid.invalidate(), RESEAT_AFTER_MS)
    }
    element.addEventListener('scroll', onScroll, { passive: true })
    const observable = typeof ResizeObserver !== 'undefined'
    const observer = observable ? new ResizeObserver(() => this.#measure(element)) : undefined
    observer?.observe(element)
    // A row that grows may grow the scroller, which must not happen while observers are being told.
    const onRowResize = (): void => {
      cancelAnimationFrame(frame)
      frame = requestAnimationFrame(() => this.#measureRows())
    }
    this.#rowObserver = observable ? new ResizeObserver(onRowResize) : undefined
    this.#measure(element)
    return () => {
      clearTimeout(timer)
      if (frame) cancelAnimationFrame(frame)
      element.removeEventListener('scroll', onScroll)
      observer?.disconnect()
      this.#rowObserver?.disconnect()
    }
  }

  sync(previous: GridProps | undefined): void {
    const { rowHeight, rootId } = this.#grid.props
    if (previous && rootId !== previous.rootId) this.toTop()
    if (rowHeight === previous?.rowHeight) return
    if (typeof rowHeight === 'number' && !(rowHeight > 0))
      throw new RangeError(`rowHeight must be positive, not ${rowHeight}.`)
    this.heights.usual = typeof rowHeight === 'number' ? rowHeight : ROW_HEIGHT
    if (typeof rowHeight !== 'function') this.heights.reindex(() => -1)
    this.#rowsChanged = true
  }

  follow(change: Change<GridNode>): void {
    if (change.type === 'header' || (change.type === 'data' && change.columns)) return
    this.#rowsChanged = true
    if (change.type !== 'move' && change.type !== 'layout') return
    // The view stays where it is rather than go with rows that move.
    const moved = change.type === 'move' ? change.node : change.parent
    this.#anchors = this.#anchors.filter(({ row }) => moved !== null && !isWithin(this.#grid.source, row.node, moved))
  }

  commit(): void {
    const { element, columns, props } = this.#grid
    if (!element) return
    this.position.seat(element)
    const { height } = this
    if (this.#levels !== columns.layout.levels || this.#wanted) this.#measure(element)
    const remeasured = (props.rowHeight === 'auto' && this.#measureRows()) || this.height !== height
    this.#rowObserver?.disconnect()
    if (props.rowHeight === 'auto') for (const row of this.#rowElements()) this.#rowObserver?.observe(row)
    const column = columns.layout.byId.get(this.#wantedColumn as string)
    if (column) this.#bringColumnIn(element, column)
    this.#wantedColumn = undefined
    if (remeasured || !this.#wanted || this.#reached !== this.#wanted) return
    // In a hidden tab the row was placed for a height that is only assumed.
    if (element.checkVisibility?.() === false) return
    if (this.#grid.focus.within) this.#scrollPage(element, this.#wanted())
    this.#wanted = undefined
  }

  /** A row that is in the grid's sight may still be off the page's. */
  #scrollPage(element: HTMLElement, index: number): void {
    const { scrollTop, scrollLeft } = element
    element.querySelector(`[data-row="${index}"]`)?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' })
    if (element.scrollTop !== scrollTop || element.scrollLeft !== scrollLeft) element.scrollTo(scrollLeft, scrollTop)
  }

  #scrolled(element: HTMLElement): void {
    if (element.scrollTop !== this.position.scrollTop) this.#wanted = undefined
    const before = this.position.offset
    this.position.scrolled(element.scrollTop)
    for (const anchor of this.#anchors) anchor.distance -= this.position.offset - before
    if (this.position.offset !== before) this.#atTop = this.position.offset <= 0
    this.left = Math.abs(element.scrollLeft)
    element.toggleAttribute('data-scrolled', this.left > 0)
    if (this.#describeWindow() !== this.#window) this.#grid.invalidate()
  }

  /** All that a render takes from the scroll position. */
  #describeWindow(): string {
    const { position, heights } = this
    const sticky = this.#grid.props.stickyAncestors ? Math.ceil(position.offset / heights.usual) : 0
    return [this.#reach(), position.shift, Math.floor(this.left / COLUMN_STEP), sticky].join()
  }

  #reach(): [number, number] {
    const { count } = this.#grid.rows
    const { offset } = this.position
    return [
      Math.max(0, this.heights.indexAt(offset, count) - OVERSCAN),
      Math.min(count, this.heights.indexAt(offset + this.height, count) + 1 + OVERSCAN),
    ]
  }

  #anchor(rows: readonly VisibleRow<GridNode>[]): void {
    // An empty grid may be a refetch on its way.
    if (rows.length === 0) return
    this.#atTop = this.position.offset <= 0
    this.#anchors = []
    for (const { node, index } of rows) {
      const distance = this.heights.top(index) - this.position.offset
      if (node !== undefined && distance + this.heights.of(index) > 0)
        this.#anchors.push({ row: this.#grid.refer(node), distance })
    }
  }

  #anchoredOffset(): number | undefined {
    if (this.#atTop) return undefined
    const grid = this.#grid
    for (const [turn, { row, distance }] of this.#anchors.entries()) {
      // Looking for a node that is gone can take a walk of the whole tree, so only the first is looked for.
      const present = turn === 0 || (row.model === grid.source && grid.source.row(row.node) >= 0)
      const index = present ? grid.indexOf(row) : -1
      if (index >= 0) return this.heights.top(index) - distance
    }
    return undefined
  }

  #bringIn(index: number): void {
    const { heights, position } = this
    const { rows, props } = this.#grid
    const depth = props.stickyAncestors ? (rows.at(index)?.depth ?? 0) : 0
    const top = heights.top(index) - Math.min(depth, mostStuck(this)) * heights.usual
    const bottom = heights.top(index + 1)
    const outside = bottom <= position.offset || top >= position.offset + this.height
    if (this.#centre && outside) position.moveTo(Math.min(top, (top + bottom - this.height) / 2))
    else if (top < position.offset) position.moveTo(top)
    else if (bottom > position.offset + this.height) position.moveTo(Math.min(top, bottom - this.height))
  }

  #bringColumnIn(element: HTMLElement, column: ShownColumn): void {
    const { pinned, width } = this.#grid.columns.layout
    if (column.pinned || width <= this.width) return
    const left = Math.min(
      column.offset - pinned.start,
      Math.max(this.left, column.offset + column.width + pinned.end - this.width),
    )
    if (left === this.left) return
    element.scrollLeft = this.#grid.rtl ? -left : left
    this.#scrolled(element)
  }

  #compute(rows: Iterable<VisibleRow<GridNode>>): boolean {
    const { rowHeight } = this.#grid.props
    if (typeof rowHeight !== 'function') return false
    let changed = false
    for (const { node, index } of rows)
      if (node !== undefined && this.heights.set(index, node, rowHeight(node))) changed = true
    return changed
  }

  #measure(element: HTMLElement): void {
    this.#levels = this.#grid.columns.layout.levels
    if (element.clientHeight === 0) return
    const height = Math.max(1, element.clientHeight - (this.body?.offsetTop ?? 0))
    const width = element.clientWidth
    if (height === this.height && width === this.width) return
    this.height = height
    this.width = width
    // An element that was hidden may have lost its scroll position.
    if (element.scrollTop === 0) this.position.moveTo(this.position.offset)
    this.#grid.invalidate()
  }

  #rowElements(): Iterable<HTMLElement> {
    return this.body?.querySelectorAll<HTMLElement>(':scope > [data-row]') ?? []
  }

  #measureRows(): boolean {
    const grid = this.#grid
    if (grid.props.rowHeight !== 'auto' || this.#rowsChanged) return false
    let changed = false
    for (const element of this.#rowElements()) {
      const index = Number(element.dataset.row)
      const node = grid.rows.at(index)?.node
      if (node !== undefined && this.heights.set(index, node, element.offsetHeight)) changed = true
    }
    if (!changed) return false
    this.#heightsChanged = true
    grid.invalidate()
    return true
  }
}
