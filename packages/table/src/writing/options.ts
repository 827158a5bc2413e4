/** What `exportModel` writes. */
export interface ExportOptions<N = unknown> {
  /** The kind of file to write. */
  format: 'csv' | 'xlsx' | 'json' | 'html'
  /**
   * Whether a branch's children are written, for exporting just what a view shows. Without it every branch is.
   * Either way, the top rows and those of a written branch are fetched first: every page, and up to 1,000,000 rows
   * from a server. If that fails, so does the export.
   */
  expanded?: (node: N) => boolean
  /** The ids of the columns to write, in order. By default all but those with the `spanOnly` role. */
  columns?: readonly string[]
  /**
   * In XLSX, writes totals and formulas as formulas that a spreadsheet recalculates, and adds a row of grand totals.
   * A cell that depends on something outside the sheet is written as its value.
   */
  formulas?: boolean
  /** The name of the sheet in XLSX, and the title in HTML. */
  title?: string
  /** The words that an export adds: `Level` heads the depth in CSV, and `Total` the own column of a nested header, or the grand totals. */
  labels?: { level?: string; total?: string }
  /** Hears the share that is done, from 0 to 1. Until the end, it follows the fetching of rows from a server. */
  onProgress?: (done: number) => void
  /** Stops the export, which then rejects with the signal's reason. */
  signal?: AbortSignal
}
