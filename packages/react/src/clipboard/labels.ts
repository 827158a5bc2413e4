/** What the grid says about the clipboard, and about numbers that are pasted or typed. */
export interface ClipboardLabels {
  /** Shown when the browser denies the menu's Paste. */
  pasteByKeyboard: string
  /** Shown when the selection has more rows or cells than a copy takes. */
  tooMuchToCopy(mostRows: number, mostCells: number): string
  /** For a fraction in a column of BigInts. */
  notWhole: string
  /** For a whole number that the cell would hold rounded. */
  tooManyDigits: string
}

export const CLIPBOARD_LABELS: ClipboardLabels = {
  pasteByKeyboard: 'The browser allows pasting only by keyboard here.',
  tooMuchToCopy: (rows, cells) =>
    `Nothing was copied. A copy takes up to ${rows.toLocaleString('en-US')} rows and ${cells.toLocaleString('en-US')} cells.`,
  notWhole: 'Not a whole number',
  tooManyDigits: 'Too many digits',
}
