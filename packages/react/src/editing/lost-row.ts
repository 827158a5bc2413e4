import type { Grid } from '../grid/grid.ts'
import type { Editing } from '../grid/state.ts'
import { cancelEditing, finishEditing, openEditor } from './session.ts'

/** Closes an editor whose row has gone, and keeps its draft on offer. If the row comes back first, so does the editor. */
export function followEditedRow(grid: Grid): void {
  const { editing, lostDraft, notice, focus } = grid.state
  const isPresent = ({ row, column }: Editing): boolean =>
    grid.resolve(row) !== undefined && grid.columns.layout.byId.has(column)
  if (lostDraft?.isOpen && !editing && focus?.row === lostDraft.editing.row && isPresent(lostDraft.editing)) {
    grid.set({ lostDraft: undefined })
    return void openEditor(grid, grid.resolve(focus.row) as object, { ...lostDraft.editing, typed: '' })
  }
  // An empty grid may be a refetch on its way, and a row that is waited for is about to show.
  if (!editing || grid.rows.count === 0) return
  if (!grid.props.editable) return void cancelEditing(grid)
  if (isPresent(editing) && (grid.indexOf(editing.row) >= 0 || grid.viewport.isWaiting || finishEditing(grid, 'stay')))
    return
  grid.set({ editing: undefined })
  const draft = editing.ownDraft ?? editing.draft
  if (draft === editing.original) return
  const cause = notice?.tone === 'error' ? `${notice.text} ` : ''
  const isOpen = editing.ownDraft === undefined && grid.resolve(editing.row) === undefined
  grid.set({ notice: undefined, lostDraft: { editing: { ...editing, draft }, cause, isOpen } })
}

/** Takes a key that was meant for a row that has gone. What is typed joins the draft on offer. */
export function pressForLostRow(grid: Grid, key: string, character: string | undefined): void {
  const { lostDraft, focus, notice } = grid.state
  const lost = lostDraft?.editing.row === focus?.row ? lostDraft : undefined
  if (!lost && character === undefined)
    return void (notice?.tone === 'error' || grid.notify(grid.labels.rowGone, 'error'))
  const editing = lost?.editing ?? { row: focus?.row, column: focus?.column, draft: '', original: '', typed: '' }
  const draft =
    key === 'Backspace' ? editing.draft.slice(0, -1) : editing.draft + (key === 'Enter' ? ' ' : (character ?? ''))
  const cause = lost?.cause ?? (notice?.tone === 'error' ? `${notice.text} ` : '')
  const isOpen = Boolean(lost?.isOpen) && key !== 'Enter'
  grid.set({ notice: undefined, lostDraft: { editing: { ...editing, draft } as Editing, cause, isOpen } })
}
