import { quoted } from './quoted.ts'
import type { ReadOptions } from './read-options.ts'

const TYPES = ['text', 'number', 'date', 'boolean']

/** Options often come from a form or a command line, where no type checks them. */
export function checkOptions(options: ReadOptions): void {
  const { delimiter, decimal, dateOrder, headerRow, lastRow, totalRows, types } = options
  checkOneOf('totalRows', totalRows, ['auto', 'keep', 'skip'])
  checkOneOf('decimal', decimal, ['.', ','])
  checkOneOf('dateOrder', dateOrder, ['dmy', 'mdy', 'ymd'])
  for (const type of typeof types === 'object' ? Object.values(types) : [types]) checkOneOf('A type', type, TYPES)
  if (delimiter !== undefined && !/^[^"\r\n]?$/.test(delimiter)) {
    throw new RangeError(`delimiter must be one character other than a quote or a line end, not ${quoted(delimiter)}.`)
  }
  for (const [option, row] of Object.entries({ headerRow, lastRow })) {
    if (row !== undefined && !(Number.isInteger(row) && row >= 0)) {
      throw new RangeError(`${option} must be a row's number, not ${quoted(row)}.`)
    }
  }
}

function checkOneOf(option: string, value: string | undefined, allowed: string[]): void {
  if (value === undefined || allowed.includes(value)) return
  throw new RangeError(`${option} must be one of ${allowed.map(quoted).join(', ')}, not ${quoted(value)}.`)
}
