/** The items of a header's menu. */
export interface ColumnMenuLabels {
  pinStart: string
  pinEnd: string
  fitColumn: string
  moveColumnBack: string
  moveColumnForward: string
  hideColumn: string
  /** Opens and names the column chooser. */
  columns: string
  /** These are in the column chooser. */
  searchColumns: string
  noColumns: string
  showAllColumns: string
  hideAllColumns: string
  chooserHint: string
  columnMoved(column: string, position: number, count: number): string
  resetColumns: string
  expandHeader: string
  collapseHeader: string
}

export const COLUMN_MENU_LABELS: ColumnMenuLabels = {
  pinStart: 'Pin to start',
  pinEnd: 'Pin to end',
  fitColumn: 'Fit to content',
  moveColumnBack: 'Move earlier',
  moveColumnForward: 'Move later',
  hideColumn: 'Hide column',
  columns: 'Columns',
  searchColumns: 'Search columns',
  noColumns: 'No columns match',
  showAllColumns: 'Show all',
  hideAllColumns: 'Hide all',
  chooserHint: 'Enter shows or hides. Alt+↑ ↓ moves.',
  columnMoved: (column, position, count) => `${column} is column ${position} of ${count}`,
  resetColumns: 'Reset columns',
  expandHeader: 'Expand',
  collapseHeader: 'Collapse',
}
