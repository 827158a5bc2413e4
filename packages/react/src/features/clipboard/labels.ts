/** What the grid says about the clipboard. */
export interface ClipboardLabels {
  /** Shown when the browser denies the menu's Paste. */
  pasteByKeyboard: string
  /** Shown when the selection has more rows or cells than a copy takes. */
  tooMuchToCopy(mostRows: number, mostCells: number): string
}

export const CLIPBOARD_LABELS: ClipboardLabels = {
  pasteByKeyboard: 'The browser allows pasting only by keyboard here.',
  tooMuchToCopy: (rows, cells) =>
    `Nothing was copied. A copy takes up to ${rows.toLocaleString('en-US')} rows and ${cells.toLocaleString('en-US')} cells.`,
}
