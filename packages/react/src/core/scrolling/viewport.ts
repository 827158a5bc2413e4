import { type Change, FETCH_RANGE } from 'rowan-grid/model'
import { isWithin } from '#model'
import { isHidden, windowOf } from '../../ui/dom.ts'
import { watchBox } from '../../ui/watch-box.ts'
import { COLUMN_STEP } from '../columns/window.ts'
import type { ShownColumn } from '../contract/columns.ts'
import type { Frame, Scroll } from '../contract/frame.ts'
import type { Grid, GridPlugin } from '../contract/grid.ts'
import type { GridProps } from '../contract/props.ts'
import type { GridNode } from '../contract/rows.ts'
import { Heights, ROW_HEIGHT } from '../geometry/heights.ts'
import { ScrollPosition } from '../geometry/scroll-position.ts'
import { ownElement } from '../pointer/hit.ts'
import type { ScrollRequest } from './plan-scroll.ts'
import { rowsToRender } from './plan-scroll.ts'

const AT_REST_AFTER_MS = 150

/** Follows the scroller's size and position, and scrolls it as each frame says. */
export class Viewport implements GridPlugin {
  // Without layout (on a server, in jsdom, in a hidden tab) the first window is this large.
  width = 1600
  height = 700
  /** The distance scrolled from the start, in either direction of writing. */
  left = 0
  scroll: Scroll = {
    position: new ScrollPosition(),
    heights: new Heights(),
    anchors: [],
    atTop: true,
    outdated: 'rows',
  }
  /** The row to scroll to as soon as it shows. */
  request: ScrollRequest | undefined
  readonly #grid: Grid
  #wantedColumn: string | undefined
  #window = ''
  /** The header's rows when the viewport was last measured. */
  #levels = -1
  #rowObserver: ResizeObserver | undefined
  /** While this is true the element cannot be scrolled, and its own position means nothing. */
  #isHidden = false

  constructor(grid: Grid) {
    this.#grid = grid
  }

  get heights(): Scroll['heights'] {
    return this.scroll.heights
  }

  get position(): ScrollPosition {
    return this.scroll.position
  }

  get body(): HTMLElement | null {
    return this.#grid.element?.querySelector('[data-rowan-body]') ?? null
  }

