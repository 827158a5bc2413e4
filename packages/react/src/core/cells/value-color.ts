import { isBlank } from '#model'
import type { ShownColumn } from '../contract/columns.ts'

/** What a column's `valueColor` gives. The value is read only if the column has one. */
export function colorOfValue({ options }: ShownColumn, read: () => unknown): string | undefined {
  const value = options.valueColor && read()
  return isBlank(value) ? undefined : options.valueColor?.(value as object)
}
