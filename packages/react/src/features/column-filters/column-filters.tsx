import type { KeyboardEvent, MouseEvent, ReactNode } from 'react'
import type { Change, ColumnFilter } from 'rowan-grid/model'
import { columnTest, messageOf, splitColumnFilters } from '#model'
import type { GridView, HeaderCell, ShownColumn } from '../../core/contract/columns.ts'
import type { ElementProps } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { MenuSection } from '../../core/contract/plugin.ts'
import type { GridProps } from '../../core/contract/props.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { Controlled } from '../../core/state/controlled.ts'
import { Glyph } from '../../ui/icons.tsx'
import { isTyping } from '../../ui/keys.ts'
import { LinkButton } from '../../ui/link-button.tsx'
import { same } from '../../ui/same.ts'
import { FILTER_SLICE_MS } from '../arranging/arranging.ts'
import type * as Controls from './controls.tsx'
import { hasTests } from './has-tests.ts'
import type { FilterStore } from './state.ts'

type Filters = readonly ColumnFilter[]

const BUTTON_WIDTH = 20
const FUNNEL = 'M3 3.8h10L9.3 8.3v3.4l-2.6 1.2V8.3z'

/** The panel and the chips, once any grid on the page has fetched them. */
let controls: typeof Controls | undefined

export class ColumnFilters implements GridPlugin, FilterStore {
  readonly stateProps = ['columnFilters'] as const
  readonly headerKeys: GridPlugin['headerKeys'] = {
    'Mod+Enter': (_, { column }) => this.isOffered(column) && this.open(column),
  }
  /** The filters in force: those that are valid and test something. */
  applied: Filters = []
  readonly #grid: Grid
  readonly #controlled: Controlled<Filters, Filters>
  #filters: Filters
  /**
   * The columns that have been filtered. If one is removed later, its filter is not reported as a mistake in the props.
   */
  readonly #seenColumns = new Set<string>()
  /** The model that the filters in `applied` were last given to. */
  #narrowed: unknown
  #needsValidation = false
  #scrollsToTop = false
  /** False until this grid has mounted and asked for `controls`. Before that it must draw what a server drew. */
  #hasFetched = false

