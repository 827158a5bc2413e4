import type { PlainValue } from '../contract/column-filter.ts'
import type { ItemModel } from '../contract/item-model.ts'
import { isBlank, truthOf } from '../contract/values.ts'
import { DAY, isoText } from '../text/iso.ts'
import { localClock, timeOf } from '../values/dates.ts'
import { holdsDays } from '../values/holding.ts'
import { memoized } from '../values/memoized.ts'
import { numberOf, unwrapped } from '../values/numbers.ts'

/** How dates are read: as their day, or with their time. Both go by the local clock. */
export type DatePrecision = 'day' | 'time'

/**
 * Gives the function that turns a column's values, however they are held, into those that conditions test and groups
 * have for keys. A value that is not of the column's type, such as `TBD` among dates, stays as text. With `isDate`, the
 * column is read as dates whatever its type.
 */
export function plainValues(
  model: ItemModel<unknown>,
  column: number,
  precision: DatePrecision,
  isDate?: boolean,
): (value: unknown) => PlainValue {
  const type = isDate ? 'date' : model.headerData(column, 'type')
  const amongDays = holdsDays(model, column)
  const clockText = memoized(isoText)
  // Asking for the zone's offset is slow, so it is asked once for each day, but for a day on which it changes.
  const offsetOn = memoized((day: number) => {
    const offset = localClock(day * DAY) - day * DAY
    return localClock(day * DAY + DAY) - (day * DAY + DAY) === offset ? offset : Number.NaN
  })
  const dateOf = (value: unknown): PlainValue => {
    const time = timeOf(value)
    if (Number.isNaN(time)) return value instanceof Date ? null : String(value)
    const isDay = amongDays && time % DAY === 0 && typeof value !== 'string'
    const clock = isDay ? time : time + offsetOn(Math.floor(time / DAY)) || localClock(time)
    return clockText(precision === 'day' ? Math.floor(clock / DAY) * DAY : clock)
  }
  const plainOf = (given: unknown): PlainValue => {
    const value = unwrapped(given)
    if (isBlank(value)) return null
    if (type === 'date' || value instanceof Date) return dateOf(value)
    if (type === 'boolean') return truthOf(value) ?? String(value)
    const isNumeric = type === 'number' || type === 'rating' || typeof value === 'bigint'
    const plain = isNumeric ? numberOf(value) : value
    // JSON has no BigInt and no Infinity, so those are text, as the pivot's long numbers are.
    if (Number.isFinite(plain) || typeof plain === 'boolean') return plain as PlainValue
    return String(Number.isNaN(plain) ? value : plain)
  }
  if (type === 'date') return (value) => (typeof value === 'string' && value.length === 10 ? value : plainOf(value))
  if (type === 'boolean') return plainOf
  if (type === 'number' || type === 'rating')
    return (value) => (Number.isFinite(value) ? (value as number) : plainOf(value))
  return (value) => (typeof value === 'string' ? value || null : plainOf(value))
}
