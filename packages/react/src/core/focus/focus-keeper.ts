import { ItemModel } from 'rowan-grid/model'
import type { IdChange } from '#model'
import { ancestors } from '#model'
import { activeElementNear, isFocusLost, isHidden } from '../../ui/dom.ts'
import { same } from '../../ui/same.ts'
import { cellOf } from '../cells/cell.ts'
import type { HeaderCell } from '../contract/columns.ts'
import type { Scroll } from '../contract/frame.ts'
import type { Grid, GridPlugin } from '../contract/grid.ts'
import type { Position } from '../contract/input.ts'
import type { GridProps } from '../contract/props.ts'
import type { GridNode, Row } from '../contract/rows.ts'
import type { Focus } from '../contract/state.ts'
import { isGridPart, ownElement } from '../pointer/hit.ts'

/** Knows the current row and cell, and keeps the DOM's focus on it. */
export class FocusKeeper implements GridPlugin {
  /** Whether the DOM's focus is in the grid, or was until its element was taken away. */
  within = false
  readonly #grid: Grid
  #requested = false
  /** Where the focus last was, for when its row or column goes away. */
  #lastIndex = 0
  #lastPlace = 0
  /** The place among its siblings that the focused status row had at the last render. */
  #statusRow: number | undefined
  #reported: unknown[] = []
  /** The focus, while its row is being removed on purpose. */
  #expectedToGo: Focus | undefined
  /** The focus if its row showed at the last render, with the model's revision then. */
  #seen: { focus: Focus; revision: number } | undefined
  /** The focus, if its row was hidden by a change that did not come from this grid. */
  #displaced: Focus | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /**
   * The grid's one tab stop. It is the focused row, or the nearest row if that is hidden. Until a row has had the
   * focus, it is the first row on screen.
   */
  get current(): Position | undefined {
    return this.currentAt(this.#grid.viewport.scroll)
  }

  currentAt(scroll: Scroll): Position | undefined {
    const grid = this.#grid
    const { focus } = grid.state
    const row = grid.rows.at(Math.min(focus ? this.#indexOf(focus) : this.#firstIndex(scroll), grid.rows.count - 1))
    if (!row) return undefined
    const { byId, columns } = grid.columns.layout
    const onCells = focus ? focus.column !== null : grid.ask('isEditable')
    if (grid.isTree || !grid.rows.hasCells(row) || !(onCells || grid.ask('focusesCellsOnly')))
      return { row, column: undefined }
    return { row, column: byId.get(focus?.column as string) ?? columns[Math.min(this.#lastPlace, columns.length - 1)] }
  }

  /** The header cell that is the tab stop, if the focus is in the header or the grid has no rows. */
  get header(): HeaderCell | undefined {
    const { state, columns, rows } = this.#grid
    if (state.header === undefined && rows.count > 0) return undefined
    const { header } = columns.layout
    const at = (cell: HeaderCell): boolean => cell.last >= this.#lastPlace
    const heads = (cell: HeaderCell): boolean => `span ${cell.heading?.column}` === state.header
    return header.find((cell) => cell.key === state.header) ?? header.find(heads) ?? header.find(at) ?? header.at(-1)
  }

  /** Moves the focus to a row on screen, and scrolls there. */
  toRow(row: Row, column: string | null, scroll = true): void {
    const grid = this.#grid
    const { node, parent } = row
    if (node !== undefined) return void this.to({ row: grid.refer(node), column }, scroll)
    const index = grid.loader.isPlaceholder(row) ? row.index : undefined
    this.to({ row: parent === null ? null : grid.refer(parent), kind: row.kind ?? 'status', index, column }, scroll)
  }

  to(focus: Focus, scroll: boolean | 'centre' = true): void {
    const grid = this.#grid
    if (focus.row?.id !== grid.state.focus?.row?.id) grid.all('hold', undefined)
    grid.set({ focus, header: undefined })
    this.#statusRow = undefined
    this.#requested ||= this.within && !this.#isElsewhere()
    if (scroll) grid.viewport.show(() => this.#exactIndex(focus), focus.column, scroll === 'centre')
  }

  toHeader(cell: HeaderCell, scroll = true): void {
    const grid = this.#grid
    this.#lastPlace = cell.first
    grid.set({ header: cell.key })
    const now = grid.columns.layout.header.find(({ key }) => key === cell.key) ?? cell
    if (scroll) grid.viewport.show(() => -1, grid.columns.layout.columns[now.first]?.id)
    this.take()
  }

  /** Brings the DOM's focus to the tab stop, from wherever it is. */
  take(): void {
    this.#requested = true
    this.#grid.invalidate()
  }

  /** Cancels a `take` that has not been carried out yet. */
  cancelTake(): void {
    this.#requested = false
  }

  /** Scrolls back to the focused cell. */
  show(): void {
    const { state, viewport } = this.#grid
    const { focus } = state
    if (focus && this.#exactIndex(focus) >= 0) viewport.show(() => this.#exactIndex(focus), focus.column)
  }

  /** Whether the current row is only a substitute for the focused row, which is not shown yet or has been removed. */
  get isStandIn(): boolean {
    const { state, viewport } = this.#grid
    return this.isLost || Boolean(state.focus && viewport.request && this.#exactIndex(state.focus) < 0)
  }

  /**
   * Whether the focused row was removed from under the user. Until they move, their keys must not act on another row.
   */
  get isLost(): boolean {
    const grid = this.#grid
    const { focus } = grid.state
    if (!focus?.row || focus.kind || focus === this.#expectedToGo || !grid.ask('isWritable')) return false
    return focus === this.#displaced ? this.#exactIndex(focus) < 0 : grid.resolve(focus.row) === undefined
  }

  /** If this grid's own write hides the focused row, the row does not count as lost. */
  noteOwnWrite(): void {
    this.#seen = undefined
  }

  /** Notes that the focused row is being removed on purpose, so the focus may pass to the row that takes its place. */
  expectRemoval(): void {
    this.#expectedToGo = this.#grid.state.focus
  }

  sync(previous: GridProps | undefined): void {
    const grid = this.#grid
    if (grid.props.model !== previous?.model && !grid.ask('isEditing')) this.expectRemoval()
  }

  changeId({ from, to }: IdChange): void {
    const row = this.#grid.state.focus?.row
    if (row?.id === from) row.id = to
  }

  commit(): void {
    const grid = this.#grid
    const { state } = grid
    const { current, header } = this
    if (state.focus && current) this.#lastIndex = current.row.index
    this.#followLoadedRow(current)
    this.#lastPlace = header?.first ?? current?.column?.place ?? this.#lastPlace
    const revision = ItemModel.revisionOf(grid.source)
    const isShown = state.focus && this.#exactIndex(state.focus) >= 0
    // While a filter is at work, the focused row may yet turn up.
    if (isShown || !grid.ask('isBusy')) this.#report(state.focus && current)
    if (!isShown && this.#seen?.focus === state.focus && this.#seen?.revision !== revision)
      this.#displaced = state.focus
    this.#seen = isShown && state.focus ? { focus: state.focus, revision } : undefined
    if (grid.ask('hasPopup')) return
    if (!this.within && this.isLost && !grid.ask('isEditing') && !grid.ask('awaitsRow')) this.expectRemoval()
    if (grid.element) this.#focusElement(grid.element)
  }

  /** When a focused status row is replaced by the rows that have loaded, the focus goes to the first of them. */
  #followLoadedRow(current: Position | undefined): void {
    const grid = this.#grid
    const { focus } = grid.state
    const before = this.#statusRow
    this.#statusRow = undefined
    if (focus?.kind !== 'status' || !current) return
    const { node, row } = current.row
    const parent = focus.row && grid.resolve(focus.row)
    const isMore = focus.index === undefined
    const firstNew = before === undefined || parent === undefined ? undefined : grid.model.child(parent, before)
    const loaded = isMore ? firstNew : node
    // A row that has taken the place of the status row needs no scrolling.
    if (loaded !== undefined)
      this.to({ row: grid.refer(loaded), column: isMore ? null : focus.column }, node === undefined)
    else if (node === undefined) this.#statusRow = row
  }

  /**
   * Whether the DOM's focus is outside the grid. `within` cannot tell, because it stays true in a cell's portal, and
   * when hiding the grid removes the focus without an event.
   */
  #isElsewhere(): boolean {
    const { element } = this.#grid
    return !element || !(isFocusLost(element) || element.parentNode?.contains(activeElementNear(element)))
  }

  #focusElement(element: HTMLElement): void {
    const requested = this.#requested
    // Nothing that is hidden can take the focus, so the request waits.
    if (requested && isHidden(element)) return
    this.#requested = false
    const active = activeElementNear(element)
    // React sends no events during a commit, which is when a closing dialog gives the focus back.
    if (element.contains(active)) this.within = true
    const lost = this.within && isFocusLost(element)
    // A link, a button or another grid in a cell keeps the focus that it has.
    if (!requested && !lost && !isGridPart(this.#grid, active)) return
    const editor = ownElement(element, '[data-editor]')
    if (editor?.contains(active)) return
    const stop =
      editor?.querySelector<HTMLElement>('input, select, textarea, button, [tabindex]') ??
      ownElement(element, '[data-current]')
    ;(stop ?? element).focus({ preventScroll: true })
  }

  #report(current: Position | undefined): void {
    const { props, model, rows } = this.#grid
    const node = current && rows.kindOf(current.row) === 'node' ? current.row.node : undefined
    const column = current?.column?.number ?? 0
    const place = node === undefined ? [] : [node, column, model.parent(node), current?.row.row]
    if (same(place, this.#reported, 1)) return
    this.#reported = place
    props.onFocusChange?.(node === undefined ? undefined : cellOf(model, node, column))
  }

  #firstIndex({ heights, position }: Scroll): number {
    const grid = this.#grid
    const first = heights.indexAt(position.offset + heights.usual / 2, grid.rows.count)
    return grid.ask('firstTabStop', first)?.index ?? first
  }

  #exactIndex({ row, kind, index }: Focus): number {
    const grid = this.#grid
    const node = row && grid.resolve(row)
    if (node === undefined) return -1
    if (!kind) return grid.rows.indexOf(node as GridNode)
    return index ?? grid.rows.indexOfRow({ node: undefined, parent: node, kind: kind === 'status' ? undefined : kind })
  }

  #indexOf(focus: Focus): number {
    const grid = this.#grid
    const index = this.#exactIndex(focus)
    if (index >= 0) return index
    const node = focus.row && grid.resolve(focus.row)
    if (node === undefined || node === null || focus.kind === 'status' || grid.model.row(node) < 0)
      return this.#lastIndex
    // A row inside a closed branch falls back to that branch. An added row that has gone falls back to the row that it
    // belonged to.
    const path = ancestors(grid.model, node)
    const closed = path
      .slice(path.indexOf(grid.rows.root as GridNode) + 1)
      .find((above, depth) => !grid.rows.isOpen(above, depth))
    return Math.max(0, grid.rows.indexOf(closed ?? node))
  }
}
