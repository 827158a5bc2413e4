import { ItemModel } from 'rowan-grid/model'
import { ancestors, type VisibleRow } from '#model'
import type { HeaderCell, ShownColumn } from '../columns/layout.ts'
import { cellOf } from '../grid/cell.ts'
import type { Feature, Grid, GridProps } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import { same } from '../grid/same.ts'
import type { Focus } from '../grid/state.ts'

/** The grid's one tab stop among the rows. Without a `column`, it is the whole row. */
export interface Current {
  row: VisibleRow<GridNode>
  column: ShownColumn | undefined
}

/** Knows the current row and cell, and keeps the DOM's focus on it. */
export class FocusKeeper implements Feature {
  /** Whether the DOM's focus is in the grid, or was until its element was taken away. */
  within = false
  readonly #grid: Grid
  #requested = false
  /** Where the focus last was, for when its row or column goes away. */
  #lastIndex = 0
  #lastPlace = 0
  #statusRow: number | undefined
  #reported: unknown[] = []
  /** A focus whose row may go, or has gone, without surprising anybody. */
  #excused: Focus | undefined
  /** The focus if its row showed at the last render, with the model's revision then. */
  #seen: { focus: Focus; revision: number } | undefined
  /** A focus whose row somebody else's change has hidden. */
  #displaced: Focus | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** The focused row, or the nearest when that is out of sight. Before any has had the focus, the first on screen. */
  get current(): Current | undefined {
    const grid = this.#grid
    const { focus } = grid.state
    const row = grid.rows.at(Math.min(focus ? this.#indexOf(focus) : this.#firstIndex(), grid.rows.count - 1))
    if (!row) return undefined
    const { byId, columns } = grid.columns.layout
    const onCells = focus ? focus.column !== null : grid.props.editable
    if (grid.isTree || row.node === undefined || !(onCells || grid.selection.mode === 'cells'))
      return { row, column: undefined }
    return { row, column: byId.get(focus?.column as string) ?? columns[Math.min(this.#lastPlace, columns.length - 1)] }
  }

  /** The header cell that is the tab stop instead, as it is in a grid without rows. */
  get header(): HeaderCell | undefined {
    const { state, columns, rows } = this.#grid
    if (state.header === undefined && rows.count > 0) return undefined
    const { header } = columns.layout
    const at = (cell: HeaderCell): boolean => cell.last >= this.#lastPlace
    const heads = (cell: HeaderCell): boolean => `span ${cell.heading?.column}` === state.header
    return header.find((cell) => cell.key === state.header) ?? header.find(heads) ?? header.find(at) ?? header.at(-1)
  }

  /** Moves the focus to a row on screen, and scrolls there. */
  toRow({ node, parent }: VisibleRow<GridNode>, column: string | null, scroll = true): void {
    const grid = this.#grid
    if (node !== undefined) this.to({ row: grid.refer(node), column }, scroll)
    else this.to({ row: parent === null ? null : grid.refer(parent), status: true, column }, scroll)
  }

  to(focus: Focus, scroll: boolean | 'centre' = true): void {
    const grid = this.#grid
    if (focus.row?.id !== grid.state.focus?.row?.id) grid.model.hold(undefined)
    grid.set({ focus, header: undefined })
    this.#requested ||= this.within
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

  /** Scrolls back to the focused cell. */
  show(): void {
    const { state, viewport } = this.#grid
    const { focus } = state
    if (focus && this.#exactIndex(focus) >= 0) viewport.show(() => this.#exactIndex(focus), focus.column)
  }

  /** Withdraws a request for the DOM's focus. */
  letGo(): void {
    this.#requested = false
  }

  /** Whether the current row only stands in for the focused one, which is on its way into sight or is lost. */
  get isStandIn(): boolean {
    const { state, viewport } = this.#grid
    return this.isLost || (state.focus !== undefined && viewport.isWaiting && this.#exactIndex(state.focus) < 0)
  }

  /** Whether the focused row went while somebody was on it. Until they move, nothing that they press is for another. */
  get isLost(): boolean {
    const grid = this.#grid
    const { focus } = grid.state
    const canWrite = grid.props.editable || grid.props.draggable
    if (!canWrite || !focus?.row || focus.status || focus === this.#excused) return false
    return focus === this.#displaced ? this.#exactIndex(focus) < 0 : grid.resolve(focus.row) === undefined
  }

  /** If this write hides the focused row, that is no surprise. */
  noteOwnWrite(): void {
    this.#seen = undefined
  }

  /** Says that the focused row is expected to go, after which the row that takes its place is as good. */
  excuse(): void {
    this.#excused = this.#grid.state.focus
  }

  sync(previous: GridProps | undefined): void {
    const { props, state } = this.#grid
    if (props.model !== previous?.model && !state.editing) this.excuse()
  }

  commit(): void {
    const grid = this.#grid
    const { element, state } = grid
    const { current, header } = this
    if (state.focus && current) this.#lastIndex = current.row.index
    // The rows that Load more brings take its place, and the first of them its focus.
    if (state.focus?.status && current && this.#statusRow !== undefined && current.row.row > this.#statusRow) {
      const first = grid.model.child(current.row.parent, this.#statusRow)
      if (first !== undefined) this.to({ row: grid.refer(first), column: null })
    }
    this.#statusRow = grid.state.focus?.status ? current?.row.row : undefined
    this.#lastPlace = header?.first ?? current?.column?.place ?? this.#lastPlace
    this.#report(state.focus && current)
    const revision = ItemModel.revisionOf(grid.source)
    const isShown = state.focus && this.#exactIndex(state.focus) >= 0
    if (!isShown && this.#seen?.focus === state.focus && this.#seen?.revision !== revision)
      this.#displaced = state.focus
    this.#seen = isShown && state.focus ? { focus: state.focus, revision } : undefined
    if (!this.within && !state.menu && !state.editing && !state.lostDraft && this.isLost) this.excuse()
    if (!element || state.menu || state.question) return
    const requested = this.#requested
    this.#requested = false
    const active = (element.getRootNode() as Document).activeElement
    // React sends no events during a commit, which is when a closing dialog gives the focus back.
    if (element.contains(active)) this.within = true
    const lost = this.within && (active === null || active === element.ownerDocument.body)
    // A link or a button in a cell keeps the focus that it has.
    const astray = element.contains(active) && active?.matches('[data-row], [data-column], [data-header], [data-rowan]')
    if (!requested && !lost && !astray) return
    const editor = element.querySelector('[data-editor]')
    if (editor?.contains(active)) return
    const stop =
      editor?.querySelector<HTMLElement>('input, select, textarea, button, [tabindex]') ??
      element.querySelector<HTMLElement>('[data-current]')
    ;(stop ?? element).focus({ preventScroll: true })
  }

  #report(current: Current | undefined): void {
    const { props, source } = this.#grid
    const node = current?.row.node
    const column = current?.column?.number ?? 0
    const place = node === undefined ? [] : [node, column, source.parent(node), current?.row.row]
    if (same(place, this.#reported, 1)) return
    this.#reported = place
    props.onFocusChange?.(node === undefined ? undefined : cellOf(source, node, column))
  }

  #firstIndex(): number {
    const { viewport, rows, state, model } = this.#grid
    const first = viewport.heights.indexAt(viewport.position.offset + viewport.heights.usual / 2, rows.count)
    if (state.selected.all || state.selected.exceptions.size === 0) return first
    for (const { node, index } of rows.slice(first, first + viewport.pageRows)) {
      if (node !== undefined && state.selected.has(model.id(node))) return index
    }
    return first
  }

  #exactIndex({ row, status }: Focus): number {
    const grid = this.#grid
    const node = row && grid.resolve(row)
    if (node === undefined) return -1
    return status ? grid.rows.statusIndexOf(node) : grid.rows.indexOf(node as GridNode)
  }

  #indexOf(focus: Focus): number {
    const grid = this.#grid
    const index = this.#exactIndex(focus)
    if (index >= 0) return index
    const node = focus.row && grid.resolve(focus.row)
    if (node === undefined || node === null || focus.status || grid.model.row(node) < 0) return this.#lastIndex
    // Inside a closed branch: that branch.
    const path = ancestors(grid.source, node)
    const closed = path
      .slice(path.indexOf(grid.rows.root as GridNode) + 1)
      .find((above, depth) => !grid.rows.isOpen(above, depth))
    return Math.max(0, closed === undefined ? 0 : grid.rows.indexOf(closed))
  }
}
