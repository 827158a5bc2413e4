import type { Table } from 'rowan-grid/table'
import { binIndex, binKey, clockOfIso, conditionTest, datePart, parseIsoDate } from '#model'
import { type Column, columnOf } from '#table'
import type { Level } from '../query/query.ts'
import type { Value } from '../spec/keys.ts'

/** Each fact's value, as an index into the distinct values. */
export interface Coding {
  codes: Int32Array
  dictionary: readonly Value[]
}

export function requireColumn(table: Table, name: string): Column {
  const column = columnOf(table, name)
  if (!column) throw new Error(`There is no field "${name}".`)
  return column
}

function encode(length: number, valueAt: (index: number) => Value): Coding {
  const codes = new Int32Array(length)
  const known = new Map<Value, number>([[null, 0]])
  for (let index = 0; index < length; index++) {
    const value = valueAt(index)
    let code = known.get(value)
    if (code === undefined) {
      code = known.size
      known.set(value, code)
    }
    codes[index] = code
  }
  return { codes, dictionary: [...known.keys()] }
}

export function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null
}

const numberCodings = new WeakMap<Column, Coding>()

/** A column's own coding, in which code 0 is blank. */
export function codingOf(column: Column): Coding {
  if (column.type !== 'number') return column
  const { values } = column
  const coding = numberCodings.get(column) ?? encode(values.length, (fact) => finiteOrNull(values[fact] as number))
  numberCodings.set(column, coding)
  return coding
}

/** The coding of a function of a column's values. It runs once for each distinct text or date. */
function derive(column: Column, keyOf: (value: Value) => Value): Coding {
  if (column.type === 'number')
    return encode(column.values.length, (fact) => keyOf(finiteOrNull(column.values[fact] as number)))
  const { codes, dictionary } = encode(column.dictionary.length, (code) => keyOf(column.dictionary[code] as Value))
  return { codes: column.codes.map((code) => codes[code] as number), dictionary }
}

export function timeOf(date: Value): number {
  return date === null ? Number.NaN : clockOfIso(date as string)
}

function memoized<T>(compute: (input: T) => Value): (input: T) => Value {
  const known = new Map<T, Value>()
  return (input) => {
    if (!known.has(input)) known.set(input, compute(input))
    return known.get(input) as Value
  }
}

export function levelCoding(table: Table, level: Level): Coding {
  const column = requireColumn(table, level.field)
  switch (level.kind) {
    case 'field':
      return codingOf(column)
    case 'date': {
      const partOf = memoized((day: string) => datePart(parseIsoDate(day), level.by, level.fiscalStart))
      return derive(column, (date) => (date === null ? null : partOf((date as string).slice(0, 10))))
    }
    case 'bins': {
      const keyOf = memoized((index: number) => binKey(index, level.bins))
      return derive(column, (value) => (value === null ? null : keyOf(binIndex(value as number, level.bins))))
    }
    case 'categories': {
      const categories = level.categories.map(({ name, conditions }) => ({
        name,
        tests: conditions.map(conditionTest),
      }))
      return derive(
        column,
        (value) => categories.find(({ tests }) => tests.every((test) => test(value)))?.name ?? level.otherwise,
      )
    }
  }
}
