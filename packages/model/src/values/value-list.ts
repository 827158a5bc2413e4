import { type Entry, type Scan, walkEntries } from '../contract/scan.ts'
import { isBlank } from '../contract/values.ts'
import { Tally } from './tally.ts'

/** Collects the values for an aggregate function. A merged list is stored by reference, so that nothing is copied. */
export class ValueList extends Tally {
  values: unknown[] = []
  /** The cached result, once the function has run. */
  known: { total: unknown } | undefined

  override merge(other: Tally): void {
    this.isPartial ||= other.isPartial
    this.values.push(other)
  }

  all(): unknown[] {
    const values: unknown[] = []
    walkEntries(VALUE_LISTS, this.values, true, (value) => value instanceof ValueList || void values.push(value))
    return values
  }
}

const VALUE_LISTS = { below: (entry: Entry) => (entry instanceof ValueList ? entry.values : undefined) } as Scan

export function addToList(list: Tally, value: unknown): void {
  if (!isBlank(value)) (list as ValueList).values.push(value)
}
