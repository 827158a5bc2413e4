import type { FieldType, Value } from '../../table/column.ts'
import { quoted } from '../../table/quoted.ts'
import type { ReadOptions, TableNote } from '../../table/read-options.ts'
import type { Cell } from '../grid.ts'
import { type Steps, some } from '../steps.ts'
import { isCode, kindOf } from './cell-kind.ts'
import { bestFitting } from './conventions.ts'
import { readDate } from './dates.ts'
import { DECIMAL_MARKS, readNumber } from './numbers.ts'
import type { Spellings } from './spellings.ts'

const SAMPLE = 200
const MOST_CATEGORIES = 1_000

/** The option that gives one field a type and keeps the others'. */
export function retype(name: string, type: FieldType, { types }: ReadOptions): Pick<TableNote, 'option' | 'choices'> {
  const label = type === 'text' ? 'Keep as text' : `Read as ${type}s`
  const others = typeof types === 'object' ? types : {}
  return { option: 'types', choices: [{ label, options: { types: { ...others, [name]: type } } }] }
}

/** Says which cells keep a column that is mostly numbers or dates from being read as such. */
export function* misfitNote(spellings: Spellings, options: ReadOptions): Steps<TableNote | undefined> {
  const { name, values } = spellings
  const sample = values.slice(0, SAMPLE)
  const kinds = sample.map(kindOf)
  const isHalf = (kind: FieldType): boolean => kinds.filter((other) => other === kind).length * 2 >= kinds.length
  const type = (['number', 'date'] as const).find(isHalf)
  if (!type || sample.length === 0 || (yield* some(values, isCode))) return undefined
  const decimal = options.decimal ?? (yield* bestFitting(sample, DECIMAL_MARKS, readNumber))
  const order = options.dateOrder ?? (yield* bestFitting(sample, ['dmy', 'mdy'] as const, readDate))
  const read = (cell: Cell): unknown => (type === 'number' ? readNumber(cell, decimal) : readDate(cell, order))
  const misfits = yield* spellings.describe((cell) => spellings.isValue(cell) && read(cell) === undefined)
  if (!misfits) return undefined
  const message = `${quoted(name)} was kept as text, since not all of it reads as ${type}s: ${misfits}.`
  return { kind: 'guess', field: name, message, ...retype(name, type, options) }
}

/** Points out categories that are probably one, such as `North` and `north`. */
export function lookAlikeNote(name: string, dictionary: readonly Value[]): TableNote | undefined {
  if (dictionary.length > MOST_CATEGORIES) return undefined
  const seen = new Map<string, Value>()
  for (const value of dictionary.slice(1)) {
    const key = String(value).normalize('NFKC').toLowerCase().replace(/\.$/, '')
    if (key.length > 1 && seen.has(key)) {
      const message = `In ${quoted(name)}, ${quoted(seen.get(key))} and ${quoted(value)} were kept apart.`
      return { kind: 'guess', field: name, message }
    }
    seen.set(key, value)
  }
  return undefined
}
