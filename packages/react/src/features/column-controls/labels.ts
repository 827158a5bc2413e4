/** The items of a header's menu. */
export interface ColumnMenuLabels {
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
}

export const COLUMN_MENU_LABELS: ColumnMenuLabels = {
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
}
