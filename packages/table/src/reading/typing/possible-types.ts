import type { DateOrder, DecimalMark } from '#model'
import type { FieldType } from '../../table/column.ts'
import type { ReadOptions } from '../../table/read-options.ts'
import { every, type Steps, some } from '../steps.ts'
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

export function* possibleTypes(spellings: Spellings, { types, decimal, dateOrder }: ReadOptions): Steps<PossibleTypes> {
  const { name, values } = spellings
  const asked = typeof types === 'object' ? (Object.hasOwn(types, name) ? types[name] : undefined) : types
  const may = (type: FieldType): boolean => (asked ? asked === type : values.length > 0)
  const isNumeric = may('number') && (asked || !(yield* some(values, isCode)))
  const decimals = isNumeric ? yield* fitting(values, decimal ? [decimal] : DECIMAL_MARKS, readNumber) : []
  const isDated = may('date') && decimals.length === 0
  const orders = isDated ? yield* fitting(values, dateOrder ? [dateOrder] : yield* ordersFor(spellings), readDate) : []
  let found: FieldType = 'text'
  if (decimals.length > 0) found = 'number'
  else if (orders.length > 0) found = 'date'
  else if (may('boolean') && (yield* every(values, (cell) => strictBoolean(cell) !== undefined))) found = 'boolean'
  return { spellings, type: asked ?? found, forced: asked !== undefined, decimals, orders }
}
