import { FETCH_RANGE, type Id, ItemModel } from 'rowan-grid/model'
import { descendants, type IdChange, type IdList, IdSet, isWithin } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { Position } from '../../core/contract/input.ts'
import type { GridNode, Row, RowRef } from '../../core/contract/rows.ts'
import { nodesBetween } from '../../core/rows/row-range.ts'
import { Controlled } from '../../core/state/controlled.ts'
import { memoizeLast } from '../../ui/same.ts'
import { isGroupSelected, rowsInPlaceOfGroups } from './group-rows.ts'
import type { SelectionMode } from './props.ts'
import { RangeFetcher } from './range-fetcher.ts'

/**
 * How a click or a key changes the selection: Shift extends it, Ctrl or Cmd toggles a row, and both together add a
 * range of rows.
 */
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

export interface Corner {
  row: RowRef
  column: string
}

/** The selected cells, by where the selection began and where it ends. */
export interface CellCorners {
  from: Corner
  to: Corner
  /** Whether whole rows were asked for, which then copy with their subtrees. */
  wholeRows?: boolean
}

/** With more ids than this, one walk of the tree is cheaper than finding each. */
const MOST_LOOKED_UP = 8

/** The selected rows or, in `cells` mode, the selected rectangle. */
export class SelectionState {
  readonly #grid: Grid
  readonly #selected: Controlled<IdList, IdSet>
  protected readonly fetcher: RangeFetcher
  #anchor: RowRef | undefined
  /** The anchor's last index, which is used if the model has evicted its row since. */
  #anchorIndex = -1
  /** While a menu or a drag acts for a row outside the selection: that row. */
  onlyTarget: GridNode | undefined
  readonly #picked = new Map<Id, RowRef>()
  readonly #find = memoizeLast((selected: IdSet, ..._rows: unknown[]) => this.#search(selected))

