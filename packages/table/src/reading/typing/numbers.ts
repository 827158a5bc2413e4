import { type DecimalMark, parseNumber } from '#model'
import type { Cell } from '../grid.ts'
import type { TableNote } from '../options.ts'
import { quoted } from '../read-error.ts'
import type { Spellings } from './spellings.ts'

export const DECIMAL_MARKS: readonly DecimalMark[] = ['.', ',']
const LABELS = { '.': 'Decimal point', ',': 'Decimal comma' }

export function readNumber(cell: Cell, decimal: DecimalMark): number | undefined {
  if (typeof cell === 'string') return parseNumber(cell, decimal)
  return typeof cell === 'number' ? cell : undefined
}

/** Digits that a number would not keep: leading zeros, a telephone number's plus, or more than 2^53. */
export function isCode(cell: Cell): boolean {
  if (typeof cell !== 'string' || !/^(?:0\d+\.?|\+\d{9}|-?\d{16})\d*$/.test(cell)) return false
  return /^[0+]/.test(cell) || !Number.isSafeInteger(Number(cell))
}

/** Says so if the other decimal mark reads the same column to other values. */
export function decimalNote({ name, values }: Spellings, decimal: DecimalMark): TableNote | undefined {
  const other = decimal === '.' ? ',' : '.'
  const example = values.find((cell) => readNumber(cell, decimal) !== readNumber(cell, other))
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
export function currencyNote({ name, values }: Spellings): TableNote | undefined {
  const signs = new Set<string>()
  for (const cell of values) {
    const sign = typeof cell === 'string' && /[A-Z]{0,2}\p{Sc}|\p{L}{2,}/u.exec(cell)
    if (sign) signs.add(sign[0])
  }
  if (signs.size < 2) return undefined
  const message = `${quoted(name)} mixes the currencies ${[...signs].join(', ')}. They were read as bare numbers.`
  return { kind: 'change', field: name, message }
}
