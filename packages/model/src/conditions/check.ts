import { type ColumnFilter, PERIOD_UNITS, PERIODS } from '../contract/column-filter.ts'
import { DATE_PARTS, type GroupBy, type GroupLevel } from '../contract/group-by.ts'
import type { ItemModel } from '../contract/item-model.ts'
import { columnIds, noSuchColumn } from '../contract/values.ts'
import { readIso } from '../text/iso.ts'
import { DRAWN_ONLY } from '../values/roles.ts'

/** The entries of a list that can be used, and why each of the others cannot. */
export interface Split<T> {
  valid: T[]
  messages: string[]
}

/** Checks an option's value. It returns false if that is valid, and otherwise a description of what is expected. */
// biome-ignore lint/suspicious/noExplicitAny: the value is unchecked input
type Rule = (value: any, holdsDates: boolean) => string | false

const isWhole = (value: number, max: number): boolean => Number.isInteger(value) && value > 0 && value <= max
const list: Rule = (value) => !Array.isArray(value) && 'an array'
const text: Rule = (value) => typeof value !== 'string' && 'text'
const bound: Rule = (value, holdsDates) =>
  !(typeof value === 'string' ? readIso(value) : Number.isFinite(value) && !holdsDates) &&
  `${holdsDates ? '' : 'a number or '}a date such as "2024-12-31"`

const TESTS: Record<string, Rule> = {
  in: list,
  notIn: list,
  min: bound,
  max: bound,
  below: bound,
  contains: text,
  startsWith: text,
  endsWith: text,
  relative: (value) =>
    !PERIODS.includes(value) &&
    !(PERIOD_UNITS.includes(value?.unit) && isWhole(value.last, value.unit === 'day' ? 100_000 : 1000)) &&
    `one of ${PERIODS.join(', ')}, or like { last: 7, unit: "day" }`,
}

const LEVEL_OPTIONS: Record<string, Rule> = {
  by: (value) => !DATE_PARTS.includes(value) && `one of ${DATE_PARTS.join(', ')}`,
  fiscalStart: (value) => !isWhole(value, 12) && 'a month from 1 to 12',
  bins: (value) =>
    !([value?.size, value?.start ?? 0].every(Number.isFinite) && value.size > 0) && 'like { size: 100, start: 0 }',
}

export function toLevel(groupBy: GroupBy): GroupLevel {
  return typeof groupBy === 'string' ? { column: groupBy } : groupBy
}

export function splitColumnFilters(
  model: ItemModel<unknown>,
  filters: readonly ColumnFilter[] = [],
): Split<ColumnFilter> {
  return split(model, filters, 'columnFilters', 'filter', TESTS, (filter) => filter)
}

export function splitGroupBy(model: ItemModel<unknown>, groupBy: readonly GroupBy[] = []): Split<GroupBy> {
  return split(model, groupBy, 'groupBy', 'group', LEVEL_OPTIONS, toLevel)
}

/** Returns the valid entries, or throws the message of the first invalid one. */
export function allValid<T>({ valid, messages }: Split<T>): T[] {
  if (messages[0]) throw new Error(messages[0])
  return valid
}

function split<T>(
  model: ItemModel<unknown>,
  entries: readonly T[],
  name: string,
  verb: string,
  rules: Record<string, Rule>,
  spellOut: (entry: T) => { column: string },
): Split<T> {
  if (!Array.isArray(entries)) return { valid: [], messages: [`${name} must be an array.`] }
  const ids = entries.length > 0 ? columnIds(model) : []
  const problemOf = (column: string, options: object): string | undefined => {
    if (!ids.includes(column)) return noSuchColumn(ids)
    if (model.headerData(ids.indexOf(column), DRAWN_ONLY)) return 'the column only renders, and holds no value.'
    for (const [option, value] of Object.entries(options)) {
      if (value === undefined) continue
      if (!Object.hasOwn(rules, option)) return `there is no "${option}". Use ${Object.keys(rules).join(', ')}.`
      const wanted = rules[option]?.(value, model.headerData(ids.indexOf(column), 'type') === 'date')
      if (wanted) return `"${option}" must be ${wanted}${typeof value === 'object' ? '' : `, not "${String(value)}"`}.`
    }
    return (options as GroupLevel).by && (options as GroupLevel).bins && 'use "by" or "bins", not both.'
  }
  const messages: string[] = []
  const valid = entries.filter((entry) => {
    const { column, ...options } = { ...spellOut(entry) }
    const problem = problemOf(column, options)
    if (problem) messages.push(`Cannot ${verb} by "${column}": ${problem}`)
    return !problem
  })
  return { valid, messages }
}
