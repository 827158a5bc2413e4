import { type Key, keyOrder } from '../values/order.ts'
import { presort, WIDE } from './presort.ts'

/** The entries nearly in the order of their keys, for an exact sort to finish. */
export function presorted<T extends { order: Key }>(entries: T[], sign: number, locale: string | undefined): T[] {
  if (entries.length < WIDE) return entries
  const keys = entries.map(({ order }) => order)
  const rows = keys.map((_, row) => row)
  const compare = keyOrder(locale)
  presort(rows, [{ keys, sign }], (a, b) => sign * compare(keys[a] ?? '', keys[b] ?? ''), locale)
  return rows.map((row) => entries[row] as T)
}
