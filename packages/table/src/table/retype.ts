import { counted, numberOf, timeOf, truthOf } from '#model'
import { type CodedColumn, type Column, type FieldType, type Value, valueAt } from './column.ts'
import { isIsoDate, isoDates } from './iso-date.ts'
import { quoted } from './quoted.ts'
import type { TableNote } from './read-options.ts'

/** A column read as another type, by the rules of a grid's column of that type. */
export interface Retyped {
  column: Column
  /** The values that do not fit and have become blank, one for each row that had one. */
  strays: Value[]
}

export function retyped(source: Column, type: FieldType): Retyped {
  if (source.type === type) return { column: source, strays: [] }
  const { name, codes, dictionary } = coded(source)
  const read = readAll(dictionary, type)
  const strays: Value[] = []
  for (const code of codes) if (code !== 0 && read[code] === null) strays.push(dictionary[code] as Value)
  if (type === 'number') {
    const values = new Float64Array(codes.length)
    for (let row = 0; row < codes.length; row++)
      values[row] = (read[codes[row] as number] as number | null) ?? Number.NaN
    return { column: { name, type, values }, strays }
  }
  const column = encode(name, type, read)
  return { column: { ...column, codes: codes.map((code) => column.codes[code] as number) }, strays }
}

export function straysNote({ column: { name, type }, strays }: Retyped): TableNote[] {
  if (strays.length === 0) return []
  const what = `${counted(strays.length, 'value')}, first ${quoted(strays[0])}`
  return [
    { kind: 'change', field: name, message: `In ${quoted(name)}, what is not a ${type} was read as blank: ${what}.` },
  ]
}

function readAll(values: readonly Value[], type: FieldType): Value[] {
  if (type === 'text') return values.map((value) => (value === null ? null : String(value)))
  if (type === 'boolean') return values.map((value) => truthOf(value) ?? null)
  if (type === 'number') {
    const numbers = values.map((value) => Number(typeof value === 'boolean' ? value : numberOf(value)))
    return numbers.map((number) => (Number.isNaN(number) ? null : number))
  }
  const isTime = (value: Value): value is number => typeof value === 'number' && !Number.isNaN(timeOf(value))
  const texts = isoDates(values.filter(isTime).map((time) => new Date(time))).values()
  return values
    .map((value) => (isTime(value) ? texts.next().value : value))
    .map((text) => (isIsoDate(text) ? text : null))
}

function coded(column: Column): CodedColumn {
  if (column.type !== 'number') return column
  return encode(
    column.name,
    'text',
    Array.from(column.values, (_, row) => valueAt(column, row)),
  )
}

function encode(name: string, type: CodedColumn['type'], values: readonly Value[]): CodedColumn {
  const known = new Map<Value, number>([[null, 0]])
  const codes = Int32Array.from(values, (value) => known.get(value) ?? known.set(value, known.size).size - 1)
  return { name, type, codes, dictionary: [...known.keys()] }
}
