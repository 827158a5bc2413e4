import { cast, parameter } from './statement.ts'

/** The databases that `sqlSource` and `sqlRows` write for. */
export type SqlDialect = 'postgres' | 'duckdb' | 'trino'

/** What the databases say differently. Every argument and result is SQL. */
export interface Dialect {
  name: SqlDialect
  text: string
  timestamp: string
  /** The names of ISO 8601's weekday and year in `EXTRACT`. */
  isoParts: { weekday: string; weekYear: string }
  /** The function that adds up floating-point numbers. */
  floatSum: string
  /** Text that compares by code point. */
  binary(text: string): string
  /** Text without combining marks, which `marks` lists for a regular expression's class. */
  withoutMarks(text: string, marks: string): string
  /** Ends a subquery so that the planner does not copy its expressions into every place that names them. */
  fence: string
  /** What a clock in that zone showed at that instant. */
  clockTime(instant: string, zone: string): string
  milliseconds(timestamp: string): string
  /** The exact median, as an aggregate. */
  median(number: string): string
  /** A longer list of values is joined as a table. */
  longestList: number
  /** Whether a value is among these, which go as one parameter. */
  inArray?(value: string, texts: readonly string[], type: string): string
  /** The same for a statement that has many lists. */
  inOneOfMany?: Dialect['inArray']
  /** A `FROM` item with a row for each entry of a JSON list of lists of text. */
  listRows(json: string): string
  /** One text of such a row, counted from 0. */
  listItem(index: number): string
}

export const DOUBLE = 'double precision'

const postgres: Dialect = {
  name: 'postgres',
  text: 'text',
  timestamp: 'timestamp',
  isoParts: { weekday: 'ISODOW', weekYear: 'ISOYEAR' },
  floatSum: 'sum',
  binary: (text) => `${text} COLLATE "C"`,
  withoutMarks: (text, marks) => `regexp_replace(normalize(${text}, NFD), '[${marks}]', '', 'g')`,
  fence: ' OFFSET 0',
  clockTime: (instant, zone) => `timezone(${zone}, ${instant})`,
  milliseconds: (timestamp) => `round(EXTRACT(EPOCH FROM ${timestamp}) * 1000)`,
  median: (number) => `percentile_cont(0.5) WITHIN GROUP (ORDER BY ${number})`,
  longestList: 200,
  inArray(value, texts, type) {
    const literal = `{${texts.map((text) => `"${text.replace(/["\\]/g, '\\$&')}"`).join(',')}}`
    return `${value} = ANY (${cast(cast(parameter(literal), 'text[]'), `${type}[]`)})`
  },
  listRows: (json) => `json_array_elements(CAST(${json} AS json)) AS list(entry)`,
  listItem: (index) => `entry ->> ${index}`,
}

function duckList(texts: readonly string[], type: string): string {
  return cast(`from_json(${cast(parameter(JSON.stringify(texts)), 'varchar')}, '["varchar"]')`, `${type}[]`)
}

const duckdb: Dialect = {
  name: 'duckdb',
  text: 'varchar',
  timestamp: 'timestamp',
  isoParts: postgres.isoParts,
  floatSum: 'fsum',
  binary: (text) => text,
  withoutMarks: (text) => `strip_accents(${text})`,
  fence: '',
  clockTime: postgres.clockTime,
  milliseconds: (timestamp) => `epoch_ms(${timestamp})`,
  median: (number) => `median(${number})`,
  longestList: 50,
  inArray: (value, texts, type) => `list_contains(${duckList(texts, type)}, ${value})`,
  // DuckDB turns `inArray` into a join, which is quick but reserves several megabytes. This form stays a search.
  inOneOfMany: (value, texts, type) => `(list_position(${duckList(texts, type)}, ${value}) IS NOT NULL)`,
  listRows: (json) => `unnest(from_json(${json}, '[["varchar"]]')) AS list(entry)`,
  listItem: (index) => `entry[${index + 1}]`,
}

const trino: Dialect = {
  name: 'trino',
  text: 'varchar',
  timestamp: 'timestamp(3)',
  isoParts: { weekday: 'DAY_OF_WEEK', weekYear: 'YEAR_OF_WEEK' },
  floatSum: 'sum',
  binary: (text) => text,
  withoutMarks: (text) => `regexp_replace(normalize(${text}, NFD), '\\p{M}', '')`,
  fence: '',
  clockTime: (instant, zone) => `CAST(at_timezone(${instant}, ${zone}) AS timestamp(12))`,
  milliseconds: (timestamp) => `date_diff('millisecond', TIMESTAMP '1970-01-01 00:00:00.000', ${timestamp})`,
  // Trino's own percentiles are approximate. The array of one only serves to give the sorted values a name.
  median(number) {
    const sorted = `array_sort(array_agg(${number}) FILTER (WHERE ${number} IS NOT NULL))`
    return `transform(ARRAY[${sorted}], s -> (s[(cardinality(s) + 1) / 2] + s[cardinality(s) / 2 + 1]) / 2)[1]`
  },
  longestList: 200,
  listRows: (json) => `UNNEST(CAST(json_parse(${json}) AS array(array(varchar)))) AS list(entry)`,
  listItem: duckdb.listItem,
}

export const DIALECTS: readonly Dialect[] = [postgres, duckdb, trino]

export function dialectNamed(name: string): Dialect {
  const dialect = DIALECTS.find((other) => other.name === name)
  if (dialect) return dialect
  throw new RangeError(`There is no dialect "${name}". Use ${DIALECTS.map((other) => `"${other.name}"`).join(', ')}.`)
}
