import { type Change, type Id, ItemModel } from 'rowan-grid/model'
import { descendants, type IdChange, type IdList, IdSet, isWithin, type VisibleRow } from '#model'
import type { ShownColumn } from '../columns/layout.ts'
import { Controlled } from '../grid/controlled.ts'
import type { Feature, Grid, GridProps } from '../grid/grid.ts'
import type { GridNode, SelectionMode } from '../grid/props.ts'
import { remembering, same } from '../grid/same.ts'
import type { Corner, Range, RowRef } from '../grid/state.ts'

/** How a click or a key changes the selection: Shift extends, Ctrl or Cmd toggles, and both add a run. */
export interface Modifiers {
  extend?: boolean
  toggle?: boolean
}

/** Row indexes and column places, both ends included. */
export interface Rectangle {
  top: number
  bottom: number
  start: number
  end: number
}

/** Past this many ids, one walk beats finding each. */
const MOST_LOOKED_UP = 8

/** The selected rows or, in `cells` mode, the selected rectangle. */
export class Selection implements Feature {
  readonly #grid: Grid
  readonly #selected: Controlled<IdList, IdSet>
  #anchor: RowRef | undefined
  /** While a menu or a drag acts for a row outside the selection: that row. */
  outsider: GridNode | undefined
  #reported: unknown[] = []
  readonly #picked = new Map<Id, RowRef>()
  readonly #find = remembering((selected: IdSet, _rows: unknown, _revision: number) => this.#search(selected))

