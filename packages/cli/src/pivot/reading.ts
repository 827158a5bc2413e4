import type { FieldType, ReadOptions, TableNote } from 'rowan-grid/table'
import { messageOf } from '#model'
import { UsageError } from '../shell/errors.ts'
import { type Flags, oneOf, wholeNumber } from './flags.ts'

export function readOptions(flags: Flags): ReadOptions {
  const given = <T>(value: string | undefined, read: (value: string) => T): T | undefined =>
    value === undefined ? undefined : read(value)
  return {
    sheet: flags.sheet,
    encoding: given(flags.encoding, encodingOf),
    delimiter: given(flags.delimiter, delimiterOf),
    headerRow: given(flags['header-row'], (value) => wholeNumber('--header-row', value)),
    lastRow: given(flags['last-row'], (value) => wholeNumber('--last-row', value)),
    totalRows: given(flags['total-rows'], (value) => oneOf('--total-rows', value, ['auto', 'keep', 'skip'])),
    decimal: given(flags.decimal, (value) => oneOf('--decimal', value, ['.', ','])),
    dateOrder: given(flags['date-order'], (value) => oneOf('--date-order', value, ['dmy', 'mdy', 'ymd'])),
    types: flags.type && Object.fromEntries(flags.type.map(typeOf)),
  }
}

function encodingOf(value: string): string {
  try {
    return new TextDecoder(value).encoding
  } catch (error) {
    throw new UsageError(`--encoding: ${messageOf(error)}. Try utf-8, utf-16le or windows-1252.`)
  }
}

function delimiterOf(value: string): string {
  if (value === 'tab' || value === '\\t') return '\t'
  if (/^[^"\r\n]?$/.test(value)) return value
  throw new UsageError(`--delimiter takes one character, or "tab", not "${value}".`)
}

function typeOf(value: string): [string, FieldType] {
  const [, name, type] = /^(.+)=(.*)$/.exec(value) ?? []
  if (name === undefined || type === undefined) throw new UsageError(`--type takes FIELD=TYPE, not "${value}".`)
  return [name, oneOf('--type', type, ['text', 'number', 'date', 'boolean'])]
}

function flagText(option: string, value: unknown): string[] {
  if (value === undefined) return []
  const flag = option === 'types' ? 'type' : option.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)
  const settings =
    typeof value === 'object' ? Object.entries(Object(value)).map((pair) => pair.join('=')) : [String(value)]
  return settings.map((text) => `--${flag} ${/^[\w.,=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`)
}

/** A note's message, and its first choice as the flags to type. */
export function noteText({ message, choices }: TableNote): string {
  const choice = choices?.[0]
  if (!choice) return message
  const flags = Object.entries(choice.options).flatMap(([option, value]) => flagText(option, value))
  return `${message} (${choice.label}: ${flags.join(' ')})`
}
