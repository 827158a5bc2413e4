import type { AggregateName, ColumnType } from '../contract/roles.ts'
import { isBlank } from '../contract/values.ts'
import { narrowed, numberOf } from './numbers.ts'
import { type Key, keyOf, keyOrder } from './order.ts'

/** Whether the first key is less than the second, for `min`, or greater, for `max`. */
export type Preference = (key: NonNullable<Key>, than: NonNullable<Key>) => boolean

/** The running count, sum and minimum or maximum of the leaves below a branch. Its children's tallies merge into it. */
export class Tally {
  rows = 0
  count = 0
  sum = 0
  // What rounding has dropped from `sum` (Neumaier's method).
  lost = 0
  /** The sum of the absolute values that were removed or added since it was added up. It bounds the rounding error. */
  turnover = 0
  /** The sum of the BigInts, and of the integers in text that a double would round. */
  long: bigint | undefined = undefined
  best: unknown = undefined
  bestKey: NonNullable<Key> = 0
  isPartial = false

  addNumber(value: number): void {
    const sum = this.sum + value
    this.lost += Math.abs(this.sum) >= Math.abs(value) ? this.sum - sum + value : value - sum + this.sum
    this.sum = sum
  }

  addLong(value: bigint): void {
    this.long = (this.long ?? 0n) + value
  }

  get total(): number | bigint {
    const { sum, lost, long } = this
    const rest = Number.isFinite(sum) ? sum + lost : sum
    if (long === undefined) return rest
    return Number.isInteger(sum) && Number.isInteger(lost)
      ? narrowed(long + BigInt(sum) + BigInt(lost))
      : Number(long) + rest
  }

  /**
   * Returns the total. It is `undefined` while any row below is not loaded, and (except for `count`) when all are
   * blank.
   */
  result(aggregate: AggregateName): unknown {
    if (this.isPartial) return undefined
    if (aggregate === 'count') return this.count
    if (aggregate === 'min' || aggregate === 'max') return this.best
    if (this.count === 0) return undefined
    return aggregate === 'avg' ? Number(this.total) / this.count : this.total
  }

  offer(value: unknown, key: NonNullable<Key>, isBetter: Preference): void {
    if (this.best !== undefined && !isBetter(key, this.bestKey)) return
    this.best = value
    this.bestKey = key
  }

  merge(other: Tally, isBetter: Preference): void {
    this.rows += other.rows
    this.count += other.count
    this.addNumber(other.sum)
    this.lost += other.lost
    this.turnover += other.turnover
    if (other.long !== undefined) this.addLong(other.long)
    this.isPartial ||= other.isPartial
    if (other.best !== undefined) this.offer(other.best, other.bestKey, isBetter)
  }
}

export function preference(aggregate: AggregateName, locale: string | undefined): Preference {
  const order = keyOrder(locale)
  const sign = aggregate === 'min' ? -1 : 1
  return (key, than) => order(key, than) * sign > 0
}

/** Gives the function that adds one value to a tally. Text among numbers or dates counts for `count` alone. */
export function adder(
  aggregate: AggregateName,
  type: ColumnType | undefined,
  sortKey: (value: unknown) => unknown,
  isBetter: Preference,
): (tally: Tally, value: unknown) => void {
  const isSized = type === 'number' || type === 'rating' || type === 'date'
  if (aggregate === 'sum' || aggregate === 'avg') {
    const sizeOf = (value: unknown): number | bigint => {
      const key = type === 'date' || type === 'boolean' ? sortKey(value) : value
      return typeof key === 'bigint'
        ? key
        : numberOf(typeof key === 'boolean' || key instanceof Date ? Number(key) : key)
    }
    return (tally, value) => {
      const number = typeof value === 'number' ? value : sizeOf(value)
      if (Number.isNaN(number)) return
      tally.count++
      if (typeof number === 'number') tally.addNumber(number)
      else tally.addLong(number)
    }
  }
  return (tally, value) => {
    if (isBlank(value)) return
    tally.count++
    if (aggregate === 'count') return
    const key = keyOf(sortKey(value))
    if (key !== null && !(isSized && typeof key === 'string')) tally.offer(value, key, isBetter)
  }
}
