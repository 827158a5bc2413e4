import { inNextTask } from '../base/next-task.ts'
import { splitColumnFilters } from '../conditions/check.ts'
import { plainValues } from '../conditions/plain-values.ts'
import type { ColumnFilter, PlainValue } from '../contract/column-filter.ts'
import { GroupNode } from '../contract/groups.ts'
import { ItemModel } from '../contract/item-model.ts'
import { orderedScan, valueReader } from '../contract/row-readers.ts'
import type { Entry } from '../contract/scan.ts'
import { columnIds, noSuchColumn } from '../contract/values.ts'
import { presorted } from '../sorting/presorted.ts'
import { readIso } from '../text/iso.ts'
import { type Key, keyOf, keyOrder } from '../values/order.ts'
import { FORMATTER, type Formatter } from '../values/roles.ts'
import { columnTest, narrowed } from './column-test.ts'
import { FilterPass, type RowTest } from './filter-pass.ts'
import { type Filter, rowTest } from './row-test.ts'

/** One line of a column filter's list. */
export interface ColumnValue {
  /** As `in` and `notIn` take it: `null` for blanks, and `YYYY-MM-DD` for all the dates of one day. */
  value: PlainValue
  /** Empty for blanks. */
  text: string
  /** How many rows have it. */
  count: number
}

export interface ColumnValuesOptions<N> {
  /** Only rows that pass are counted. Filters on the column itself, and invalid ones, are ignored. */
  columnFilters?: readonly ColumnFilter[]
  filter?: Filter<N>
  keepDescendants?: boolean
  locale?: string
  signal?: AbortSignal
  /** How many milliseconds it works before it yields to the event loop. */
  slice?: number
  /** Called between slices with how much is done, roughly, from 0 to 1. */
  onProgress?(done: number): void
}

/** A value with the first row that has it. */
interface Found {
  value: PlainValue
  count: number
  entry: Entry
}

const STEPS_BETWEEN_CLOCKS = 256
/** How many lines are sorted roughly at a time, which cannot be interrupted. A power of two, as the merges are. */
const PRESORTED_RUN = 8192

/** The distinct values of a column among the loaded rows, in the column's order, with blank last. */
export async function columnValues<N>(
  model: ItemModel<N>,
  columnId: string,
  options: ColumnValuesOptions<N> = {},
): Promise<ColumnValue[]> {
  const { signal, slice = 8 } = options
  signal?.throwIfAborted()
  // The first slice shares its task with drawing the panel.
  let deadline = performance.now() + slice / 4
  const isLate = (): boolean => performance.now() > deadline
  const pause = async (done: number): Promise<void> => {
    options.onProgress?.(done)
    await new Promise<void>(inNextTask)
    signal?.throwIfAborted()
    deadline = performance.now() + slice
  }

  let count = startCount(model, columnId, options)
  // A change under the pass can shift rows past it, so it starts again, but only once: live data never holds still.
  for (let revision: number | undefined = ItemModel.revisionOf(model); !count.pass.run(deadline); ) {
    await pause(count.pass.progress / 2)
    if (revision === undefined || revision === ItemModel.revisionOf(model)) continue
    revision = undefined
    count = startCount(model, columnId, options)
  }

  const lines: Line[] = []
  const { size } = count.found
  let run: Line[] = []
  for (const found of count.found.values()) {
    const isFull = run.push(count.describe(found)) === PRESORTED_RUN || lines.length + run.length === size
    if ((isFull || run.length % 16 === 0) && isLate()) await pause(0.5 + lines.length / size / 4)
    if (!isFull) continue
    lines.push(...presorted(run, 1, options.locale))
    run = []
  }
  const sorting = mergeSort(lines, lineOrder(options.locale))
  for (let step = sorting.next(); ; step = sorting.next()) {
    if (step.done) return step.value.map(({ line }) => line)
    if (isLate()) await pause(0.75 + step.value / 4)
  }
}

interface Line {
  line: ColumnValue
  order: Key
}

interface Count {
  pass: FilterPass
  found: Map<PlainValue, Found>
  describe(found: Found): Line
}

