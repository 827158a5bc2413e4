import { counted } from '#model'
import { CLIPBOARD_LABELS, type ClipboardLabels } from '../clipboard/labels.ts'
import { EDITING_LABELS, type EditingLabels } from '../editing/labels.ts'

/** The grid's basic strings. This type stays as it is, so that a complete translation stays valid; `GridLabels` grows. */
export interface Labels {
  /** Fills a grid that is empty. */
  noRows: string
  /** Fills a grid whose filter leaves no row. */
  noMatches: string
  loading: string
  loadMore: string
  loadFailed(reason: string): string
  retry: string
  dismiss: string
  /** Names a row's checkbox. */
  check(row: string): string
  /** Heads the own column of an open nested header. */
  total: string
  /** Stands in a cell whose renderer, editor or model threw. */
  cellFailed: string
  /** The tool tip of a cell whose edit is pending. */
  saving: string
  /** Speaks a rating. */
  stars(count: number, of: number): string
  /** Names a header's menu. */
  columnMenu: string
  /** Names a cell's menu. */
  contextMenu: string
  sortAscending: string
  sortDescending: string
  clearSort: string
  pinStart: string
  pinEnd: string
  fitColumn: string
  moveColumnBack: string
  moveColumnForward: string
  hideColumn: string
  /** The submenu that shows and hides columns. */
  columns: string
  resetColumns: string
  expandHeader: string
  collapseHeader: string
  /** This and those down to `renameHeader` name the commands. */
  undo: string
  redo: string
  cut: string
  copy: string
  paste: string
  edit: string
  clear: string
  fillDown: string
  insertRow: string
  insertChild: string
  duplicate: string
  removeRows: string
  indent: string
  outdent: string
  moveUp: string
  moveDown: string
  moveTo: string
  insertColumn: string
  removeColumn: string
  renameHeader: string
  /** The tool tip of the date editor's calendar. */
  pickDate: string
  /** This and those down to `refused` say why a cell was not written. */
  notNumber: string
  notDate: string
  notBoolean: string
  notChoice: string
  readOnly: string
  outsideGrid: string
  refused: string
  /** Rows were cut or copied with branches that are not loaded. */
  notLoaded: string
  /** Something typed in a row that then went away. */
  draftLost(draft: string): string
  saveFailed(reason: string): string
  /** Shown when the browser denies the menu's Paste. */
  pasteByKeyboard: string
  /** `reasons` gives the number of cells for each. */
  skipped(written: number, reasons: readonly (readonly [reason: string, count: number])[]): string
  /** Stands for several dragged rows, in `dragStarted` and `dropped`. */
  rowCount(count: number): string
  dragStarted(rows: string): string
  /** Speaks the place of a keyboard drag. `parent` is the text of that row. */
  dropAt(position: number, parent: string | undefined): string
  dropRefused: string
  dropped(rows: string): string
  dragCancelled: string
}

type AllLabels = Labels & ClipboardLabels & EditingLabels

/** Every string that the grid shows or speaks. One that is left out stays in English. */
export type GridLabels = Partial<AllLabels>

export const LABELS: AllLabels = {
  ...CLIPBOARD_LABELS,
  ...EDITING_LABELS,
  noRows: 'No rows',
  noMatches: 'No rows match',
  loading: 'Loading…',
  loadMore: 'Load more',
  loadFailed: (reason) => `Could not load: ${reason}`,
  retry: 'Retry',
  dismiss: 'Dismiss',
  check: (row) => `Check ${row}`,
  total: 'Total',
  cellFailed: 'Cannot show this cell',
  saving: 'Saving…',
  stars: (count, of) => `${count} of ${of} stars`,
  columnMenu: 'Column menu',
  contextMenu: 'Actions',
  sortAscending: 'Sort ascending',
  sortDescending: 'Sort descending',
  clearSort: 'Clear sort',
  pinStart: 'Pin to start',
  pinEnd: 'Pin to end',
  fitColumn: 'Fit to content',
  moveColumnBack: 'Move earlier',
  moveColumnForward: 'Move later',
  hideColumn: 'Hide column',
  columns: 'Columns',
  resetColumns: 'Reset columns',
  expandHeader: 'Expand',
  collapseHeader: 'Collapse',
  undo: 'Undo',
  redo: 'Redo',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  edit: 'Edit',
  clear: 'Clear',
  fillDown: 'Fill down',
  insertRow: 'Insert row',
  insertChild: 'Insert child',
  duplicate: 'Duplicate',
  removeRows: 'Remove rows',
  indent: 'Indent',
  outdent: 'Outdent',
  moveUp: 'Move up',
  moveDown: 'Move down',
  moveTo: 'Move to…',
  insertColumn: 'Insert column',
  removeColumn: 'Remove column',
  renameHeader: 'Rename column',
  pickDate: 'Pick a date',
  notNumber: 'Not a number',
  notDate: 'Not a date',
  notBoolean: 'Not yes or no',
  notChoice: 'Not one of the choices',
  readOnly: 'Read-only',
  outsideGrid: 'Past the last row or column',
  refused: 'The change was refused',
  notLoaded: 'Some of these rows have children that are not loaded yet. Open them first.',
  draftLost: (draft) => `The row that you were editing has gone. You had typed: ${draft}`,
  saveFailed: (reason) => `Not saved: ${reason}`,
  skipped: (written, reasons) =>
    `Changed ${counted(written, 'cell')}, skipped ${reasons.reduce((sum, [, count]) => sum + count, 0)}. ${reasons
      .slice(0, 4)
      .map(([reason, count]) => `${reason.replace(/\.$/, '')} (${count})`)
      .join('; ')}.`,
  rowCount: (count) => counted(count, 'row'),
  dragStarted: (rows) => `Moving ${rows}. Arrow keys choose the place, Enter drops, Escape cancels.`,
  dropAt: (position, parent) => `Position ${position} ${parent === undefined ? 'at the top level' : `in ${parent}`}`,
  dropRefused: 'Cannot drop here',
  dropped: (rows) => `Moved ${rows}`,
  dragCancelled: 'Move cancelled',
}
