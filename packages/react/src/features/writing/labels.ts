import { counted } from '#model'

/** What the grid says about writes that were refused. */
export interface SavingLabels {
  /** The model would not make a change, and gave no reason. */
  refused: string
  saveFailed(reason: string): string
  /** Adds to the reason for a refusal what was refused: the first change, and how many others came with it. */
  refusedChange(reason: string, change: string, others: number): string
  /** Names a cell, a row and rows just inserted, for `refusedChange`. */
  cellName(row: string, column: string): string
  rowName(row: string): string
  newRows(count: number): string
  /** Shown when a key is pressed after the focused row has been removed. */
  rowGone: string
  /** A row has got its first children, so totals have taken the place of its values. */
  valuesHidden(row: string, values: readonly (readonly [column: string, text: string])[]): string
}

export const SAVING_LABELS: SavingLabels = {
  refused: 'The change was refused',
  saveFailed: (reason) => `Not saved: ${reason}`,
  refusedChange: (reason, change, others) => `${reason} (${change}${others ? `, and ${others} more` : ''})`,
  cellName: (row, column) => `${column} of “${row}”`,
  rowName: (row) => `“${row}”`,
  newRows: (count) => counted(count, 'new row'),
  rowGone: 'The row that you were on has gone. Move to another to go on.',
  valuesHidden: (row, values) =>
    `“${row}” now shows totals of the rows below it. Its own ${values
      .slice(0, 3)
      .map(([column, text]) => `${column} (${text})`)
      .join(
        ', ',
      )}${values.length > 3 ? ` and ${values.length - 3} more` : ''} no longer count${values.length > 1 ? '' : 's'}.`,
}
