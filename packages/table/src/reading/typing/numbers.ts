import { type DecimalMark, parseNumber } from '#model'
import { quoted } from '../../table/quoted.ts'
import type { TableNote } from '../../table/read-options.ts'
import type { Cell } from '../grid.ts'
import { findIndex, forEach, type Steps } from '../steps.ts'
import type { Spellings } from './spellings.ts'

export const DECIMAL_MARKS: readonly DecimalMark[] = ['.', ',']
const LABELS = { '.': 'Decimal point', ',': 'Decimal comma' }

export function readNumber(cell: Cell, decimal: DecimalMark): number | undefined {
  if (typeof cell === 'string') return parseNumber(cell, decimal)
  return typeof cell === 'number' ? cell : undefined
}

/** Says so if the other decimal mark reads the same column to other values. */
export function* decimalNote({ name, values }: Spellings, decimal: DecimalMark): Steps<TableNote | undefined> {
  const other = decimal === '.' ? ',' : '.'
  const example = values[yield* findIndex(values, (cell) => readNumber(cell, decimal) !== readNumber(cell, other))]
  if (example === undefined) return undefined
  const readings = `${readNumber(example, decimal)}, but could be ${readNumber(example, other)}`
  return {
    kind: 'guess',
    field: name,
    option: 'decimal',
    message: `In ${quoted(name)}, ${quoted(example)} was read as ${readings}.`,
    choices: [{ label: LABELS[other], options: { decimal: other } }],
  }
}

/** The signs are dropped, which matters only if they differ. */
export function* currencyNote({ name, values }: Spellings): Steps<TableNote | undefined> {
  const signs = new Set<string>()
  yield* forEach(values, (cell) => {
    const sign = typeof cell === 'string' && /[A-Z]{0,2}\p{Sc}|\p{L}{2,}/u.exec(cell)
    if (sign) signs.add(sign[0])
  })
  if (signs.size < 2) return undefined
  const message = `${quoted(name)} mixes the currencies ${[...signs].join(', ')}. They were read as bare numbers.`
  return { kind: 'change', field: name, message }
}
