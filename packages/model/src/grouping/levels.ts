import { binIndex, binKey } from '../conditions/bins.ts'
import { clockOfIso, datePart } from '../conditions/calendar.ts'
import { toLevel } from '../conditions/check.ts'
import { binLabel, datePartLabel } from '../conditions/key-labels.ts'
import { plainValues } from '../conditions/plain-values.ts'
import type { PlainValue } from '../contract/column-filter.ts'
import type { GroupBy } from '../contract/group-by.ts'
import type { GroupInfo } from '../contract/group-info.ts'
import type { ItemModel } from '../contract/item-model.ts'
import { type RowScan, valueReader } from '../contract/row-readers.ts'
import type { Entry } from '../contract/scan.ts'
import { columnIds } from '../contract/values.ts'
import { memoized } from '../values/memoized.ts'
import { FORMATTER, type Formatter } from '../values/roles.ts'

/** One level of grouping, ready to run on a model. */
export interface Level {
  source: ItemModel<unknown>
  id: string
  column: number
  by: GroupInfo['by']
  /** A row's own value. */
  read(entry: Entry): unknown
  keyOf(value: unknown): PlainValue
  /** Returns the label and the sort value of a key that is not blank. `entry` is a row that has the key. */
  describe(key: PlainValue, entry: Entry): [label: string, order: unknown]
}

/** Prepares the levels for a model. A level whose column is missing is ignored until the column comes back. */
export function compileLevels(
  source: ItemModel<unknown>,
  scan: RowScan,
  groupBy: readonly GroupBy[],
  locale: string | undefined,
): Level[] {
  const ids = columnIds(source)
  const levels = groupBy.map(toLevel).filter(({ column }) => ids.includes(column))
  return levels.map(({ column: id, by, bins, fiscalStart }): Level => {
    const column = ids.indexOf(id)
    const read = valueReader(source, scan, column)
    const plain = plainValues(source, column, by ? 'day' : 'time', Boolean(by))
    const base = { source, id, column, read }
    if (bins) {
      const steps = { size: bins.size, start: bins.start ?? 0 }
      const boundOf = memoized((index: number) => (Number.isFinite(index) ? binKey(index, steps) : null))
      return {
        ...base,
        by: steps,
        keyOf: (value) => boundOf(binIndex(Number(plain(value) ?? Number.NaN), steps)),
        describe: (key) => [binLabel(key as number, steps, locale), key],
      }
    }
    if (by) {
      // As in a pivot, quarters follow a fiscal year of the same column, and a year beside weeks is the ISO year.
      const parts = levels.filter((other) => other.column === id)
      const has = (pattern: RegExp): boolean => parts.some((other) => pattern.test(other.by ?? ''))
      const start = fiscalStart ?? parts.find((other) => other.by === 'fiscalYear')?.fiscalStart ?? 1
      const part = by === 'year' && has(/^week$/) && !has(/half|quarter|month/) ? 'weekYear' : by
      const label = datePartLabel(by, locale)
      const partOf = memoized((day: PlainValue) => {
        const clock = clockOfIso(String(day))
        return Number.isNaN(clock) ? null : datePart(clock, part, start)
      })
      return {
        ...base,
        by,
        keyOf: (value) => partOf(plain(value)),
        describe: (key) => [label(key), by === 'month' ? ((key as number) - start + 12) % 12 : key],
      }
    }
    const formatter = source.headerData(column, FORMATTER) as Formatter | undefined
    return {
      ...base,
      by: null,
      keyOf: plain,
      describe: (_, entry) =>
        formatter
          ? [formatter.text(read(entry)), formatter.sortKey(read(entry))]
          : [scan.text(column, '')?.(entry) ?? '', scan.sortKey(column)(entry)],
    }
  })
}
