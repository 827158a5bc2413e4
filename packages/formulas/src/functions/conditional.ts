import { compare } from '../values/compare.ts'
import { sumOf } from '../values/rounding.ts'
import { fail, type Result, type Value } from '../values/value.ts'
import { checkSameLength, criterion, equalTo, type Test } from './criteria.ts'
import {
  cells,
  define,
  type FormulaFunction,
  type Functions,
  integer,
  number,
  numbersAmong,
  optional,
  value,
} from './define.ts'
import { average, greatest, least } from './statistics.ts'

type List = readonly Result[]
type Combine = (numbers: number[]) => number

/** The cells of `list` in the rows that pass. `pairs` has a list, then its test, and so on. */
function passing(list: List, pairs: readonly unknown[]): Result[] {
  const lists = pairs.filter((_, index) => index % 2 === 0) as List[]
  const tests = pairs.filter((_, index) => index % 2 === 1) as Test[]
  checkSameLength([list, ...lists])
  return list.filter((_, row) => tests.every((test, index) => test(lists[index]?.[row] as Result)))
}

function withOneTest(summary: string, combine: Combine): FormulaFunction {
  const parameters = [cells('list'), criterion, optional<List | undefined>(cells('numbers'), undefined)] as const
  return define(summary, parameters, (list, test, numbers) =>
    combine(numbersAmong(passing(numbers ?? list, [list, test]))),
  )
}

function withTests(summary: string, combine: Combine): FormulaFunction {
  return {
    summary,
    parameters: [cells('numbers'), cells('list'), criterion],
    repeats: 2,
    run: (numbers: List, ...pairs) => combine(numbersAmong(passing(numbers, pairs))),
  }
}

/** In a sorted list, the last cell of the wanted kind that is not past the wanted value. */
function lastNotPast(wanted: NonNullable<Value>, list: List, direction: number): number {
  let found = -1
  for (const [index, cell] of list.entries()) {
    if (typeof cell !== typeof wanted) continue
    if (compare(cell as Value, wanted) * direction > 0) break
    found = index
  }
  return found
}

function match(wanted: Value, list: List, order: number): number {
  const index = wanted === null ? -1 : order === 0 ? list.findIndex(equalTo(wanted)) : lastNotPast(wanted, list, order)
  return index < 0 ? fail('#N/A', 'MATCH did not find the value in the list.') : index + 1
}

export const CONDITIONAL: Functions = {
  SUMIF: withOneTest('Adds the numbers of the rows that meet a criterion.', sumOf),
  SUMIFS: withTests('Adds the numbers of the rows that meet every criterion.', sumOf),
  COUNTIF: define(
    'Counts the cells that meet a criterion.',
    [cells('list'), criterion],
    (list, test) => list.filter(test).length,
  ),
  COUNTIFS: {
    summary: 'Counts the rows that meet every criterion.',
    parameters: [cells('list'), criterion],
    repeats: 2,
    run: (...pairs) => passing(pairs[0] as List, pairs).length,
  },
  AVERAGEIF: withOneTest('The mean of the rows that meet a criterion.', average),
  AVERAGEIFS: withTests('The mean of the rows that meet every criterion.', average),
  MINIFS: withTests('The smallest number of the rows that meet every criterion.', least),
  MAXIFS: withTests('The largest number of the rows that meet every criterion.', greatest),
  INDEX: define('The cell at a place in a list, counted from 1.', [cells('list'), integer('place')], (list, place) =>
    place >= 1 && place <= list.length
      ? (list[place - 1] as Result)
      : fail(place < 1 ? '#VALUE!' : '#REF!', `There is no place ${place} in a list of ${list.length}.`),
  ),
  MATCH: define(
    'The place of a value in a list. The order is 0 for an exact match, 1 for an ascending list, or -1.',
    [value('value'), cells('list'), optional(number('order'), 1)],
    match,
  ),
}
