import type { Grid } from '../../core/contract/grid.ts'
import { cancelEditing, finishEditing, openEditor } from './session.ts'
import type { OpenEditor } from './state.ts'

/**
 * Closes an editor whose row has been removed, and keeps its draft for copying. If the row comes back in time, the
 * editor opens again.
 */
export function followEditedRow(grid: Grid): void {
  const { editing, lostDraft, notice, focus } = grid.state
  const isPresent = ({ row, column }: OpenEditor): boolean =>
    grid.resolve(row) !== undefined && grid.columns.layout.byId.has(column)
  if (lostDraft?.isOpen && !editing && focus?.row === lostDraft.editing.row && isPresent(lostDraft.editing)) {
    grid.set({ lostDraft: undefined })
    return void openEditor(grid, grid.resolve(focus.row) as object, { ...lostDraft.editing, typed: '' })
  }
  // The grid may be empty only because its data is being fetched again, and a row that is being scrolled to is about to
  // show.
  if (!editing || grid.rows.count === 0) return
  if (!grid.props.editable) return void cancelEditing(grid)
  if (
    isPresent(editing) &&
    (grid.rows.indexOfRef(editing.row) >= 0 || grid.viewport.request || finishEditing(grid, 'stay'))
  )
    return
  grid.set({ editing: undefined })
  const draft = editing.ownDraft ?? editing.draft
  if (draft === editing.original) return
  const cause = notice?.tone === 'error' ? `${notice.text} ` : ''
  const isOpen = editing.ownDraft === undefined && grid.resolve(editing.row) === undefined
  grid.set({ notice: undefined, lostDraft: { editing: { ...editing, draft }, cause, isOpen } })
}

/**
 * Handles a key that was meant for a removed row, adding typed text to its lost draft. Returns false if there is no
 * such draft.
 */
export function pressForLostRow(grid: Grid, key: string, character: string | undefined): boolean {
  const { lostDraft, focus, notice } = grid.state
  const lost = lostDraft?.editing.row === focus?.row ? lostDraft : undefined
  if (!lost && character === undefined) return false
  const editing = lost?.editing ?? { row: focus?.row, column: focus?.column, draft: '', original: '', typed: '' }
  const draft =
    key === 'Backspace' ? editing.draft.slice(0, -1) : editing.draft + (key === 'Enter' ? ' ' : (character ?? ''))
  const cause = lost?.cause ?? (notice?.tone === 'error' ? `${notice.text} ` : '')
  const isOpen = Boolean(lost?.isOpen) && key !== 'Enter'
  grid.set({ notice: undefined, lostDraft: { editing: { ...editing, draft } as OpenEditor, cause, isOpen } })
  return true
}
