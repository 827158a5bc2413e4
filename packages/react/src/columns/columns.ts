import type { Change } from 'rowan-grid/model'
import { columnIds } from '#model'
import { Controlled } from '../grid/controlled.ts'
import type { Feature, Grid, GridProps } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import { remembering, same } from '../grid/same.ts'
import type { GridState } from '../grid/state.ts'
import type { Heading } from './header-tree.ts'
import type { HeaderCell } from './layout.ts'
import { type Layout, LEAST_WIDTH, layOut, type ShownColumn } from './layout.ts'
import { checkView, EMPTY_VIEW, type GridView } from './view.ts'

const NARROW = 600

/** The columns as shown, and what people can do to them. */
export class Columns implements Feature {
  readonly #grid: Grid
  readonly #view: Controlled<GridView, GridView>
  #generation = 0
  readonly #layOut = remembering(
    (_generation: number, view: GridView, resizing: GridState['resizing'], pinLimit: number) => {
      const { props, labels } = this.#grid
      const shown = resizing ? { ...view, widths: { ...view.widths, [resizing.column]: resizing.width } } : view
      return layOut(props, shown, labels.total, pinLimit)
    },
  )

  constructor(grid: Grid) {
    this.#grid = grid
    this.#view = new Controlled<GridView, GridView>({
      prop: () => grid.props.view ?? undefined,
      onChange: () => grid.props.onViewChange,
      parse: (view) => this.#read(view),
      format: (view) => view,
      equal: same,
      get: () => grid.state.view,
      set: (view) => grid.set({ view }),
    })
  }

  get layout(): Layout {
    const { state, viewport } = this.#grid
    const pinLimit = viewport.width < NARROW ? Math.round(viewport.width / 2) : Number.POSITIVE_INFINITY
    return this.#layOut(this.#generation, state.view, state.resizing, pinLimit)
  }

  /** A column's number in the model, hidden or not; -1 when there is none. */
  numberOf(id: string): number {
    return columnIds(this.#grid.source).indexOf(id)
  }

  forget(): void {
    this.#generation++
    this.#grid.invalidate()
  }

  resize(column: ShownColumn, width: number): void {
    this.#change({ widths: { ...this.#view.latest.widths, [column.id]: Math.max(LEAST_WIDTH, Math.round(width)) } })
  }

  /** The width on screen, which `flex` may have grown. */
  widthOf(column: ShownColumn): number {
    return this.#cells(column)[0]?.offsetWidth || column.width
  }

  /** Sizes a column to its header and the rows that are in the DOM. */
  fit(column: ShownColumn): void {
    const cells = this.#cells(column)
    for (const cell of cells) cell.style.width = 'max-content'
    const widest = cells.reduce((width, cell) => Math.max(width, cell.offsetWidth), 0)
    for (const cell of cells) cell.style.width = ''
    if (widest > 0) this.resize(column, widest + 2)
  }

  /** Whether a column can go to this place: among its own pinned group, and not under nested headers. */
  canMove(column: ShownColumn, place: number): boolean {
    const other = this.layout.columns[place]
    return !this.#grid.source.columnTree && other !== undefined && other !== column && other.pinned === column.pinned
  }

  move(column: ShownColumn, place: number): void {
    if (!this.canMove(column, place)) return
    const shown = this.layout.columns
      .map(({ id }) => id)
      .toSpliced(column.place, 1)
      .toSpliced(place, 0, column.id)
    this.#change({ order: [...new Set([...shown, ...(this.#view.latest.order ?? [])])] })
  }

  pin(column: ShownColumn, side: 'start' | 'end' | false): void {
    this.#change({ pinned: { ...this.#view.latest.pinned, [column.id]: side } })
  }

  setHidden(id: string, hidden: boolean): void {
    this.#list('hidden', id, hidden)
  }

  /** A click, or Enter: sorts by a column, and opens or closes a spanning header. */
  press({ column, heading }: HeaderCell, add: boolean): void {
    if (column) this.#grid.arranging.cycleSort(column.id, add)
    else if (heading) this.toggleHeading(heading)
  }

  toggleHeading(heading: Heading): void {
    const { source } = this.#grid
    if (!heading.open && source.columnTree?.canFetchMore(heading.node)) void source.columnTree.fetchMore(heading.node)
    this.#list('collapsed', source.columnId(heading.column), heading.open === true)
  }

  reset(): void {
    this.#view.change(EMPTY_VIEW)
  }

  sync(previous: GridProps | undefined): void {
    const { props } = this.#grid
    if (!previous && props.defaultView) this.#grid.set({ view: this.#read(props.defaultView) })
    this.#view.sync()
    if (previous && (['columns', 'defaultColumn', 'labels'] as const).some((key) => !same(props[key], previous[key])))
      this.#generation++
  }

  follow(change: Change<GridNode>): void {
    if (change.type === 'header' || change.type === 'columns' || change.type === 'reset') this.#generation++
  }

  #read(view: GridView): GridView {
    return this.#grid.guard('view', () => checkView(view)) ?? EMPTY_VIEW
  }

  #cells(column: ShownColumn): HTMLElement[] {
    return [...(this.#grid.element?.querySelectorAll<HTMLElement>(`[data-column="${column.place}"]`) ?? [])]
  }

  #list(key: 'hidden' | 'collapsed', id: string, included: boolean): void {
    const others = (this.#view.latest[key] ?? []).filter((other) => other !== id)
    this.#change({ [key]: included ? [...others, id] : others })
  }

  #change(part: Partial<GridView>): void {
    this.#view.change({ ...this.#view.latest, ...part })
  }
}
