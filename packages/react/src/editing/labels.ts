import { counted } from '#model'

/** What the grid says about edits that were refused, lost their row, or need a second thought. */
export interface EditingLabels {
  /** Adds to the reason for a refusal what was refused: the first change, and how many others came with it. */
  refusedChange(reason: string, change: string, others: number): string
  /** Names a cell, a row and rows just inserted, for `refusedChange`. */
  cellName(row: string, column: string): string
  rowName(row: string): string
  newRows(count: number): string
  /** A key was meant for a row that has gone. */
  rowGone: string
  /** Asks before rows go that the filter hides. `total` includes `hidden`. */
  removeHidden(total: number, hidden: number): string
  cancel: string
  /** Why Fill down skipped a cell. */
  blankBranch: string
}

export const EDITING_LABELS: EditingLabels = {
  refusedChange: (reason, change, others) => `${reason} (${change}${others ? `, and ${others} more` : ''})`,
  cellName: (row, column) => `${column} of “${row}”`,
  rowName: (row) => `“${row}”`,
  newRows: (count) => counted(count, 'new row'),
  rowGone: 'The row that you were on has gone. Move to another to go on.',
  removeHidden: (total, hidden) => `Remove ${counted(total, 'row')}? The filter hides ${hidden} of them.`,
  cancel: 'Cancel',
  blankBranch: 'The row above is a branch, with no value to fill in',
}
