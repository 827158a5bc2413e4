import type { ReactNode } from 'react'
import type { Change, SortKey } from 'rowan-grid/model'
import { checkSort, keyOrder } from '#model'
import type { HeaderCell, ShownColumn } from '../../core/contract/columns.ts'
import type { ElementProps } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { MenuSection } from '../../core/contract/plugin.ts'
import type { GridProps } from '../../core/contract/props.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { Controlled } from '../../core/state/controlled.ts'
import { Glyph } from '../../ui/icons.tsx'
import type { MenuItem } from '../../ui/menu-item.ts'
import { same } from '../../ui/same.ts'

type Sort = readonly SortKey[]

function isSortable({ model }: Grid, column: ShownColumn | undefined): column is ShownColumn {
  if (!column || column.isDrawnOnly) return false
  return column.options.sortable !== false && model.headerData(column.number, 'sortable') !== false
}

export class Sorting implements GridPlugin {
  readonly stateProps = ['sort'] as const
  /** The keys that the rows are sorted by: those whose columns exist. */
  applied: Sort = []
  readonly #grid: Grid
  readonly #controlled: Controlled<Sort, Sort>
  #sort: Sort
  /**
   * The columns that have been sorted by. If one is removed later, its key is not reported as a mistake in the props.
   */
  readonly #seenColumns = new Set<string>()
  #needsValidation = false

  constructor(grid: Grid) {
    this.#grid = grid
    this.#sort = grid.props.defaultSort ?? []
    this.#controlled = new Controlled<Sort, Sort>({
      prop: () => grid.props.sort ?? undefined,
      onChange: () => grid.props.onSortChange,
      get: () => this.#sort,
      set: (sort) => {
        this.#sort = sort
        this.#apply(false)
      },
    })
  }

  set(sort: Sort): void {
    this.#controlled.change(sort)
  }

  /**
   * A page's first text comparison loads the locale's collation data, so do one while idle to speed up the first sort.
   */
  listen(): () => void {
    const idle = globalThis.requestIdleCallback?.(() => keyOrder(this.#grid.props.locale)('a', 'b'))
    return () => idle && cancelIdleCallback(idle)
  }

  isSorted(): boolean {
    return this.applied.length > 0
  }

  /** Cycles a column through ascending, descending and unsorted. With `add`, the other sort keys stay. */
  pressHeader(cell: HeaderCell, add: boolean): boolean {
    if (!isSortable(this.#grid, cell.column)) return false
    const column = cell.column.id
    const sort = this.applied === this.#sort ? this.#controlled.latest : this.applied
    const key = sort.find((other) => other.column === column)
    const next = !key ? [{ column }] : key.descending ? [] : [{ column, descending: true }]
    if (!add) this.set(next)
    else this.set(key ? sort.flatMap((other) => (other === key ? next : [other])) : [...sort, ...next])
    return true
  }

  headerMenu(shown: ShownColumn): MenuSection[] {
    if (!isSortable(this.#grid, shown)) return []
    const column = shown.id
    const { labels } = this.#grid
    const key = this.applied.find((other) => other.column === column)
    const item = (label: string, descending: boolean): MenuItem => ({
      label,
      checked: key !== undefined && Boolean(key.descending) === descending,
      run: () => this.set([descending ? { column, descending } : { column }]),
    })
    const clear = { label: labels.clearSort, disabled: !this.isSorted(), run: () => this.set([]) }
    return [[1, [item(labels.sortAscending, false), item(labels.sortDescending, true), clear]]]
  }

  headerState(): unknown[] {
    return [this.applied]
  }

  decorateHeader(attributes: ElementProps, cell: HeaderCell): void {
    attributes['aria-sort'] = this.#directionOf(cell)
  }

  drawAfterLabel(cell: HeaderCell): ReactNode {
    const direction = this.#directionOf(cell)
    const rank = this.applied.findIndex((key) => key.column === cell.column?.id) + 1
    return (
      direction && (
        <span className="rowan-sort" data-rank={this.applied.length > 1 ? rank : undefined} aria-hidden>
          <Glyph name={direction} />
        </span>
      )
    )
  }

  sync(previous: GridProps | undefined): void {
    const { model, locale } = this.#grid.props
    if (model !== previous?.model) this.applied = []
    this.#controlled.sync()
    if (model !== previous?.model || locale !== previous.locale) this.#apply(true)
  }

  follow(change: Change<GridNode>): void {
    if (change.type === 'columns' || change.type === 'reset' || change.type === 'insert') this.#needsValidation = true
  }

  commit(): void {
    if (this.#needsValidation && this.#sort.length > 0) this.#apply(false)
    this.#needsValidation = false
  }

  #directionOf({ column }: HeaderCell): 'ascending' | 'descending' | undefined {
    const key = this.applied.find((other) => other.column === column?.id)
    return key && (key.descending ? 'descending' : 'ascending')
  }

  #apply(force: boolean): void {
    const grid = this.#grid
    const sort = this.#sort
    const keys: Sort = Array.isArray(sort) ? sort : []
    const known = keys.filter((key) => grid.columns.numberOf(key?.column) >= 0)
    for (const key of known) this.#seenColumns.add(key.column)
    // Inferred columns arrive with the first rows, so an unknown column is not an error until then.
    const toValidate = grid.source.rowCount(null) > 0 ? keys.filter((key) => !this.#seenColumns.has(key?.column)) : []
    grid.guard('sort', () => checkSort(grid.source, keys === sort ? toValidate : sort))
    const changed = !same(known, this.applied)
    this.applied = known.length === keys.length ? keys : known
    grid.arranging.request({ sort: known })
    if (!changed && !(force && known.length > 0)) return
    grid.viewport.dropAnchors()
    grid.guard('setSort', () => grid.arranging.model?.setSort(known, grid.props.locale))
  }
}
