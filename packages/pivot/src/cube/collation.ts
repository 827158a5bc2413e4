import { isLongNumber } from '#database'
import { keyOf, keyOrder, numberOf, type OrderKey, presorted, readIso, timeOf } from '#model'
import { compareKeys, type Value } from '../spec/keys.ts'

/** What siblings sort by. Keys hold dates and long numbers as text, and those go by value as they do in a grid. */
export function orderKeys(values: readonly Value[]): OrderKey[] {
  const texts = values.filter((value) => typeof value === 'string')
  if (texts.length === 0) return values.map(keyOf)
  if (texts.every((text): boolean => isLongNumber(text)))
    return values.map((value) => (typeof value === 'string' ? numberOf(value) : keyOf(value)))
  if (!texts.every(readIso)) return values.map(keyOf)
  // Without zones the clock's reading gives the order, even in the hour that summer time skips.
  const hasZones = texts.some((text) => text.length > 10 && readIso(text)?.offset !== undefined)
  const time = (text: string): number => (hasZones ? timeOf(text) : (readIso(text)?.clock as number))
  return values.map((value) => (typeof value === 'string' ? time(value) : keyOf(value)))
}

/** In the order of their keys, with blank last. */
export function sortedByKey<T extends { key: Value }>(members: readonly T[]): T[] {
  const orders = orderKeys(members.map(({ key }) => key))
  const entries = members.map((member, index) => ({ member, order: orders[index] ?? null }))
  const compare = keyOrder(undefined)
  return presorted(entries, 1, undefined)
    .sort(
      (a, b) =>
        (a.order !== null && b.order !== null && compare(a.order, b.order)) || compareKeys(a.member.key, b.member.key),
    )
    .map(({ member }) => member)
}
