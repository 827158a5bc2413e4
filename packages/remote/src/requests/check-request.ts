import type { ColumnFilter, Id, SortKey, ValuesRequest } from 'rowan-grid/model'
import {
  checkFilter,
  checkOptions,
  expectBoolean,
  expectChoice,
  expectList,
  expectObject,
  expectText,
  expectValue,
  expectWhole,
  type Field,
  levelRules,
  mismatch,
  SpecError,
} from '#database'
import { type GroupLevel, localToday, parseIsoDate, queryTerms } from '#model'
import { LIMITS, LONG_LIST, refuseOver } from './limits.ts'

/** A request with its defaults filled in and its shorthands spelled out. */
export interface CheckedRequest extends ValuesRequest {
  groupBy: readonly GroupLevel[]
  today: string
}

/** Finds a field by its name, or throws. */
export type FieldLookup = (name: string, place: string) => Field

/** For a check that knows no table. A field without members passes for one of any type. */
const anyField: FieldLookup = (name) => ({ name, type: 'text', memberCount: 0 }) as Field

export function expectShortText(input: unknown, place: string): string {
  refuseOver(LIMITS.characters, expectText(input, place).length, 'characters', `The text of ${place}`)
  return input as string
}

export function expectId(input: unknown, place: string): Id {
  if (typeof input === 'string') return expectShortText(input, place)
  if (Number.isFinite(input)) return input as number
  throw mismatch(place, 'an id, as text or a number', input)
}

/** Checks the form and the size of a request, and with `lookUp` its fields too. Parts that it does not know are dropped. */
export function checkRequest(input: unknown, lookUp = anyField): CheckedRequest {
  const request = expectObject(input, 'request')
  const field: FieldLookup = (name, place) => lookUp(expectShortText(name, place), place)
  const list = <T>(name: string, most: number, what: string, check: (entry: unknown, place: string) => T): T[] => {
    const entries = expectList(request[name] ?? [], name)
    refuseOver(most, entries.length, what)
    return entries.map((entry, index) => check(entry, `${name}[${index}]`))
  }
  const optional = <T>(name: string, check: (value: unknown, place: string) => T): T | undefined =>
    request[name] === undefined || request[name] === null ? undefined : check(request[name], name)

  const checked: CheckedRequest = {
    parentId: optional('parentId', expectId) ?? null,
    groupKeys: list('groupKeys', LIMITS.groupLevels, 'group keys', (key, place) =>
      typeof key === 'string' ? expectShortText(key, place) || null : expectValue(key, place),
    ),
    start: optional('start', expectPosition) ?? 0,
    count: optional('count', expectPosition) ?? 0,
    sort: list('sort', LIMITS.sortKeys, 'sort keys', (key, place) => checkSortKey(key, place, field)),
    filter: optional('filter', expectShortText) ?? '',
    columnFilters: list('columnFilters', LIMITS.filters, 'filters', (test, place) =>
      checkColumnFilter(test, place, field),
    ),
    groupBy: list('groupBy', LIMITS.groupLevels, 'levels of groups', (level, place) => checkLevel(level, place, field)),
    aggregates: optional('aggregates', (aggregates) => checkAggregates(aggregates, field)),
    aggregateOver: optional('aggregateOver', (over, place) => expectChoice(over, place, ['shown', 'all'] as const)),
    today: optional('today', expectDay) ?? localToday(),
    cursor: optional('cursor', expectText),
    search: optional('search', expectShortText),
  }
  refuseOver(LIMITS.rows, checked.count, 'rows')
  refuseOver(LIMITS.words, queryTerms(checked.filter).length, 'words', 'A search')
  refuseOver(LIMITS.cursorCharacters, checked.cursor?.length ?? 0, 'characters', 'A cursor')
  const lengths = checked.columnFilters.flatMap((filter) => [filter.in?.length ?? 0, filter.notIn?.length ?? 0])
  refuseOver(
    LIMITS.listedValues,
    lengths.reduce((sum, length) => sum + length, 0),
    'values in its filters',
  )
  refuseOver(
    LIMITS.longLists,
    lengths.filter((length) => length > LONG_LIST).length,
    `lists of more than ${LONG_LIST} values`,
  )
  return checked
}

function expectPosition(input: unknown, place: string): number {
  return expectWhole(input, place, 0, Number.MAX_SAFE_INTEGER)
}

function expectDay(input: unknown, place: string): string {
  const text = expectText(input, place)
  if (text.length === 10 && !Number.isNaN(parseIsoDate(text))) return text
  throw mismatch(place, 'a date such as "2024-12-31"', input)
}

function checkSortKey(input: unknown, place: string, field: FieldLookup): SortKey {
  const key = expectObject(input, place)
  const column = field(key.column as string, place).name
  return { column, ...checkOptions(key, place, ['column'], { descending: expectBoolean }) }
}

function checkColumnFilter(input: unknown, place: string, lookUp: FieldLookup): ColumnFilter {
  const { column, ...tests } = expectObject(input, place)
  const field = lookUp(column as string, place)
  for (const [name, value] of Object.entries(tests))
    if (typeof value === 'string') expectShortText(value, `${place}.${name}`)
  const { field: name, ...checked } = checkFilter({ ...tests, field: field.name }, place, [field])
  return { column: name, ...checked }
}

function checkLevel(input: unknown, place: string, lookUp: FieldLookup): GroupLevel {
  const level = typeof input === 'string' ? { column: input } : expectObject(input, place)
  const field = lookUp(level.column as string, place)
  if (level.by !== undefined && level.bins !== undefined)
    throw new SpecError(place, `"${field.name}" can have "by" or "bins", not both.`)
  return { column: field.name, ...checkOptions(level, place, ['column'], levelRules(field)) }
}

function checkAggregates(input: unknown, field: FieldLookup): CheckedRequest['aggregates'] {
  const entries = Object.entries(expectObject(input, 'aggregates')).filter(([, name]) => name !== undefined)
  refuseOver(LIMITS.aggregates, entries.length, 'totals')
  return Object.fromEntries(
    entries.map(([name, aggregate]) => [
      field(name, 'aggregates').name,
      expectChoice(aggregate, `aggregates.${name}`, ['sum', 'count', 'avg', 'min', 'max'] as const),
    ]),
  )
}
