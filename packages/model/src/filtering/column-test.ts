import { localToday } from '../conditions/calendar.ts'
import { type Condition, conditionTest, toConditions } from '../conditions/conditions.ts'
import { plainValues } from '../conditions/plain-values.ts'
import type { ColumnFilter, PlainValue } from '../contract/column-filter.ts'
import { GroupNode } from '../contract/groups.ts'
import type { ItemModel } from '../contract/item-model.ts'
import { orderedScan, type RowScan, valueReader } from '../contract/row-readers.ts'
import type { Entry } from '../contract/scan.ts'
import { columnIds } from '../contract/values.ts'
import { ancestors } from '../contract/walk.ts'
import { isDateOnly } from '../values/dates.ts'
import { memoized } from '../values/memoized.ts'
import { FORMATTER, type Formatter } from '../values/roles.ts'
import type { Missing, Narrowing, RowTest } from './filter-pass.ts'

type Test = (entry: Entry) => boolean

/** Compiles valid column filters for `ArrangedModel`. Those whose column has gone wait for it to come back. */
export function columnTest(filters: readonly ColumnFilter[]): Narrowing | undefined {
  if (filters.length === 0) return undefined
  const today = localToday()
  return (source, test) => {
    // Totals hand these tests any entry, even where a predicate makes the pass go over nodes.
    const scan = orderedScan(source)
    const ids = columnIds(source)
    const tests = filters.flatMap((filter): Test[] => {
      const column = ids.indexOf(filter.column)
      const conditions = column < 0 ? [] : toConditions(filter, today)
      if (conditions.length === 0) return []
      const read = valueReader(source, scan, column)
      const passes = allOf(conditions.map((condition) => valueTest(source, column, condition)))
      // Days are few, and slow to read.
      const passesDay = source.headerData(column, 'type') === 'date' && memoized(passes)
      return [
        (entry) => {
          const value = read(entry)
          return passesDay && isDateOnly(value) ? passesDay(value) : passes(value)
        },
      ]
    })
    if (tests.length === 0) return test
    const passes = allOf(tests)
    return narrowed(source, test?.scan ?? scan, test, (entry) => !(entry instanceof GroupNode) && passes(entry))
  }
}

function allOf(tests: readonly Test[]): Test {
  return tests.reduce((first, second) => (value) => first(value) && second(value))
}

function valueTest(source: ItemModel<unknown>, column: number, condition: Condition): (value: unknown) => boolean {
  const type = source.headerData(column, 'type')
  if ('values' in condition) {
    // A day in the list stands for all of that day, and a date with a time for that moment.
    const exact = plainValues(source, column, 'time')
    const byDay = plainValues(source, column, 'day')
    const values = new Set(condition.values.map(exact))
    const hasTimes = [...values].some((value) => /^[\d-]{10}T/.test(String(value)))
    const wanted = condition.test === 'in'
    return (value) => (values.has(byDay(value)) || (hasTimes && values.has(exact(value)))) === wanted
  }
  const { test, value } = condition
  const isText = test === 'contains' || test.endsWith('With')
  const isDate = !isText && typeof value === 'string'
  const plain = plainValues(source, column, isDate && value.length > 10 ? 'time' : 'day', isDate)
  const passes = conditionTest(condition)
  // People search a choice by its label.
  const labels = isText && type === 'choice' && (source.headerData(column, FORMATTER) as Formatter | undefined)
  const check = labels
    ? memoized((key: PlainValue) => passes(labels.text(key) || null))
    : isDate
      ? memoized(passes)
      : passes
  const general = (cell: unknown): boolean => check(plain(cell))
  if (typeof value !== 'number' || type !== 'number') return general
  // A bound on a column of numbers is the commonest test, so a plain number takes no further call.
  const [least, most] = test === 'min' ? [value, Number.MAX_VALUE] : [-Number.MAX_VALUE, value]
  const excluded = test === 'below' ? value : Number.NaN
  return (cell) =>
    Number.isFinite(cell) ? (cell as number) >= least && (cell as number) <= most && cell !== excluded : general(cell)
}

/** Stands for the words that are missing below a match whose descendants are kept: none. */
const BELOW_MATCH: Missing = []

/** The test that a row meets when it `passes` and matches `test` too. `keepDescendants` spares a row `test` alone. */
export function narrowed(source: ItemModel<unknown>, scan: RowScan, test: RowTest | undefined, passes: Test): RowTest {
  const base = { scan, keepDescendants: false, passesColumns: passes }
  if (!test) return { ...base, matches: passes }
  const { ancestry, keepDescendants } = test
  const isMatch = ancestry?.matches ?? test.matches
  const matches = (entry: Entry, missing: Missing): boolean =>
    passes(entry) && (missing === BELOW_MATCH || isMatch(entry, missing))
  const matchesNode: Test = (node) => passes(node) && test.matches(node)
  if (!keepDescendants) return { ...base, matches: matchesNode, ancestry: ancestry && { ...ancestry, matches } }

  // The ids of the branches that kept their descendants when they were last tested.
  const keeping = new Set<unknown>()
  const isKept: Test = (node) => ancestors(source, node).some(test.matches)
  const note = (entry: Entry, keeps: boolean): boolean => {
    const id = scan.id(entry)
    if (keeps) keeping.add(id)
    else if (id !== undefined) keeping.delete(id)
    return keeps
  }
  return {
    ...base,
    matches: (node) => passes(node) && (test.matches(node) || isKept(node)),
    ancestry: {
      matches,
      start: (parent) =>
        parent !== null && (isKept(parent) || note(parent, test.matches(parent)))
          ? BELOW_MATCH
          : (ancestry?.start(parent) ?? []),
      below: (entry, missing) =>
        missing === BELOW_MATCH || note(entry, isMatch(entry, missing))
          ? BELOW_MATCH
          : (ancestry?.below(entry, missing) ?? missing),
      hasChanged(node) {
        if (source.rowCount(node) === 0 || isKept(node)) return false
        const keeps = test.matches(node)
        // A branch that had no id when it was tested may have been this one.
        if (keeping.has(undefined)) return true
        return keeps !== keeping.has(scan.id(node)) || (!keeps && Boolean(ancestry?.hasChanged(node)))
      },
    },
  }
}
