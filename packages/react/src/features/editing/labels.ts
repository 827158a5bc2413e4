import { counted } from '#model'

/** What the grid says about edits that were refused, lost their row, or need a second thought. */
export interface EditingLabels {
  /** The tool tip of the date editor's calendar. */
  pickDate: string
  /** This and those down to `blankBranch` say why a cell was not written. */
  notNumber: string
  notWhole: string
  tooManyDigits: string
  notDate: string
  notBoolean: string
  notChoice: string
  readOnly: string
  outsideGrid: string
  blankBranch: string
  /** These say why a cell cannot be edited, where the model tells. Otherwise `readOnly` does. */
  readOnlyComputed: string
  readOnlyTotal: string
  readOnlyId: string
  readOnlyLocked: string
  /** `reasons` gives the number of cells for each. */
  skipped(written: number, reasons: readonly (readonly [reason: string, count: number])[]): string
  /** A total was spread, but formulas that read its leaves have changed it again. */
  totalMissed(total: string): string
  /** A formula that reads other columns than its own was filled or pasted into another column. */
  columnsKept: string
  /** Rows were cut or copied with branches that are not loaded. */
  notLoaded: string
  /** A paste would reach rows that are still on the server. */
  pasteNotLoaded: string
  /** Asks before removing rows whose children are on the server only, and so cannot be put back. */
  removeUnloaded(count: number): string
  /** Something typed in a row that then went away, and the button that copies it. */
  draftLost(draft: string): string
  copy: string
  /** Asks before rows go that the filter hides. `total` includes `hidden`. */
  removeHidden(total: number, hidden: number): string
  cancel: string
  /** The formula editor's first hint, the name of its list, and its answer to a click on a group. */
  formulaHint: string
  formulaSuggestions: string
  noReference: string
}

export const EDITING_LABELS: EditingLabels = {
  pickDate: 'Pick a date',
  notNumber: 'Not a number',
  notWhole: 'Not a whole number',
  tooManyDigits: 'Too many digits',
  notDate: 'Not a date',
  notBoolean: 'Not yes or no',
  notChoice: 'Not one of the choices',
  readOnly: 'Read-only',
  readOnlyComputed: 'Read-only: this value is worked out from others',
  readOnlyTotal: 'Read-only: this is a total of the rows below it',
  readOnlyId: 'Read-only: this value identifies a row',
  readOnlyLocked: 'Read-only: this cell is locked',
  outsideGrid: 'Past the last row or column',
  blankBranch: 'The row above is a branch, with no value to fill in',
  skipped: (written, reasons) =>
    `Changed ${counted(written, 'cell')}, skipped ${reasons.reduce((sum, [, count]) => sum + count, 0)}. ${reasons
      .slice(0, 4)
      .map(([reason, count]) => `${reason.replace(/\.$/, '')} (${count})`)
      .join('; ')}.`,
  totalMissed: (total) => `The total came to ${total}, because formulas below it follow the rows that changed.`,
  columnsKept: 'The copied formula still reads the same other columns. Only references to its own column move with it.',
  pasteNotLoaded: 'The paste reaches rows that are not loaded. Select all of those rows first, or paste fewer.',
  removeUnloaded: (count) =>
    `Remove ${counted(count, 'row')} and all that is below? Some of it is not loaded, so this cannot be undone.`,
  notLoaded: 'Some of these rows have children that are not loaded yet. Open them first.',
  draftLost: (draft) => `The row that you were editing has gone. You had typed: ${draft}`,
  copy: 'Copy',
  removeHidden: (total, hidden) => `Remove ${counted(total, 'row')}? The filter hides ${hidden} of them.`,
  cancel: 'Cancel',
  formulaHint: 'Type a column or a function, or pick a cell with a click or ↑ ↓',
  formulaSuggestions: 'Suggestions',
  noReference: 'A formula cannot refer to this cell',
}
