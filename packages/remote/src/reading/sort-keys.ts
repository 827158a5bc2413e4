import { allOf, type Column, cast, type Dialect, parameter } from '#database'
import { canBeEmpty } from '../table/row-table.ts'

/** One key of a list's order. The last key of every order is the id. */
export interface OrderKey {
  sql: string
  descending: boolean
  /** The type that turns the key's text back into the key; `undefined` leaves that to the database. */
  type?: string
  /** The key as text that loses nothing, or NULL if it is blank. */
  toText(sql: string): string
  /**
   * `nullable`: blanks are NULL, and are put last by the ORDER BY. `never`: there are none. `apart` and `apartOrEmpty`
   * (where empty text is blank too): they are read by a statement of their own, so that any index of the column serves.
   */
  blanks: 'nullable' | 'never' | 'apart' | 'apartOrEmpty'
}

/** The values of a row's keys, as text. */
export type Edge = readonly (string | null)[]

/** A stretch of a list that one scan of an index can give. */
export interface Range {
  test: string
  /** Set where the first key is the same throughout. */
  firstKey?: 'blank' | 'tied'
}

export function orderKey(
  column: Column,
  descending: boolean,
  role: 'id' | 'apart' | 'nullable',
  dialect: Dialect,
): OrderKey {
  const { sql, type } = comparable(column, dialect)
  const isEmptyBlank = role !== 'id' && canBeEmpty(column)
  const blanks = role === 'id' ? 'never' : role === 'apart' && isEmptyBlank ? 'apartOrEmpty' : role
  const toText = (value: string): string => {
    // Trino writes the name of a zone, in which a time can occur twice.
    const text = cast(dialect.name === 'trino' && column.instant ? `at_timezone(${value}, 'UTC')` : value, dialect.text)
    return blanks === 'apartOrEmpty' ? `CASE WHEN ${value} > '' THEN ${text} END` : text
  }
  return { sql: isEmptyBlank && role === 'nullable' ? `NULLIF(${sql}, '')` : sql, type, descending, toText, blanks }
}

/** A column in the form that is ordered, and the type of that. In PostgreSQL it is the column itself, for its indexes. */
function comparable(column: Column, dialect: Dialect): { sql: string; type?: string } {
  const { stored, catalog } = column
  if (dialect.name === 'postgres')
    return {
      sql: catalog.type === 'enum' && catalog.typeName ? cast(stored, catalog.typeName) : stored,
      type: catalog.typeName,
    }
  if (catalog.type === 'enum') return { sql: `enum_code(${stored})`, type: 'integer' }
  if (column.clock || (column.type === 'text' && dialect.name === 'duckdb')) return { sql: stored, type: catalog.type }
  return { sql: column.type === 'text' ? (column.bare ?? column.sql) : column.sql, type: column.codec.type }
}

/** `backward` gives the list from its end. `names` stand in for the keys' own SQL. */
export function orderTerms(
  keys: readonly OrderKey[],
  backward: boolean,
  range?: Range,
  names?: readonly string[],
): string[] {
  return keys.flatMap(({ sql, descending, blanks }, index) => {
    if (blanks === 'apartOrEmpty' && range?.firstKey === 'blank') return []
    // A lone key that does not vary takes the id's direction, so that the ascending index serves a descending sort too.
    const isDescending = keys.length === 2 && range?.firstKey ? keys[1]?.descending : descending
    const nulls = blanks === 'nullable' ? ` NULLS ${backward ? 'FIRST' : 'LAST'}` : ''
    return `${names?.[index] ?? sql} ${isDescending === backward ? 'ASC' : 'DESC'}${nulls}`
  })
}

function blankTest({ sql, blanks }: OrderKey): string {
  return blanks === 'apartOrEmpty' ? `(${sql} IS NULL OR ${sql} = '')` : `${sql} IS NULL`
}

/** An index can seek past the blanks by `>`, but not by `<>`. */
function presentTest({ sql, blanks }: OrderKey): string {
  return blanks === 'apartOrEmpty' ? `${sql} > ''` : `${sql} IS NOT NULL`
}

function compared({ sql, type }: OrderKey, operator: string, text: string): string {
  return `${sql} ${operator} ${type ? cast(parameter(text), type) : parameter(text)}`
}

/** The whole list, in order. */
export function allRanges([first]: readonly OrderKey[]): Range[] {
  if (!first?.blanks.startsWith('apart')) return [{ test: 'TRUE' }]
  return [{ test: presentTest(first) }, { test: blankTest(first), firstKey: 'blank' }]
}

/**
 * The rows after `edge`, or with `backward` before it, nearest first: those that tie with it on all keys but the last, then
 * those that tie on one key fewer, and so on. An index can seek to each, as it cannot for the OR of them all.
 */
export function rangesBeyond(keys: readonly OrderKey[], edge: Edge, backward: boolean): Range[] {
  const ties = keys.map((key, index) => {
    const value = edge[index] ?? null
    if (value === null) return blankTest(key)
    // After `=`, PostgreSQL may scan by id and hope for ties, up to the table's end. A range keeps it to the key's index.
    return allOf([compared(key, '>=', value), compared(key, '<=', value)])
  })
  const byKey = keys.map((key, index): Range[] => {
    const value = edge[index] ?? null
    const range = (tests: string[], ownKey?: 'blank'): Range => ({
      test: allOf([...ties.slice(0, index), ...tests]),
      firstKey: index === 0 ? ownKey : edge[0] === null ? 'blank' : 'tied',
    })
    if (value === null) return backward ? [range([presentTest(key)])] : []
    const beyond = compared(key, key.descending === backward ? '>' : '<', value)
    const values = range(key.blanks === 'apartOrEmpty' ? [beyond, presentTest(key)] : [beyond])
    return backward || key.blanks === 'never' ? [values] : [values, range([blankTest(key)], 'blank')]
  })
  return byKey.reverse().flat()
}
