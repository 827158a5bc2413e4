import { noValue } from '#model'

/** Whether a column of plain data has `render`, and nothing to take a value from. */
function isDrawnOnly(column: { render?: unknown; field?: unknown; value?: unknown }): boolean {
  return Boolean(column?.render) && column.field === undefined && column.value === undefined
}

/**
 * Gives each render-only column an empty `value`, which the model requires. Input that is no array is left for the
 * model to report.
 */
export function withValues<C extends object>(columns: readonly C[] | undefined): readonly C[] | undefined {
  if (!Array.isArray(columns) || !columns.some(isDrawnOnly)) return columns
  return columns.map((column) => (isDrawnOnly(column) ? { ...column, value: noValue } : column))
}
