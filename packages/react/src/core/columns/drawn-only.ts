import { noValue } from '#model'

/** Whether a column of plain data has `render`, and nothing to take a value from. */
function isDrawnOnly(column: { render?: unknown; field?: unknown; value?: unknown }): boolean {
  return Boolean(column?.render) && column.field === undefined && column.value === undefined
}

/** The columns for the model, which wants a value in each. It reports a list that is no list. */
export function withValues<C extends object>(columns: readonly C[] | undefined): readonly C[] | undefined {
  if (!Array.isArray(columns) || !columns.some(isDrawnOnly)) return columns
  return columns.map((column) => (isDrawnOnly(column) ? { ...column, value: noValue } : column))
}
