import type { KeyboardEvent, MouseEvent, ReactNode } from 'react'
import type { RowCopy } from 'rowan-grid/model'
import type { IdChange } from '#model'
import type { HeaderCell, ShownColumn } from '../../core/contract/columns.ts'
import type { ElementProps, FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { Hit, PastedCell, Position } from '../../core/contract/input.ts'
import type { MenuSection } from '../../core/contract/plugin.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { commandItems } from '../commands/context-menu.ts'
import { runCommand } from '../commands/run-command.ts'
import { CellEditor } from './cell-editor.tsx'
import { EDITING_COMMANDS } from './commands.ts'
import { Confirmation } from './confirmation.tsx'
import { captureEditingKey, flipCheckbox, replayIntoEditor, typeIntoCell } from './editing-keys.ts'
import { FooterEditor, finishFooterEditing, startFooterEditing } from './footer-editor.tsx'
import { prepareFormulaField } from './formula/formula-field.tsx'
import { HeaderEditor } from './header-editor.tsx'
import { EDITING_LABELS } from './labels.ts'
import { LostDraftNotice } from './lost-draft-notice.tsx'
import { followEditedRow } from './lost-row.ts'
import { pasteCells, pasteRows } from './paste.ts'
import { ReadOnlyNotice } from './read-only-notice.ts'
import { refuseUnloaded } from './row-edits.ts'
import { markReadOnly, speakFocusedCell } from './screen-reader.ts'
import { finishEditing, startEditing } from './session.ts'
import { listenForTyping } from './typing.ts'
import { writeCell } from './write-cell.ts'
import { clearCells } from './write-cells.ts'

export class Tools implements GridPlugin {
  readonly labels = EDITING_LABELS
  readonly commands = EDITING_COMMANDS
  readonly keys = { Space: flipCheckbox }
  readonly headerKeys: GridPlugin['headerKeys'] = { F2: (grid) => runCommand(grid, 'renameHeader') }
  readonly readOnly: ReadOnlyNotice
  readonly #grid: Grid
  #wasEditing = false

  constructor(grid: Grid) {
    this.#grid = grid
    this.readOnly = new ReadOnlyNotice(grid)
  }

  start(node: GridNode, column: string): boolean {
    return startEditing(this.#grid, node, column)
  }

  write(node: GridNode, column: number, value: unknown): void {
    writeCell(this.#grid, node, column, value)
  }

  isEditing(): unknown {
    return this.#grid.state.editing ?? this.#grid.state.footerDraft
  }

  hasPopup(): unknown {
    return this.#grid.state.question
  }

  wantsEscape(): unknown {
    return this.#grid.state.focus?.tabbing
  }

  awaitsRow(): unknown {
    return this.#grid.state.lostDraft
  }

  finishInput(): boolean {
    return finishEditing(this.#grid, 'stay') && finishFooterEditing(this.#grid)
  }

  /** Detects a double-click on the footer, since the core does not activate that row. */
  onMouseDown(hit: Hit, event: MouseEvent): boolean {
    return event.detail === 2 && startFooterEditing(this.#grid, hit)
  }

  captureKey(key: string, event: KeyboardEvent): boolean {
    const { header, current } = this.#grid.focus
    if ((key === 'F2' || key === 'Enter') && !header && startFooterEditing(this.#grid, current)) return true
    if (key === 'F2' || key === 'Delete' || key === 'Backspace') this.readOnly.explainKey(key)
    return captureEditingKey(this.#grid, key, event)
  }

  type(character: string, current: Position): boolean {
    return startFooterEditing(this.#grid, current, character) || typeIntoCell(this.#grid, character, current)
  }

  replayKey(event: KeyboardEvent): boolean {
    return replayIntoEditor(this.#grid, event)
  }

  refusesCopy(nodes: readonly GridNode[]): unknown {
    return this.#grid.props.editable && refuseUnloaded(this.#grid, nodes)
  }

  clearCells(): void {
    if (this.#grid.props.editable) clearCells(this.#grid)
  }

  pasteCells(table: readonly (readonly PastedCell[])[]): void {
    pasteCells(this.#grid, table)
  }

  pasteRows(rows: readonly RowCopy[]): boolean {
    return pasteRows(this.#grid, rows)
  }

  listen(element: HTMLElement): () => void {
    return listenForTyping(this.#grid, element)
  }

  changeId({ from, to }: IdChange): void {
    const row = this.#grid.state.editing?.row
    if (row?.id === from) row.id = to
  }

  commit(): void {
    followEditedRow(this.#grid)
    prepareFormulaField(this.#grid)
    this.readOnly.followFocus()
    const { state, frame } = this.#grid
    if (this.#wasEditing && !this.isEditing()) speakFocusedCell(this.#grid)
    this.#wasEditing = Boolean(this.isEditing())
    if (state.footerDraft && !frame?.rows.some(({ kind }) => kind === 'footer'))
      this.#grid.set({ footerDraft: undefined })
  }

  /** A row that Tab kept in its place may now go where the sort wants it. */
  onBlur(): void {
    const grid = this.#grid
    this.readOnly.followFocus(true)
    if (!grid.state.editing && !grid.state.menu && grid.state.focus?.tabbing) grid.all('hold', undefined)
  }

  headerMenu(): MenuSection[] {
    return [[5, commandItems(this.#grid, ['insertColumn', 'removeColumn', 'renameHeader'])]]
  }

  describeRows(): ((row: FrameRow) => void) | undefined {
    const { editing, footerDraft } = this.#grid.state
    if (footerDraft)
      return (row) => {
        if (row.kind === 'footer') row.footerDraft = footerDraft
      }
    return (
      editing &&
      ((row) => {
        if (row.id === editing.row.id && !row.isStuck) row.editing = editing
      })
    )
  }

  decorateCell(attributes: ElementProps, row: FrameRow, column: ShownColumn): void {
    const { node, editing, footerDraft } = row
    markReadOnly(this.#grid, attributes, row, column)
    if (footerDraft?.column === column.id)
      attributes.children = <FooterEditor grid={this.#grid} column={column} draft={footerDraft} />
    if (editing?.column === column.id)
      attributes.children = <CellEditor grid={this.#grid} node={node as GridNode} column={column} editing={editing} />
  }

  headerState(): unknown[] {
    return [this.#grid.state.renamingHeader]
  }

  drawHeaderControls({ column }: HeaderCell, isCurrent: boolean): ReactNode {
    const grid = this.#grid
    return column && isCurrent && grid.state.renamingHeader && <HeaderEditor grid={grid} column={column} />
  }

  drawNotice(): ReactNode {
    const grid = this.#grid
    const { lostDraft, question } = grid.state
    return (
      <>
        {lostDraft && <LostDraftNotice grid={grid} lost={lostDraft} />}
        {question && <Confirmation grid={grid} question={question} />}
      </>
    )
  }
}
