import type { DateOrder, DecimalMark } from '#model'
import type { FieldType } from '../../table/column.ts'
import type { ReadOptions } from '../../table/read-options.ts'
import { isCode, strictBoolean } from './cell-kind.ts'
import { fitting } from './conventions.ts'
import { ordersFor, readDate } from './dates.ts'
import { DECIMAL_MARKS, readNumber } from './numbers.ts'
import type { Spellings } from './spellings.ts'

/** The types that one column allows, before the file's other columns are considered. */
export interface PossibleTypes {
  spellings: Spellings
  type: FieldType
  /** Whether the type was asked for rather than found. */
  forced: boolean
  /** Those that read every value. */
  decimals: DecimalMark[]
  orders: DateOrder[]
}

export function possibleTypes(spellings: Spellings, { types, decimal, dateOrder }: ReadOptions): PossibleTypes {
  const { name, values } = spellings
  const asked = typeof types === 'object' ? (Object.hasOwn(types, name) ? types[name] : undefined) : types
  const may = (type: FieldType): boolean => (asked ? asked === type : values.length > 0)
  const isNumeric = may('number') && (asked || !values.some(isCode))
  const decimals = isNumeric ? fitting(values, decimal ? [decimal] : DECIMAL_MARKS, readNumber) : []
  const isDated = may('date') && decimals.length === 0
  const orders = isDated ? fitting(values, dateOrder ? [dateOrder] : ordersFor(spellings), readDate) : []
  let found: FieldType = 'text'
  if (decimals.length > 0) found = 'number'
  else if (orders.length > 0) found = 'date'
  else if (may('boolean') && values.every((cell) => strictBoolean(cell) !== undefined)) found = 'boolean'
  return { spellings, type: asked ?? found, forced: asked !== undefined, decimals, orders }
}