  constructor(grid: Grid) {
    this.#grid = grid
    this.#filters = grid.props.defaultColumnFilters ?? []
    this.#controlled = new Controlled<Filters, Filters>({
      prop: () => grid.props.columnFilters ?? undefined,
      onChange: () => grid.props.onColumnFiltersChange,
      get: () => this.#filters,
      set: (filters) => {
        this.#filters = filters
        this.#apply()
      },
    })
  }

  /** The filters that the next change starts from. They include invalid ones, so that a change does not drop those. */
  get latest(): Filters {
    const { latest } = this.#controlled
    return Array.isArray(latest) ? latest : []
  }

  set(filters: Filters): void {
    this.#controlled.change(filters)
  }

  /**
   * Clears one column's filters, or all. The button that was pressed disappears with them, so the grid takes the focus.
   */
  clear(column?: string): void {
    this.set(column === undefined ? [] : this.latest.filter((filter) => filter?.column !== column))
    this.#grid.focus.take()
  }

  isOffered(column: ShownColumn | undefined): column is ShownColumn {
    const { props, model } = this.#grid
    if (!props.filterable || !column || column.isDrawnOnly) return false
    return column.options.filterable !== false && model.headerData(column.number, 'filterable') !== false
  }

  /** Opens a column's panel, by default under its header. */
  open({ id: column }: ShownColumn, anchor?: Element): void {
    this.#grid.set({ filterPanel: { column, anchor, waitingKeys: [] } })
    this.#fetchControls()
  }

  sync(previous: GridProps | undefined): void {
    this.#controlled.sync()
    const { props, columns } = this.#grid
    if (props.model !== previous?.model) this.#apply()
    if (previous && props.filterable !== previous.filterable) columns.changed()
  }

  /** Makes room for the button in the columns whose width nobody has set. */
  changeColumns(columns: ShownColumn[], { widths = {} }: GridView): void {
    for (const column of columns)
      if (column.options.width === undefined && !Object.hasOwn(widths, column.id) && this.isOffered(column))
        column.width += BUTTON_WIDTH
  }

  follow({ type }: Change<GridNode>): void {
    if (type === 'columns' || type === 'reset' || type === 'insert') this.#needsValidation = true
    if (type !== 'reset' || !this.#scrollsToTop) return
    this.#scrollsToTop = false
    this.#grid.viewport.toTop()
  }

  commit(): void {
    if (this.#needsValidation && this.#filters.length > 0) this.#apply()
    this.#needsValidation = false
    const grid = this.#grid
    const panel = grid.state.filterPanel
    if (panel && !this.isOffered(grid.columns.layout.byId.get(panel.column))) grid.set({ filterPanel: undefined })
    if (this.#clearAllLabel && !this.#hasFetched) this.#fetchControls()
  }

  hasPopup(): unknown {
    return controls && this.#grid.state.filterPanel
  }

  /** Queues the keys that are pressed before the panel has the focus. The panel replays them in order. */
  captureKey(key: string, event: KeyboardEvent): boolean {
    const grid = this.#grid
    const panel = grid.state.filterPanel
    if (!panel || !(isTyping(event) || /^(Shift\+)?[A-Z][a-z]\w+$/.test(key))) return false
    if (key === 'Escape') grid.set({ filterPanel: undefined })
    else grid.set({ filterPanel: { ...panel, waitingKeys: [...panel.waitingKeys, event.nativeEvent] } })
    return true
  }

  onHeaderEvent({ type }: MouseEvent, cell: HeaderCell, part: string | undefined): boolean {
    const grid = this.#grid
    const { column } = cell
    if (part !== 'filter' || !column) return false
    const isOpen = grid.state.filterPanel?.column === column.id
    if (type !== 'click') return isOpen
    if (isOpen) grid.set({ filterPanel: undefined })
    else if (grid.finishInput()) {
      grid.focus.toHeader(cell, false)
      // Key presses wait for the tools, so opening must too, or the panel might get later keys before earlier ones.
      grid.tools.run(() => this.open(column))
    }
    return true
  }

  headerMenu(column: ShownColumn): MenuSection[] {
    const { labels } = this.#grid
    const all = this.#clearAllLabel
    const own = [
      { label: labels.openFilter, run: () => this.open(column) },
      { label: labels.clearFilter, disabled: !this.#isActive(column), run: () => this.clear(column.id) },
    ]
    return [
      [2, this.isOffered(column) ? own : []],
      [2.1, all && this.#activeCount > Number(this.#isActive(column)) ? [{ label: all, run: () => this.clear() }] : []],
    ]
  }

  headerState(): unknown[] {
    const { props, state } = this.#grid
    return [this.applied, props.filterable, state.filterPanel?.column]
  }

  decorateHeader(attributes: ElementProps, { column }: HeaderCell): void {
    if (this.isOffered(column)) attributes['aria-keyshortcuts'] = 'Control+Enter'
    if (this.#isActive(column)) attributes['aria-description'] = this.#grid.labels.filtered
  }

  drawHeaderControls({ column }: HeaderCell): ReactNode {
    const { labels, state } = this.#grid
    return (
      this.isOffered(column) && (
        <span
          className="rowan-header-filter"
          data-part="filter"
          data-active={this.#isActive(column) ? '' : undefined}
          data-open={state.filterPanel?.column === column.id ? '' : undefined}
          title={labels.openFilter}
          aria-hidden
        >
          <Glyph path={FUNNEL} />
        </span>
      )
    )
  }

  drawAbove(): ReactNode {
    const label = this.#clearAllLabel
    return (
      label && (
        <div className="rowan-filter-bar">
          <Glyph path={FUNNEL} />
          {this.#hasFetched && controls && <controls.Chips grid={this.#grid} filters={this} />}
          <LinkButton label={label} run={() => this.clear()} />
        </div>
      )
    )
  }

  drawOverlay(): ReactNode {
    const grid = this.#grid
    const panel = grid.state.filterPanel
    const column = panel && grid.columns.layout.byId.get(panel.column)
    return (
      controls && column && <controls.Panel key={column.id} grid={grid} filters={this} column={column} opened={panel} />
    )
  }

  emptyText(): ReactNode {
    const grid = this.#grid
    const label = this.#clearAllLabel
    const text = label && grid.arranging.emptyText()
    return (
      text && (
        <>
          <span>{text}</span> <LinkButton label={label} run={() => this.clear()} />
        </>
      )
    )
  }

  /** How many columns are filtered. */
  get #activeCount(): number {
    return new Set(this.applied.map(({ column }) => column)).size
  }

  /** The label of the button that clears all filters. It is `undefined` if there is no such button. */
  get #clearAllLabel(): string | undefined {
    const { props, labels } = this.#grid
    return props.filterable && this.applied.length > 0 ? labels.clearFilters(this.#activeCount) : undefined
  }

  #isActive(column: ShownColumn | undefined): boolean {
    return this.applied.some((filter) => filter.column === column?.id)
  }

  #fetchControls(): void {
    const grid = this.#grid
    this.#hasFetched = true
    if (controls) return void grid.invalidate()
    import('./controls.tsx').then(
      (fetched) => {
        controls = fetched
        grid.invalidate()
      },
      (error) => {
        if (grid.state.filterPanel) grid.notify(grid.labels.loadFailed(messageOf(error)), 'error')
        grid.set({ filterPanel: undefined })
      },
    )
  }

  #apply(): void {
    const grid = this.#grid
    const { source, arranging } = grid
    const { model } = arranging
    const filters = this.#filters
    const valid = splitColumnFilters(source, filters).valid.filter(hasTests)
    const isFresh = model !== this.#narrowed
    const changed = !same(valid, this.applied, 6)
    for (const { column } of valid) this.#seenColumns.add(column)
    this.#narrowed = model
    if (changed) {
      this.#scrollsToTop = !isFresh && valid.length > 0
      this.applied = valid
      arranging.request({ columnFilters: valid })
    }
    // Inferred columns arrive with the first rows, so an unknown column is not an error until then.
    const mayWait = (filter: ColumnFilter): boolean =>
      grid.columns.numberOf(filter?.column) < 0 &&
      (source.rowCount(null) === 0 || this.#seenColumns.has(filter?.column))
    const slice = isFresh ? Number.POSITIVE_INFINITY : FILTER_SLICE_MS
    if (isFresh) grid.problems.delete('setColumnFilters')
    if (isFresh ? valid.length > 0 : changed)
      grid.guard('setColumnFilters', () => model?.setFilters({ narrowing: columnTest(valid) }, slice))
    grid.guard('columnFilters', () => {
      const toValidate = Array.isArray(filters) ? filters.filter((filter) => !mayWait(filter)) : filters
      const { messages } = splitColumnFilters(source, toValidate)
      if (messages.length > 0) throw new Error(messages.join('\n'))
    })
  }
}
