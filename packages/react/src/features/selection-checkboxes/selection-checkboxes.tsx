import type { MouseEvent, ReactNode } from 'react'
import type { Change } from 'rowan-grid/model'
import { type CheckState, IdSet } from '#model'
import type { HeaderCell } from '../../core/contract/columns.ts'
import type { FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { Intent, Position } from '../../core/contract/input.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { IdRefs } from '../../core/rows/id-refs.ts'
import { Checkbox } from '../../ui/marks.tsx'
import { memoizeLast } from '../../ui/same.ts'
import { allSelected } from './all-selected.ts'
import { someSelectedTest } from './partly-selected.ts'

export class SelectionCheckboxes implements GridPlugin {
  readonly redrawOn = ['selectionCheckboxes'] as const
  readonly parts: GridPlugin['parts'] = {
    select: ({ selection }, { row, column }, { shiftKey }) =>
      selection.pick(row, column, { toggle: true, extend: shiftKey }),
  }
  readonly headerKeys: GridPlugin['headerKeys'] = {
    Space: (_, cell) => cell.column?.number === 0 && this.#toggleAll(),
    'Mod+A': () => this.#toggleAll(),
  }
  readonly #grid: Grid
  /** Counts the changes of rows, to invalidate the cached results below. */
  #generation = 0
  readonly #allSelected = memoizeLast((selected: IdSet, _generation: number) => allSelected(this.#grid, selected))
  readonly #refs: IdRefs
  readonly #someSelected = memoizeLast((selected: IdSet, _generation: number) =>
    someSelectedTest(this.#grid, selected, this.#refs),
  )

  constructor(grid: Grid) {
    this.#grid = grid
    this.#refs = new IdRefs(grid)
  }

  get #isOn(): boolean {
    const { props, selection } = this.#grid
    return Boolean(props.selectionCheckboxes) && (selection.mode === 'multiple' || selection.mode === 'single')
  }

  /** The state of the header's checkbox, or `undefined` if it has none. */
  get #headerState(): CheckState | undefined {
    const { selection, state } = this.#grid
    return this.#isOn && selection.mode === 'multiple' ? this.#allSelected(state.selected, this.#generation) : undefined
  }

  follow(change: Change<GridNode>): void {
    if (change.type !== 'data') this.#generation++
  }

  /**
   * The arrow keys only move the focus. If they selected too, reaching a second row or the header would clear the
   * ticks.
   */
  move(_: Position, intent: Intent, moveFocus: () => void): boolean {
    const onlyMoves = this.#isOn && intent === 'select'
    if (onlyMoves) moveFocus()
    return onlyMoves
  }

  onHeaderEvent({ type }: MouseEvent, _: HeaderCell, part: string | undefined): boolean {
    return type === 'click' && part === 'selectAll' && this.#toggleAll()
  }

  describeRows(): ((row: FrameRow) => void) | undefined {
    if (!this.#isOn) return undefined
    const { selection, state } = this.#grid
    const hasSome = (group: GridNode): boolean =>
      selection.mode === 'multiple' && this.#someSelected(state.selected, this.#generation)(group)
    return (row) => {
      if (row.node === undefined) return
      row.selectionBox = selection.isSelected(row.node) || (row.kind === 'group' && hasSome(row.node) && 'mixed')
      row.controlsKey += `selected ${row.selectionBox}`
    }
  }

  drawRowStart({ selectionBox = false, selectable }: FrameRow): ReactNode {
    return this.#isOn && this.#draw(selectionBox, 'selectRow', 'select', !selectable)
  }

  headerState(): unknown[] {
    return [this.#headerState]
  }

  drawBeforeLabel({ column }: HeaderCell): ReactNode {
    const state = column?.number === 0 ? this.#headerState : undefined
    return state !== undefined && this.#draw(state, 'selectAllRows', 'selectAll', false)
  }

  #draw(state: CheckState, label: 'selectRow' | 'selectAllRows', part: string, disabled: boolean): ReactNode {
    return <Checkbox state={state} label={this.#grid.labels[label]} part={part} disabled={disabled} />
  }

  /** Selects all rows or none. Returns false if the header has no checkbox. */
  #toggleAll(): boolean {
    const { selection } = this.#grid
    const state = this.#headerState
    if (state === true) selection.set(IdSet.none, undefined)
    else if (state !== undefined) selection.selectAll()
    return state !== undefined
  }
}
