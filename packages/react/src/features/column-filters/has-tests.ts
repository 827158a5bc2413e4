import type { ColumnFilter } from 'rowan-grid/model'

/** Whether a filter can leave any row out. */
export function hasTests({ column, notIn, ...tests }: ColumnFilter): boolean {
  return Boolean(notIn?.length) || Object.values(tests).some((value) => value !== undefined && value !== '')
}
