import type { MouseEvent, ReactNode } from 'react'
import type { GridView, HeaderCell, Heading, ShownColumn } from '../../core/contract/columns.ts'
import { EMPTY_VIEW } from '../../core/contract/columns.ts'
import type { ElementProps } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridState } from '../../core/contract/state.ts'
import { Controlled } from '../../core/state/controlled.ts'
import { whilePressed } from '../../core/tools/while-pressed.ts'
import type { Anchor } from '../../ui/floating.ts'
import { Glyph } from '../../ui/icons.tsx'
import { memoizeLast } from '../../ui/same.ts'
import { checkView } from './check-view.ts'

/** Owns the grid's `view` state, and draws the controls of the header cells. */
export class ColumnControls implements GridPlugin {
  readonly stateProps = ['view'] as const
  readonly view: Controlled<GridView, GridView>
  readonly headerKeys: GridPlugin['headerKeys'] = {
    Space: (_, { heading }) => heading !== undefined && this.toggleHeading(heading),
  }
  readonly #grid: Grid
  readonly #shownView = memoizeLast((view: GridView, resizing: GridState['resizing']) =>
    resizing ? { ...view, widths: { ...view.widths, ...resizing.widths } } : view,
  )

  constructor(grid: Grid) {
    const read = (view: GridView): GridView => grid.guard('view', () => checkView(view)) ?? EMPTY_VIEW
    this.#grid = grid
    grid.set({ view: grid.props.defaultView ? read(grid.props.defaultView) : EMPTY_VIEW })
    this.view = new Controlled<GridView, GridView>({
      prop: () => grid.props.view ?? undefined,
      onChange: () => grid.props.onViewChange,
      parse: read,
      get: () => grid.state.view,
      set: (view) => grid.set({ view }),
    })
  }

  change(part: Partial<GridView>): void {
    this.view.change({ ...this.view.latest, ...part })
  }

  /** Adds an id to one of the view's lists, or takes it out. */
  setListed(list: 'hidden' | 'collapsed', id: string, isListed: boolean): void {
    const others = (this.view.latest[list] ?? []).filter((other) => other !== id)
    this.change({ [list]: isListed ? [...others, id] : others })
  }

  toggleHeading(heading: Heading): void {
    const { source } = this.#grid
    if (!heading.open && source.columnTree?.canFetchMore(heading.node)) void source.columnTree.fetchMore(heading.node)
    this.setListed('collapsed', heading.id ?? source.columnId(heading.column), heading.open === true)
  }

  sync(): void {
    this.view.sync()
  }

  columnView(): GridView {
    const { view, resizing } = this.#grid.state
    return this.#shownView(view, resizing)
  }

  /** Puts the columns that `order` names in that order. The rest keep their places. */
  changeColumns(columns: ShownColumn[], { order }: GridView): void {
    if (!order || this.#grid.source.columnTree) return
    const ranks = new Map(order.map((id, rank) => [id, rank]))
    const named = columns
      .filter(({ id }) => ranks.has(id))
      .sort((a, b) => (ranks.get(b.id) as number) - (ranks.get(a.id) as number))
    for (const [at, { id }] of columns.entries()) if (ranks.has(id)) columns[at] = named.pop() as ShownColumn
  }

  isDragging(): boolean {
    return this.#grid.state.columnDrop !== undefined
  }

  pressHeader({ column, heading }: HeaderCell): boolean {
    if (!column && heading) this.toggleHeading(heading)
    return !column
  }

  onHeaderEvent(event: MouseEvent, cell: HeaderCell, part: string | undefined): boolean {
    const grid = this.#grid
    const { column, heading } = cell
    const { type, clientX, clientY, currentTarget } = event
    const down = event.nativeEvent as PointerEvent
    const openMenu = (at: Anchor | undefined): void => grid.tools.run(() => grid.columnControlsTools.openMenu(cell, at))
    if (type === 'pointerdown' && column && event.button === 0 && (part === 'resize' || !part))
      whilePressed(grid, down, () => grid.columnControlsTools.drag(down, column, part))
    else if (type === 'click' && part === 'menu') openMenu(currentTarget.querySelector('[data-part=menu]') ?? undefined)
    else if (type === 'click' && part === 'toggle' && heading) this.toggleHeading(heading)
    else if (type === 'dblclick' && part === 'resize' && column)
      grid.tools.run(() => grid.columnControlsTools.fit(column))
    else if (type === 'contextmenu') {
      event.preventDefault()
      if (!grid.state.menu) openMenu({ clientX, clientY })
    } else return part === 'resize'
    return true
  }

  headerState(): unknown[] {
    return [this.#grid.state.columnDrop]
  }

  decorateHeader(attributes: ElementProps, { first, last, heading }: HeaderCell): void {
    const { columnDrop } = this.#grid.state
    attributes['aria-expanded'] = heading?.open
    attributes['data-drop'] = columnDrop === first ? 'before' : columnDrop === last + 1 ? 'after' : undefined
  }

  drawBeforeLabel({ heading }: HeaderCell): ReactNode {
    return (
      heading && (
        <span className="rowan-toggle" data-part="toggle" data-open={heading.open || undefined}>
          <Glyph name="chevron" />
        </span>
      )
    )
  }

  drawHeaderControls({ column }: HeaderCell): ReactNode {
    return (
      column && (
        <>
          <span className="rowan-header-menu" data-part="menu" title={this.#grid.labels.columnMenu} aria-hidden>
            <Glyph name="more" />
          </span>
          <span className="rowan-resize" data-part="resize" />
        </>
      )
    )
  }
}