function startCount<N>(model: ItemModel<N>, columnId: string, options: ColumnValuesOptions<N>): Count {
  const ids = columnIds(model)
  const column = ids.indexOf(columnId)
  if (column < 0) throw new Error(`Cannot list the values of "${columnId}": ${noSuchColumn(ids)}`)
  const others = splitColumnFilters(model, options.columnFilters).valid.filter((other) => other.column !== columnId)
  const search = rowTest(model, options.filter, options.keepDescendants ?? false)
  const narrowest = columnTest(others)?.(model, search) ?? search
  // A pass skips the rows below a match where they are all kept. Once narrowed, it visits them too.
  const test =
    narrowest?.keepDescendants === false
      ? narrowest
      : narrowed(model, search?.scan ?? orderedScan(model), search, () => true)
  const { scan, ancestry } = test
  const read = valueReader(model, scan, column)
  const plain = plainValues(model, column, 'day')
  const found = new Map<PlainValue, Found>()

  // It matches no row, so that the pass tests the branches too, and keeps nothing.
  const note = (entry: Entry, matches: boolean): false => {
    if (!matches || entry instanceof GroupNode) return false
    const value = plain(read(entry))
    const known = found.get(value)
    if (known) known.count++
    else found.set(value, { value, count: 1, entry })
    return false
  }
  const counting: RowTest = {
    ...test,
    matches: (entry) => note(entry, test.matches(entry)),
    ancestry: ancestry && { ...ancestry, matches: (entry, missing) => note(entry, ancestry.matches(entry, missing)) },
  }

  const formatter = model.headerData(column, FORMATTER) as Formatter | undefined
  const text = scan.text(column, '')
  const sortKey = scan.sortKey(column)
  const isDate = model.headerData(column, 'type') === 'date'
  let days: Intl.DateTimeFormat | undefined
  const dayText = (day: number): string => {
    // A page's first one takes over 10 ms to make.
    days ??= new Intl.DateTimeFormat(options.locale, { dateStyle: 'medium', timeZone: 'UTC' })
    return days.format(day)
  }
  const describe = ({ value, count, entry }: Found): Line => {
    if (value === null) return { line: { value, text: '', count }, order: null }
    const own = read(entry)
    // The column's own format may show a time, which the day's other rows do not share.
    const day = isDate || own instanceof Date ? readIso(String(value))?.clock : undefined
    const shown =
      day !== undefined && own !== value ? dayText(day) : (formatter?.text(own) ?? text?.(entry) ?? String(value))
    const order = day ?? keyOf(formatter ? formatter.sortKey(own) : sortKey(entry))
    return { line: { value, text: shown, count }, order: order ?? String(value) }
  }
  return { pass: new FilterPass(counting, scan.grouped?.entries() ?? scan.rows(null)), found, describe }
}

function lineOrder(locale: string | undefined): (a: Line, b: Line) => number {
  const compare = keyOrder(locale)
  return (a, b) =>
    a.order === null || b.order === null
      ? Number(a.order === null) - Number(b.order === null)
      : compare(a.order, b.order)
}

/**
 * A stable sort that stops now and then, as `Array.prototype.sort` cannot, and says how much is done. Two runs that are
 * in order already cost one comparison.
 */
function* mergeSort<T>(list: T[], compare: (a: T, b: T) => number): Generator<number, T[]> {
  let steps = 0
  for (let width = 1; width < list.length; width *= 2) {
    const done = Math.log(width) / Math.log(list.length)
    for (let middle = width; middle < list.length; middle += 2 * width) {
      if (++steps % STEPS_BETWEEN_CLOCKS === 0) yield done
      if (compare(list[middle - 1] as T, list[middle] as T) <= 0) continue
      const first = list.slice(middle - width, middle)
      const end = Math.min(middle + width, list.length)
      for (let left = 0, right = middle, place = middle - width; left < width; place++) {
        const takesLeft = right === end || compare(first[left] as T, list[right] as T) <= 0
        list[place] = (takesLeft ? first[left++] : list[right++]) as T
        if (++steps % STEPS_BETWEEN_CLOCKS === 0) yield done
      }
    }
  }
  return list
}