  /** The rows that a Page key moves by. */
  get pageRows(): number {
    return Math.max(1, Math.floor(this.height / this.heights.usual) - 1 - this.#grid.rows.fixed.length)
  }

  rowsChanged(): void {
    this.scroll.outdated = 'rows'
    this.#grid.invalidate()
  }

  /** Call it before the rows are reordered. The scroll offset is then kept, instead of following the top row. */
  dropAnchors(): void {
    this.scroll.anchors = []
  }

  toTop(): void {
    this.dropAnchors()
    this.position.moveTo(0)
  }

  /** Scrolls a row into view at the first render at which `index` is not -1, and a column with it. */
  show(index: () => number, column?: string | null, centre = false): void {
    this.request = { index, centre }
    this.#wantedColumn = column ?? undefined
    this.#grid.invalidate()
  }

  /** Takes over the scroll position that a committed frame was drawn for. */
  adopt({ scroll }: Frame): void {
    this.scroll = scroll
    this.#window = this.#describeWindow()
  }

  listen(element: HTMLElement): () => void {
    let timer: ReturnType<typeof setTimeout> | undefined
    let frame = 0
    const onScroll = (): void => {
      this.#scrolled(element)
      clearTimeout(timer)
      if (this.position.shift !== 0 || this.scroll.isJumping) timer = setTimeout(() => this.#rest(), AT_REST_AFTER_MS)
    }
    element.addEventListener('scroll', onScroll, { passive: true })
    const view = windowOf(element)
    const stopWatching = watchBox(element, () => {
      this.#measure(element)
      // Moving the element in the DOM has reset its scroll position.
      if ((this.position.scrollTop >= 1 && !element.scrollTop) || (this.left >= 1 && !element.scrollLeft))
        this.#restore(element)
    })
    // A taller row may resize the scroller, which is an error inside a ResizeObserver callback.
    const onRowResize = (): void => {
      view.cancelAnimationFrame(frame)
      frame = view.requestAnimationFrame(() => this.#measureRows())
    }
    this.#rowObserver = view.ResizeObserver && new view.ResizeObserver(onRowResize)
    this.#measure(element)
    return () => {
      clearTimeout(timer)
      if (frame) view.cancelAnimationFrame(frame)
      element.removeEventListener('scroll', onScroll)
      stopWatching()
      // Activity and Suspense take the listeners away while they hide the grid.
      this.#isHidden = true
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
    this.rowsChanged()
  }

  follow(change: Change<GridNode>): void {
    if (change.type === 'header' || (change.type === 'data' && change.columns)) return
    const { scroll } = this
    scroll.outdated = 'rows'
    // In a model that loads by range, `layout` mostly means that rows came or were evicted.
    if (change.type !== 'move' && (change.type !== 'layout' || this.#grid.model[FETCH_RANGE])) return
    // When rows are moved, the scroll position does not follow them.
    const moved = change.type === 'move' ? change.node : change.parent
    scroll.anchors = scroll.anchors.filter(({ row }) => moved !== null && !isWithin(this.#grid.model, row.node, moved))
  }

  commit(): void {
    const { element, columns, frame, focus } = this.#grid
    if (!element) return
    this.position.applyTo(element, this.scroll.outdated === 'rows')
    const { height, request } = this
    if (this.#levels !== columns.layout.levels || request) this.#measure(element)
    const remeasured = this.#measureRows() || this.height !== height
    this.#rowObserver?.disconnect()
    for (const row of this.#measuredElements()) this.#rowObserver?.observe(row)
    // In a hidden tab the row was placed for a height that is only assumed.
    if (this.#isHidden) return
    const column = columns.layout.byId.get(this.#wantedColumn as string)
    if (column) this.#scrollToColumn(element, column)
    this.#wantedColumn = undefined
    this.#markEdges(element)
    if (remeasured || !request || frame?.reached !== this.request || frame?.scroll !== this.scroll) return
    if (focus.within) this.#scrollPage(element, request.index())
    this.request = undefined
  }

  /** A row that is visible in the grid may still be off the page's viewport. */
  #scrollPage(element: HTMLElement, index: number): void {
    const { scrollTop, scrollLeft } = element
    ownElement(element, `[data-row="${index}"]`)?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' })
    if (element.scrollTop !== scrollTop || element.scrollLeft !== scrollLeft) element.scrollTo(scrollLeft, scrollTop)
  }

  #scrolled(element: HTMLElement): void {
    if (this.#isHidden) return
    const { scroll, position } = this
    if (element.scrollTop !== position.scrollTop) this.request = undefined
    const before = position.offset
    position.scrolled(element.scrollTop)
    for (const anchor of scroll.anchors) anchor.distance -= position.offset - before
    if (position.offset !== before) {
      scroll.atTop = position.offset <= 0
      scroll.isJumping = Math.abs(position.offset - before) > this.height
    }
    this.left = Math.abs(element.scrollLeft)
    this.#markEdges(element)
    if (this.#describeWindow() !== this.#window) this.#grid.invalidate()
  }

  #rest(): void {
    const { scroll, position } = this
    if ((position.shift !== 0 && position.syncScrollbarAtRest()) || scroll.isJumping) this.#grid.invalidate()
    scroll.isJumping = false
  }

  /** Says on the scroller whether columns lie beyond its start and its end, for the shadows of pinned ones. */
  #markEdges(element: HTMLElement): void {
    element.toggleAttribute('data-scrolled', this.left > 0)
    element.toggleAttribute('data-more', this.left + this.width < this.#grid.columns.layout.width - 1)
  }

  /** The values of the scroll position that a render depends on. */
  #describeWindow(): string {
    const { position, heights } = this
    const sticky = this.#grid.props.stickyAncestors ? Math.ceil(position.offset / heights.usual) : 0
    const reach = rowsToRender(this.#grid, this.scroll, this.height)
    return [reach, position.shift, Math.floor(this.left / COLUMN_STEP), sticky].join()
  }

  #scrollToColumn(element: HTMLElement, column: ShownColumn): void {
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

  #measure(element: HTMLElement): void {
    this.#levels = this.#grid.columns.layout.levels
    const wasHidden = this.#isHidden
    this.#isHidden = isHidden(element)
    if (wasHidden) this.#restore(element)
    if (element.clientHeight === 0) return
    const height = Math.max(1, element.clientHeight - (this.body?.offsetTop ?? 0))
    const width = element.clientWidth
    if (height === this.height && width === this.width) return
    this.height = height
    this.width = width
    this.#grid.invalidate()
  }

  /** Gives the element the scroll position that the rows were drawn for, and runs what waited for it to show. */
  #restore(element: HTMLElement): void {
    if (this.#isHidden) return
    element.scrollTop = this.position.scrollTop
    element.scrollLeft = this.#grid.rtl ? -this.left : this.left
    this.#grid.invalidate()
  }

  /** The elements of the rows whose height is that of their content. */
  #measuredElements(): HTMLElement[] {
    const measured = this.#grid.frame?.rows.filter(({ height }) => height === undefined) ?? []
    const selector = measured.map(({ index }) => `:scope > [data-row="${index}"]`).join()
    return selector ? [...(this.body?.querySelectorAll<HTMLElement>(selector) ?? [])] : []
  }

  #measureRows(): boolean {
    const grid = this.#grid
    if (this.scroll.outdated === 'rows' || this.#isHidden) return false
    let changed = false
    for (const element of this.#measuredElements()) {
      const row = grid.rows.at(Number(element.dataset.row))
      if (row && this.heights.set(row.index, row, element.offsetHeight)) changed = true
    }
    if (!changed) return false
    this.scroll.outdated = 'heights'
    grid.invalidate()
    return true
  }
}