  constructor(grid: Grid) {
    this.#grid = grid
    this.#selected = new Controlled({
      prop: () => grid.props.selected,
      onChange: () => grid.props.onSelectedChange,
      parse: (list) => IdSet.from(list, 'selected'),
      format: (ids) => ids.toList(),
      equal: (a, b) => a.equals(b),
      get: () => grid.state.selected,
      set: (selected) => grid.set({ selected }),
    })
  }

  get mode(): SelectionMode {
    return this.#grid.props.selectionMode ?? 'single'
  }

  get latest(): IdSet {
    return this.#selected.latest
  }

  /** The range as it lies now. One whose corner has gone shrinks to the current cell. */
  get rectangle(): Rectangle | undefined {
    const grid = this.#grid
    const { range } = grid.state
    if (this.mode !== 'cells' || !range) return undefined
    const { byId } = grid.columns.layout
    const rows = [grid.indexOf(range.from.row), grid.indexOf(range.to.row)]
    const places = [byId.get(range.from.column)?.place ?? -1, byId.get(range.to.column)?.place ?? -1]
    if (Math.min(...rows, ...places) < 0) return this.currentCell()
    return { top: Math.min(...rows), bottom: Math.max(...rows), start: Math.min(...places), end: Math.max(...places) }
  }

  isSelectable(node: GridNode): boolean {
    const { enabled, selectable } = this.#grid.source.flags(node, 0)
    return enabled && selectable
  }

  isSelected(node: GridNode): boolean {
    const { state, source } = this.#grid
    return (
      this.mode !== 'none' && this.mode !== 'cells' && state.selected.has(source.id(node)) && this.isSelectable(node)
    )
  }

  set(selected: IdSet, range: Range | undefined): void {
    if (this.mode === 'cells') this.#grid.set({ range })
    else if (this.mode !== 'none') this.#selected.change(selected)
  }

  /** Selects as a click on this cell would. */
  pick(
    { node, index }: VisibleRow<GridNode>,
    column: ShownColumn | undefined,
    { extend, toggle }: Modifiers = {},
  ): void {
    const grid = this.#grid
    if (node === undefined) return
    const row = grid.refer(node)
    if (this.mode === 'cells') {
      const to: Corner = { row, column: (column ?? grid.columns.layout.columns[0])?.id as string }
      const { range } = grid.state
      grid.set({
        range: extend && range ? { ...range, to: range.wholeRows ? { ...range.to, row } : to } : { from: to, to },
      })
      return
    }
    const anchor = extend && this.mode === 'multiple' && this.#anchor ? grid.indexOf(this.#anchor) : -1
    if (anchor >= 0) {
      const run = this.nodesBetween(Math.min(anchor, index), Math.max(anchor, index))
      this.set(
        this.#add(
          toggle ? this.latest : IdSet.none,
          run.filter((other) => this.isSelectable(other)),
        ),
        undefined,
      )
    } else if (this.isSelectable(node)) {
      const base = toggle && this.mode === 'multiple' ? this.latest : IdSet.none
      this.#anchor = row
      this.set(toggle && this.latest.has(row.id) ? base.with([row.id], false) : this.#add(base, [node]), undefined)
    }
  }

  /** Makes this row the start of a Shift selection, unless one is set already. */
  anchorAt(node: GridNode): void {
    if (!this.#anchor || this.#grid.indexOf(this.#anchor) < 0) this.#anchor = this.#grid.refer(node)
  }

  /** Selects these rows, of which the first and last bound the range in `cells` mode. */
  selectRows(nodes: readonly GridNode[], column: string | null): void {
    const grid = this.#grid
    const [first] = nodes
    const { columns } = grid.columns.layout
    if (first === undefined) return void this.set(IdSet.none, undefined)
    this.#anchor = grid.refer(first)
    const wholeRows = column === null || grid.state.range?.wholeRows
    const from = { row: this.#anchor, column: (wholeRows ? columns[0]?.id : column) as string }
    const to = {
      row: grid.refer(nodes.at(-1) as GridNode),
      column: (wholeRows ? columns.at(-1)?.id : column) as string,
    }
    const chosen = this.mode === 'single' ? [first] : nodes
    this.set(this.#add(IdSet.none, chosen), { from, to, wholeRows })
  }

  selectRectangle({ top, bottom, start, end }: Rectangle, wholeRows?: boolean): void {
    const grid = this.#grid
    const corner = (index: number, place: number, step: number): Corner | undefined => {
      let row = grid.rows.at(index)
      while (row && row.node === undefined) row = grid.rows.at(row.index + step)
      const column = grid.columns.layout.columns[place]?.id
      return row?.node === undefined || column === undefined ? undefined : { row: grid.refer(row.node), column }
    }
    const from = corner(top, start, 1)
    const to = corner(bottom, end, -1)
    if (from && to && this.mode === 'cells') grid.set({ range: { from, to, wholeRows } })
  }

  /** Under a filter it takes the matches, and not the rows that only lead to them. */
  selectAll(): void {
    const { rows, columns, model, props, arranging } = this.#grid
    if (this.mode === 'multiple' && arranging.filtered) {
      const shown = Array.from(descendants(model, rows.root, () => !props.flat))
      this.set(
        this.#add(
          IdSet.none,
          shown.filter((node) => model.isMatch(node) && this.isSelectable(node)),
        ),
        undefined,
      )
    } else if (this.mode === 'multiple') this.set(IdSet.all, undefined)
    else this.selectRectangle({ top: 0, bottom: rows.count - 1, start: 0, end: columns.layout.columns.length - 1 })
  }

  nodesBetween(top: number, bottom: number): GridNode[] {
    const nodes: GridNode[] = []
    for (const { node } of this.#grid.rows.slice(top, bottom + 1)) if (node !== undefined) nodes.push(node)
    return nodes
  }

  /** The selected nodes in the order shown, those in closed branches too, but not those filtered out. */
  nodes(): GridNode[] {
    if (this.outsider !== undefined) return [this.outsider]
    const { rectangle, latest, mode } = this
    if (mode === 'cells' || mode === 'none') return rectangle ? this.nodesBetween(rectangle.top, rectangle.bottom) : []
    const { model, rows } = this.#grid
    return [...this.#find(latest, rows, ItemModel.revisionOf(model))]
  }

  ids(): Id[] {
    return this.nodes().map((node) => this.#grid.source.id(node))
  }

  sync(previous: GridProps | undefined): void {
    const { defaultSelected } = this.#grid.props
    if (!previous && defaultSelected) this.#grid.set({ selected: IdSet.from(defaultSelected, 'defaultSelected') })
    this.#selected.sync()
  }

  changeId({ from, to }: IdChange): void {
    this.#selected.rename((selected) => selected.renamed(from, to))
  }

  /** When rows are reordered the corners of a range go their own ways, and would take in rows that nobody chose. */
  follow(change: Change<GridNode>): void {
    const grid = this.#grid
    const { range } = grid.state
    if (!range || range.from.row.id === range.to.row.id) return
    const moved = change.type === 'move' ? change.node : change.type === 'layout' ? change.parent : null
    const reorders = change.type === 'move' || change.type === 'layout' || change.type === 'reset'
    const affected = ({ row }: Corner): boolean => moved === null || isWithin(grid.source, row.node, moved)
    if (reorders && (affected(range.from) || affected(range.to)))
      grid.set({ range: { ...range, to: { ...range.to, row: range.from.row } } })
  }

  #search(selected: IdSet): GridNode[] {
    const { model, rows, props } = this.#grid
    const ids = selected.all ? undefined : [...selected.exceptions]
    if (ids && ids.filter((id) => !this.#picked.has(id)).length <= MOST_LOOKED_UP) {
      const found = ids.map((id) =>
        this.#picked.has(id) ? this.#grid.resolve(this.#picked.get(id) as RowRef) : model.find(id),
      )
      const placed = found
        .filter((node) => node !== undefined && model.row(node) >= 0 && this.isSelectable(node))
        .map((node) => ({ node: node as GridNode, index: rows.indexOf(node as GridNode) }))
      if (placed.length < 2 || placed.every(({ index }) => index >= 0)) {
        const inView = ({ node }: { node: GridNode }): boolean =>
          rows.root === null || (node !== rows.root && isWithin(model, node, rows.root))
        return placed
          .filter(inView)
          .sort((a, b) => a.index - b.index)
          .map(({ node }) => node)
      }
    }
    const nodes: GridNode[] = []
    for (const node of descendants(model, rows.root, () => !props.flat)) {
      if (selected.has(model.id(node)) && this.isSelectable(node)) nodes.push(node)
      if (nodes.length === ids?.length) break
    }
    return nodes
  }

  /** Selects these nodes besides `base`, remembering them so that they need not be looked for. */
  #add(base: IdSet, nodes: readonly GridNode[]): IdSet {
    const rows = nodes.map((node) => this.#grid.refer(node))
    if (base === IdSet.none) this.#picked.clear()
    for (const row of rows) this.#picked.set(row.id, row)
    return base.with(
      rows.map(({ id }) => id),
      true,
    )
  }

  commit(): void {
    const { props, columns, source, state } = this.#grid
    if (!props.onRangeChange) return
    const area = this.rectangle
    const ids = area ? columns.layout.columns.slice(area.start, area.end + 1).map(({ id }) => id) : []
    const described = area ? [source, state.sort, area.top, area.bottom, ids.join('\n')] : []
    if (same(described, this.#reported, 1)) return
    this.#reported = described
    props.onRangeChange(
      area && {
        columns: ids,
        rowCount: area.bottom - area.top + 1,
        nodes: () => this.nodesBetween(area.top, area.bottom),
      },
    )
  }

  currentCell(): Rectangle | undefined {
    const { current } = this.#grid.focus
    const place =
      current?.column?.place ?? this.#grid.columns.layout.columns.find(({ number }) => number === 0)?.place ?? 0
    return current && { top: current.row.index, bottom: current.row.index, start: place, end: place }
  }
}
