import type { MouseEvent, PointerEvent } from 'react'
import type { Change } from 'rowan-grid/model'
import type { HeaderCell, ShownColumn } from '../../core/contract/columns.ts'
import type { ElementProps, FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { Hit, Intent, Position } from '../../core/contract/input.ts'
import type { GridNode, Row } from '../../core/contract/rows.ts'
import type { SelectionHandle } from './props.ts'
import { dragRange } from './range-drag.ts'
import { RangeWatcher } from './range-watcher.ts'
import { moveSelection, SELECTION_KEYS, selectColumnsUnder } from './selection-keys.ts'
import { SelectionState } from './selection-state.ts'

/** Ties the selection to the keyboard, the pointer and what is drawn. */
export class SelectionPlugin extends SelectionState implements GridPlugin {
  readonly redrawOn = ['selectionMode'] as const
  readonly stateProps = ['selected'] as const
  readonly keys = SELECTION_KEYS
  readonly headerKeys = { 'Mod+Space': selectColumnsUnder }
  readonly #grid: Grid
  readonly #watcher: RangeWatcher

  constructor(grid: Grid) {
    super(grid)
    this.#grid = grid
    this.#watcher = new RangeWatcher(grid)
  }

  handle(): SelectionHandle {
    return {
      selectedIds: () => {
        this.#grid.catchUp()
        return this.ids()
      },
    }
  }

  isSelectable(): boolean {
    return this.mode !== 'none'
  }

  isMultiSelectable(): boolean {
    return this.mode === 'multiple' || this.mode === 'cells'
  }

  focusesCellsOnly(): boolean {
    return this.mode === 'cells'
  }

  /** A range shrinks to one row as soon as a corner is missing, so it must not see only a part of a filter's result. */
  needsAllRows(): boolean {
    const { range } = this.#grid.state
    return range?.from.row.id !== range?.to.row.id
  }

  connect(): () => void {
    return () => this.fetcher.release()
  }

  follow(change: Change<GridNode>): void {
    this.#watcher.follow(change)
  }

  commit(): void {
    this.#watcher.commit()
  }

  firstTabStop(first: number): Row | undefined {
    const { state, rows, viewport, model } = this.#grid
    if (state.selected.all || state.selected.exceptions.size === 0) return undefined
    const onScreen = [...rows.slice(first, first + viewport.pageRows)]
    return onScreen.find(({ node }) => node !== undefined && state.selected.has(model.id(node)))
  }

  move(to: Position, intent: Intent, moveFocus: () => void): true {
    moveSelection(this.#grid, to, intent, moveFocus)
    return true
  }

  /** Shift moves the far corner of a range. */
  extendFrom(current: Position): Position | undefined {
    const { state, rows, columns } = this.#grid
    const corner = this.mode === 'cells' ? state.range?.to : undefined
    const row = corner && rows.at(rows.indexOfRef(corner.row))
    return row && { row, column: columns.layout.byId.get(corner.column) ?? current.column }
  }

  onPointerDown(_: Hit, { pointerType, nativeEvent }: PointerEvent): void {
    if (this.mode === 'cells' && pointerType !== 'touch') dragRange(this.#grid, nativeEvent)
  }

  onMouseDown(hit: Hit, event: MouseEvent, wasEditing: boolean): 'keepFocus' | false {
    const extend = event.shiftKey && event.button === 0
    const isCells = this.mode === 'cells'
    const keepsFocus = isCells && extend && this.#grid.state.range
    if (isCells && !(event.button !== 0 && this.includes(hit))) this.pick(hit.row, hit.column, { extend })
    // Saving an edit may sort the rows, and then no click follows this press.
    else if (!isCells && wasEditing && !hit.part && !extend && !event.ctrlKey && !event.metaKey)
      this.pick(hit.row, hit.column)
    return keepsFocus ? 'keepFocus' : false
  }

  onClick({ row, column }: Hit, event: MouseEvent): void {
    if (this.mode !== 'cells' || event.detail === 0)
      this.pick(row, column, { extend: event.shiftKey, toggle: event.ctrlKey || event.metaKey })
  }

  onHeaderEvent(event: MouseEvent, cell: HeaderCell, part: string | undefined): boolean {
    const selects = event.type === 'click' && !part && (event.ctrlKey || event.metaKey) && this.mode === 'cells'
    if (selects) selectColumnsUnder(this.#grid, cell)
    return selects
  }

  describeRows(): (row: FrameRow) => void {
    const { mode, rectangle: area } = this
    return (row) => {
      const { node, index } = row
      if (node === undefined) return
      if (mode === 'cells') {
        const inRange = area && index >= area.top && index <= area.bottom
        row.rangeStart = inRange ? area.start : 0
        row.rangeEnd = inRange ? area.end : -1
      } else if (mode !== 'none') {
        row.selectable = row.kind === 'group' ? mode === 'multiple' : this.canSelect(node)
        row.selected = this.isSelected(node)
      }
    }
  }

  decorateRow(attributes: ElementProps, row: FrameRow): void {
    if (!row.selectable) return
    if (this.mode === 'multiple') attributes['aria-selected'] = row.selected
    // ARIA wants a single selection marked on its row alone, and not on a tree item that is checked or unchecked.
    else if (row.selected)
      attributes[this.#grid.isTree && row.checked !== undefined ? 'data-selected' : 'aria-selected'] = 'true'
  }

  decorateCell(attributes: ElementProps, { rangeStart, rangeEnd = -1 }: FrameRow, { place }: ShownColumn): void {
    if (rangeStart !== undefined) attributes['aria-selected'] = place >= rangeStart && place <= rangeEnd
  }
}