  readonly #selectedGroups = memoizeLast(
    (_selected: IdSet, _model: unknown, _revision: number) => new Map<GridNode, boolean>(),
  )

  constructor(grid: Grid) {
    this.#grid = grid
    this.fetcher = new RangeFetcher(grid)
    const { defaultSelected } = grid.props
    grid.set({ selected: defaultSelected ? IdSet.from(defaultSelected, 'defaultSelected') : IdSet.none })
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

  /** The current position of the range. If a corner no longer shows, it is just the current cell. */
  get rectangle(): Rectangle | undefined {
    const grid = this.#grid
    const { range } = grid.state
    if (this.mode !== 'cells' || !range) return undefined
    const { byId } = grid.columns.layout
    const rows = [grid.rows.indexOfRef(range.from.row), grid.rows.indexOfRef(range.to.row)]
    const places = [byId.get(range.from.column)?.place ?? -1, byId.get(range.to.column)?.place ?? -1]
    if (Math.min(...rows, ...places) < 0) return this.currentCell()
    return { top: Math.min(...rows), bottom: Math.max(...rows), start: Math.min(...places), end: Math.max(...places) }
  }

  canSelect(node: GridNode): boolean {
    const { enabled, selectable } = this.#grid.source.flags(node, 0)
    return enabled && selectable && !this.#grid.isGroup(node)
  }

  /** Whether the cell, or its whole row, shows as selected. */
  includes({ row, column }: Position): boolean {
    const area = this.rectangle
    if (!area) return row.node !== undefined && this.isSelected(row.node)
    const place = column?.place ?? area.start
    return row.index >= area.top && row.index <= area.bottom && place >= area.start && place <= area.end
  }

  isSelected(node: GridNode): boolean {
    const grid = this.#grid
    const { state, model } = grid
    if (this.mode === 'none' || this.mode === 'cells') return false
    if (!grid.isGroup(node)) return state.selected.has(model.id(node)) && this.canSelect(node)
    const known = this.#selectedGroups(state.selected, model, ItemModel.revisionOf(model))
    if (!known.has(node)) known.set(node, this.mode === 'multiple' && isGroupSelected(grid, node))
    return known.get(node) as boolean
  }

  set(selected: IdSet, range: CellCorners | undefined): void {
    if (this.mode === 'cells') this.#grid.set({ range })
    else if (this.mode !== 'none') this.#selected.change(selected)
  }

  /** Selects as a click on this cell would. */
  pick(at: Row, column: ShownColumn | undefined, { extend, toggle }: Modifiers = {}): void {
    const grid = this.#grid
    const { node, index, kind } = at
    const start = extend && grid.ask('isMultiSelectable') ? this.#startIndex() : -1
    const again = (): void => this.pick(grid.rows.at(index) ?? at, column, { extend, toggle })
    if (start >= 0 && this.fetcher.defers(Math.min(start, index), Math.max(start, index), again)) return
    if (!extend && !toggle) this.fetcher.release()
    if (!extend) this.#anchorIndex = index
    // Moving to a row such as the footer clears the range. Otherwise a key pressed there would act on those cells.
    if (node === undefined) return void (kind && !extend && grid.set({ range: undefined }))
    const row = grid.refer(node)
    if (this.mode === 'cells') {
      const to: Corner = { row, column: (column ?? grid.columns.layout.columns[0])?.id as string }
      const { range } = grid.state
      grid.set({
        range: extend && range ? { ...range, to: range.wholeRows ? { ...range.to, row } : to } : { from: to, to },
      })
      return
    }
    const anchor = extend && this.mode === 'multiple' && this.#anchor ? grid.rows.indexOfRef(this.#anchor) : -1
    if (anchor >= 0) {
      // An open group adds only those of its rows that are inside the range, unless the range is just that group's row.
      const run = [...grid.rows.slice(Math.min(anchor, index), Math.max(anchor, index) + 1)].flatMap(
        ({ node, depth }) =>
          node === undefined || (anchor !== index && grid.isGroup(node) && grid.rows.isOpen(node, depth)) ? [] : [node],
      )
      this.set(this.#add(toggle ? this.latest : IdSet.none, this.#selectableIn(run)), undefined)
    } else if (grid.isGroup(node)) {
      const rows = this.mode === 'multiple' ? this.#selectableIn([node]) : []
      const ids = rows.map((each) => grid.model.id(each))
      if (rows.length === 0 && this.mode === 'multiple' && toggle && grid.model[FETCH_RANGE])
        grid.notify(grid.labels.selectionNotLoaded, 'error')
      const isOff = toggle && ids.every((id) => this.latest.has(id))
      this.#anchor = row
      this.set(isOff ? this.latest.with(ids, false) : this.#add(toggle ? this.latest : IdSet.none, rows), undefined)
    } else if (this.canSelect(node)) {
      const base = toggle && this.mode === 'multiple' ? this.latest : IdSet.none
      this.#anchor = row
      this.set(toggle && this.latest.has(row.id) ? base.with([row.id], false) : this.#add(base, [node]), undefined)
    }
  }

  /**
   * Makes this row the start of a Shift selection. An existing start that still shows is kept, unless `replace` is
   * true.
   */
  anchorAt(node: GridNode, replace = false): void {
    if (replace || !this.#anchor || this.#grid.rows.indexOfRef(this.#anchor) < 0) this.#anchor = this.#grid.refer(node)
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
    if (this.mode !== 'cells') return
    if (this.fetcher.defers(top, bottom, () => this.selectRectangle({ top, bottom, start, end }, wholeRows))) return
    const corner = (index: number, place: number, step: number): Corner | undefined => {
      let row = grid.rows.at(index)
      while (row && row.node === undefined) row = grid.rows.at(row.index + step)
      const column = grid.columns.layout.columns[place]?.id
      return row?.node === undefined || column === undefined ? undefined : { row: grid.refer(row.node), column }
    }
    const from = corner(top, start, 1)
    const to = corner(bottom, end, -1)
    if (from && to) grid.set({ range: { from, to, wholeRows } })
  }

  /** Selects all rows. Under a filter it selects the matches, and not the ancestors that only lead to them. */
  selectAll(): void {
    const grid = this.#grid
    const { rows, columns, model, props } = grid
    if (this.mode === 'multiple' && grid.ask('isFiltered') && grid.source !== model) {
      const shown = Array.from(descendants(model, rows.root, (node) => !props.flat || grid.isGroup(node)))
      this.set(
        this.#add(
          IdSet.none,
          shown.filter((node) => !grid.ask('isBesideMatch', node) && this.canSelect(node)),
        ),
        undefined,
      )
    } else if (this.mode === 'multiple') this.set(IdSet.all, undefined)
    else this.selectRectangle({ top: 0, bottom: rows.count - 1, start: 0, end: columns.layout.columns.length - 1 })
  }

  /** The selected nodes in the order shown, those in closed branches too, but not those filtered out. */
  nodes(): GridNode[] {
    if (this.onlyTarget !== undefined) return [this.onlyTarget]
    const { rectangle, latest, mode } = this
    if (mode === 'cells' || mode === 'none')
      return rectangle ? nodesBetween(this.#grid, rectangle.top, rectangle.bottom) : []
    const { model, rows } = this.#grid
    return [...this.#find(latest, model, rows.root, ItemModel.revisionOf(model))]
  }

  ids(): Id[] {
    return this.nodes().map((node) => this.#grid.source.id(node))
  }

  sync(): void {
    this.#selected.sync()
  }

  changeId({ from, to }: IdChange): void {
    this.#selected.rename((selected) => selected.renamed(from, to))
  }

  /** The index of the row from which Shift extends the selection. */
  #startIndex(): number {
    const { state, rows, model } = this.#grid
    const start = this.mode === 'cells' ? state.range?.from.row : this.#anchor
    const index = start && model[FETCH_RANGE] ? rows.indexOfRef(start) : undefined
    return index === -1 && this.#grid.resolve(start as RowRef) === undefined ? this.#anchorIndex : (index ?? -1)
  }

  #selectableIn(nodes: readonly GridNode[]): GridNode[] {
    return rowsInPlaceOfGroups(this.#grid, nodes).filter((node) => this.canSelect(node))
  }

  #search(selected: IdSet): GridNode[] {
    const { model, rows, props } = this.#grid
    const ids = selected.all ? undefined : [...selected.exceptions]
    if (ids && ids.filter((id) => !this.#picked.has(id)).length <= MOST_LOOKED_UP) {
      const found = ids.map((id) =>
        this.#picked.has(id) ? this.#grid.resolve(this.#picked.get(id) as RowRef) : model.find(id),
      )
      const placed = found
        .filter((node) => node !== undefined && model.row(node) >= 0 && this.canSelect(node))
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
    for (const node of descendants(model, rows.root, (above) => !props.flat || this.#grid.isGroup(above))) {
      if (selected.has(model.id(node)) && this.canSelect(node)) nodes.push(node)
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

  currentCell(): Rectangle | undefined {
    const { current } = this.#grid.focus
    const place = (current?.column ?? this.#grid.columns.tree)?.place ?? 0
    return current && { top: current.row.index, bottom: current.row.index, start: place, end: place }
  }
}
