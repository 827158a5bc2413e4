import { cellText, kindOf } from '../../core/cells/cell-text.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { reportRefusal } from '../writing/refusals.ts'
import { isFormula, startDrafting, withCurrentIds } from './formula/drafting.ts'
import { canEdit } from './permissions.ts'
import { choiceStarting, readCell } from './read-cell.ts'
import type { After, OpenEditor } from './state.ts'
import { ownValue } from './stored-value.ts'
import { nextDataRow, tabAcross } from './tabbing.ts'
import { setEdit, writeCell } from './write-cell.ts'

export function openEditor(grid: Grid, node: GridNode, editing: OpenEditor): void {
  grid.focus.to({ row: editing.row, column: editing.column })
  grid.all('hold', node)
  grid.set({ editing })
  grid.focus.take()
}

/** Opens a cell's editor, with `typed` in place of its value if given. A boolean cell just flips. */
export function startEditing(grid: Grid, node: GridNode, columnId: string, typed?: string): boolean {
  const { source } = grid
  const column = grid.columns.layout.byId.get(columnId)
  if (grid.props.headless || !column || !canEdit(grid, node, column.number) || !finishEditing(grid, 'stay'))
    return false
  const { number } = column
  const kind = kindOf(source, node, number)
  const drafting = column.options.editor ? undefined : startDrafting(grid, number)
  const stored = drafting && source.data(node, number, 'formula')
  const startsFormula = drafting && (typed ?? stored)?.startsWith('=')
  if (kind.type === 'boolean' && !column.options.editor && !startsFormula) {
    const checked = source.data(node, number, 'checked') ?? ownValue(source, node, number)
    if (typed === undefined) writeCell(grid, node, number, !checked)
    return true
  }
  const original =
    drafting && stored ? drafting.show(stored) : cellText(grid, node, number, kind, ownValue(source, node, number))
  let draft = typed ?? original
  if (typed !== undefined && kind.type === 'rating' && !/\d/.test(typed)) draft = original
  if (typed !== undefined && kind.type === 'choice' && kind.choices) draft = choiceStarting(kind, typed) ?? original
  openEditor(grid, node, {
    row: grid.refer(node),
    column: columnId,
    draft: column.options.editor ? original : startsFormula ? (typed ?? original) : draft,
    original,
    typed,
    drafting,
  })
  return true
}

export function setDraft(grid: Grid, draft: string): void {
  const { editing } = grid.state
  if (editing) grid.set({ editing: { ...editing, draft, error: undefined } })
  grid.focus.show()
}

export function cancelEditing(grid: Grid): void {
  grid.set({ editing: undefined })
  grid.all('hold', undefined)
  if (grid.focus.within) grid.focus.take()
}

/** Closes the editor. The row is held until the next one is known, so that "down" is the row that was below. */
function leave(grid: Grid, editing: OpenEditor, after: After): void {
  if (grid.state.editing?.row !== editing.row) return
  const index = grid.rows.indexOfRef(editing.row)
  const column = grid.columns.layout.byId.get(editing.column)
  const step = after === 'down' || after === 'next' ? 1 : -1
  grid.set({ editing: undefined })
  if (after !== 'stay') grid.focus.take()
  // Moving the focus releases the held row, unless Tab stays within that row.
  if ((after === 'next' || after === 'previous') && tabAcross(grid, index, column?.place ?? 0, step)) return
  const row = (after === 'down' || after === 'up') && !grid.isTree ? nextDataRow(grid, index, step) : undefined
  if (row) grid.ask('move', { row, column }, 'select', () => grid.focus.toRow(row, editing.column))
  else if (after !== 'stay') grid.focus.to({ row: editing.row, column: editing.column })
  grid.all('hold', undefined)
}

/**
 * Writes a value from the open editor. Returns false if it is refused at once, which leaves the editor open with the
 * reason. An asynchronous save is not awaited. If it fails, the editor opens again, unless the user has moved on to
 * other work.
 */
export function commitValue(grid: Grid, value: unknown, after: After): boolean {
  const { editing } = grid.state
  const node = editing && grid.resolve(editing.row)
  if (!editing || node === undefined) return true
  const column = grid.columns.numberOf(editing.column)
  const refused = (error: string): void => {
    const now = grid.state.editing
    const idle = !now && grid.focus.within && grid.rows.indexOfRef(editing.row) >= 0
    if (now?.row === editing.row || idle)
      openEditor(grid, node, {
        ...editing,
        error,
        mistake: undefined,
        after: undefined,
        typed: undefined,
        refused: { value, text: String(value ?? '') },
      })
    else reportRefusal(grid, [setEdit(grid, node, column, value)], error)
  }
  const parent = grid.model.parent(node)
  const made = writeCell(grid, node, column, value, refused)
  // A row that the edit has put in another group takes the focus along.
  const stays = (after === 'down' || after === 'up') && grid.model.parent(node) !== parent
  if (made) leave(grid, editing, stays ? 'stay' : after)
  if (made && stays) grid.focus.take()
  return made
}

/** Blurs a custom editor, so that it can commit. The focus then moves as `after` says. */
export function blurOwnEditor(grid: Grid, after: After): void {
  const { editing } = grid.state
  const active = grid.element?.querySelector<HTMLElement>('[data-editor=own] :focus')
  if (!editing || !active) return
  grid.set({ editing: { ...editing, after, error: undefined } })
  active.blur()
  grid.focus.take()
}

/** Commits the draft, if an editor is open. False if it stays open, and then it has the focus. */
export function finishEditing(grid: Grid, after: After): boolean {
  blurOwnEditor(grid, after)
  const { editing } = grid.state
  if (!editing) return true
  const node = grid.resolve(editing.row)
  const column = grid.columns.layout.byId.get(editing.column)
  if (column?.options.editor && editing.error) return false
  if (node === undefined || !column || editing.draft === editing.original) {
    leave(grid, editing, after)
    return true
  }
  if (isFormula(editing)) {
    const stored = editing.drafting.store(editing.draft)
    if (typeof stored === 'string') return commitValue(grid, withCurrentIds(grid, column.number, stored), after)
    openEditor(grid, node, { ...editing, error: stored.message, mistake: stored })
    return false
  }
  const reading = readCell(grid, editing.draft, kindOf(grid.source, node, column.number))
  if (reading.error === undefined) return commitValue(grid, reading.value, after)
  openEditor(grid, node, { ...editing, error: reading.error })
  return false
}
