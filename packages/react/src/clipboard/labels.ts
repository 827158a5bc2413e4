/** What the grid says about the clipboard. */
export interface ClipboardLabels {
  /** Shown when the browser denies the menu's Paste. */
  pasteByKeyboard: string
}

export const CLIPBOARD_LABELS: ClipboardLabels = {
  pasteByKeyboard: 'The browser allows pasting only by keyboard here.',
}
