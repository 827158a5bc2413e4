import type { ItemModel } from '../contract/item-model.ts'
import type { AggregateName, Roles } from '../contract/roles.ts'
import { type RowScan, valueReader } from '../contract/row-readers.ts'
import type { Entry } from '../contract/scan.ts'
import { isBlank } from '../contract/values.ts'
import { timeOf } from '../values/dates.ts'
import { numberOf } from '../values/numbers.ts'
import { AGGREGATE, FORMATTER, type Formatter, INCLUDES_OWN } from '../values/roles.ts'
import { adder, type Preference, preference, Tally } from '../values/tally.ts'
import { addToList, ValueList } from '../values/value-list.ts'

/** Adds up one column, and formats its totals. */
export class TotalColumn {
  readonly column: number
  aggregate: Roles['aggregate']
  readonly read: (entry: Entry) => unknown
  readonly add: (tally: Tally, value: unknown) => void
  readonly isBetter: Preference
  readonly includesOwn: boolean
  /** A few of the values last given to an aggregate function. They show whether a new function gives other results. */
  sample: unknown[] | undefined
  readonly #formatter: Formatter | undefined
  readonly #sortKey: (value: unknown) => unknown
  readonly #locale: string
  readonly #isAddedUpHere: boolean

  constructor(
    source: ItemModel<unknown>,
    scan: RowScan,
    column: number,
    aggregate: Roles['aggregate'],
    locale = 'en-US',
  ) {
    const type = source.headerData(column, 'type')
    const sizeOf = type === 'date' ? timeOf : type === 'number' || type === 'rating' ? numberOf : undefined
    this.column = column
    this.aggregate = aggregate
    this.read = valueReader(source, scan, column)
    this.includesOwn = Boolean(source.headerData(column, INCLUDES_OWN))
    this.#locale = locale
    this.#isAddedUpHere = (aggregate === 'sum' || aggregate === 'avg') && !source.headerData(column, AGGREGATE)
    this.#formatter = source.headerData(column, FORMATTER) as Formatter | undefined
    this.#sortKey = this.#formatter?.sortKey ?? sizeOf ?? ((value) => value)
    this.isBetter = preference(aggregate as AggregateName, locale)
    this.add = typeof aggregate === 'function' ? addToList : adder(aggregate, type, this.#sortKey, this.isBetter)
  }

  newTally(): Tally {
    return typeof this.aggregate === 'function' ? new ValueList() : new Tally()
  }

  /** A tally of the rows below a branch, with the branch's own value. */
  withOwn(below: Tally, branch: Entry): Tally {
    const tally = this.newTally()
    this.add(tally, this.read(branch))
    tally.merge(below, this.isBetter)
    return tally
  }

  result(tally: Tally): unknown {
    const { aggregate } = this
    if (typeof aggregate !== 'function' || tally.isPartial) return tally.result(aggregate as AggregateName)
    const list = tally as ValueList
    if (!list.known) {
      const values = list.all()
      this.sample = values.slice(0, 20)
      list.known = { total: aggregate(values as never[]) }
    }
    return list.known.total
  }

  sortKey(total: unknown): unknown {
    return this.aggregate === 'count' || isBlank(total) ? total : this.#sortKey(total)
  }

  /** Formats a total. `formatter` may be that of the branch's own cell, whose format can depend on its item. */
  text(total: unknown, formatter: Formatter | undefined = this.#formatter): string {
    if (isBlank(total)) return ''
    const text = this.aggregate === 'count' ? undefined : formatter?.text(total)
    // A column with no aggregate of its own may print numbers unrounded, such as 0.30000000000000004.
    if (text !== undefined && !(this.#isAddedUpHere && text === String(total))) return text
    if (total instanceof Date) return total.toLocaleDateString(this.#locale, { dateStyle: 'medium' })
    const options = { maximumFractionDigits: this.aggregate === 'avg' ? 3 : 6, signDisplay: 'negative' as 'auto' }
    return /number|bigint/.test(typeof total) ? (total as number).toLocaleString(this.#locale, options) : String(total)
  }
}
