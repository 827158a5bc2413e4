import type { PlainValue } from '../contract/column-filter.ts'
import type { ItemModel } from '../contract/item-model.ts'
import { isBlank, truthOf } from '../contract/values.ts'
import { DAY, isoText } from '../text/iso.ts'
import { localClock, timeOf } from '../values/dates.ts'
import { memoized } from '../values/memoized.ts'
import { numberOf, unwrapped } from '../values/numbers.ts'
import { holdsDays } from '../values/storage.ts'

/** Whether dates are cut to their day or keep their time. Both use the local time zone. */
export type DatePrecision = 'day' | 'time'

/**
 * Returns the function that turns a column's values into the plain values that conditions test and groups use as keys.
 * A value that is not of the column's type, such as `TBD` among dates, stays as text. With `isDate`, the column is read
 * as dates whatever its type.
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
  // Reading the zone's offset is slow, so it is cached for each day. A day on which it changes gives `NaN`.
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
