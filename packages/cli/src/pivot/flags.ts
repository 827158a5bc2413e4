import { parseArguments } from '../shell/arguments.ts'
import { UsageError } from '../shell/errors.ts'

const ONE = { type: 'string' } as const
const MANY = { type: 'string', multiple: true } as const

export const MEASURES = {
  sum: MANY,
  count: MANY,
  avg: MANY,
  min: MANY,
  max: MANY,
  median: MANY,
  distinct: MANY,
  stdev: MANY,
  'weighted-avg': MANY,
}

const OPTIONS = {
  ...MEASURES,
  rows: MANY,
  columns: MANY,
  where: MANY,
  top: ONE,
  spec: ONE,
  out: ONE,
  format: ONE,
  fields: { type: 'boolean' },
  quiet: { type: 'boolean' },
  sheet: ONE,
  'header-row': ONE,
  'last-row': ONE,
  'total-rows': ONE,
  delimiter: ONE,
  encoding: ONE,
  decimal: ONE,
  'date-order': ONE,
  type: MANY,
} as const

export type Arguments = ReturnType<typeof parseArguments<typeof OPTIONS>>
export type Flags = Arguments['values']

export function parseFlags(args: string[]): Arguments {
  const parsed = parseArguments(args, OPTIONS)
  const [, extra] = parsed.positionals
  if (extra) throw new UsageError(`"${extra}" is one file too many. Put quotes around names that hold spaces.`)
  return parsed
}

export function oneOf<const T extends string>(flag: string, value: string, allowed: readonly T[]): T {
  if (allowed.includes(value as T)) return value as T
  throw new UsageError(`${flag} takes ${allowed.map((word) => `"${word}"`).join(', ')}, not "${value}".`)
}

export function wholeNumber(flag: string, value: string): number {
  if (/^\d+$/.test(value)) return Number(value)
  throw new UsageError(`${flag} takes a whole number, not "${value}".`)
}
