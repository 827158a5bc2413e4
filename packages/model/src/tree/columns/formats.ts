import { hasLettersOf } from '../../filtering/text-match.ts'
import { isDateOnly, timeAmong, timeOf } from '../../values/dates.ts'
import { memoized } from '../../values/memoized.ts'
import { numberOf, plainDigits, unwrapped } from '../../values/numbers.ts'

/** Formats values of one type. A value of any other type is shown as it is. */
export interface Format {
  text(value: unknown): string
  /** Returns all the words that it can output, besides digits and signs. It is absent if they are not known. */
  words?(): string
}

export const PLAIN: Format = {
  text: (value) => (Array.isArray(value) ? value.join(', ') : String(value)),
}

export const BOOLEAN: Format = { text: String, words: () => 'true false' }

type NumberWriter = (value: number) => string

/** Writes a number with groups of three digits, and leaves to `slow` one that needs rounding or an exponent. */
function writeByHand(group: string, point: string, decimals: number, slow: NumberWriter): NumberWriter {
  return (value) => {
    const size = Math.abs(value)
    if (!(size < 1e15) || (size < 1e-6 && size > 0)) return slow(value)
    const digits = String(size)
    const dot = Number.isInteger(size) ? digits.length : digits.indexOf('.')
    if (digits.length - dot - 1 > decimals) return slow(value)
    let text = digits.slice(0, dot % 3 || 3)
    for (let start = text.length; start < dot; start += 3) text += group + digits.slice(start, start + 3)
    if (dot < digits.length) text += point + digits.slice(dot + 1)
    return value < 0 ? `-${text}` : text
  }
}

/**
 * Returns a faster equivalent of `intl.format`, or `undefined` if the locale does not group digits in the common way.
 */
function quickNumbers(intl: Intl.NumberFormat, decimals: number): NumberWriter | undefined {
  const parts = intl.formatToParts(1234567.5)
  const group = parts.find((part) => part.type === 'group')?.value ?? ''
  const point = parts.find((part) => part.type === 'decimal')?.value ?? '.'
  const quick = writeByHand(group, point, decimals, intl.format)
  return [1234, -123456789.25, 0.5].every((probe) => quick(probe) === intl.format(probe)) ? quick : undefined
}

export function numberFormat(locale: string, options: Intl.NumberFormatOptions | undefined, decimals = 6): Format {
  let made: Intl.NumberFormat | undefined
  const intl = (): Intl.NumberFormat => {
    // Rounding must not leave a minus before a zero.
    made ??= new Intl.NumberFormat(locale, {
      signDisplay: 'negative' as 'auto',
      ...(options ?? { maximumFractionDigits: decimals }),
    })
    return made
  }
  // A page's first `Intl.NumberFormat` takes about 20 ms, which the default locale can mostly do without.
  const format =
    !options && locale === 'en-US'
      ? writeByHand(',', '.', decimals, (value) => intl().format(value))
      : (!options && quickNumbers(intl(), decimals)) || memoized<number, string>(intl().format)
  return {
    text(value) {
      if (typeof value === 'number') return format(value)
      const number = numberOf(value)
      if (typeof number === 'bigint') return intl().format(number)
      if (Number.isNaN(number)) return String(value)
      // Intl reads text exactly, where a double would round it.
      const isLong = Number.isFinite(number) && String(value).length > 15
      return isLong ? intl().format(plainDigits(unwrapped(value) as string) as never) : format(number)
    },
    words: options ? undefined : () => '',
  }
}

export function dateFormat(
  locale: string,
  options: Intl.DateTimeFormatOptions | undefined,
  holdsDays: boolean,
): Format {
  const settings = options ?? { dateStyle: 'medium' }
  const intl = new Intl.DateTimeFormat(locale, settings)
  const utc = new Intl.DateTimeFormat(locale, { ...settings, timeZone: 'UTC' })
  const ofTime = memoized((time: number) => intl.format(time))
  const ofDay = memoized((day: string) => (Number.isNaN(timeOf(day)) ? day : utc.format(Date.parse(day))))
  return {
    text(given) {
      const value = typeof given === 'string' ? given : unwrapped(given)
      if (isDateOnly(value)) return ofDay(value)
      const time = timeAmong(value, holdsDays)
      if (Number.isNaN(time)) return String(given)
      return ofTime(options ? time : new Date(time).setHours(12, 0, 0, 0))
    },
    words: options
      ? undefined
      : () => Array.from({ length: 24 }, (_, half) => utc.format(Date.UTC(2024, 0, 1 + half * 15))).join(' '),
  }
}

/** Returns false if the format's output can never contain `query`, ignoring case and accents. */
export function canWrite(format: Format, query: string): boolean {
  return !format.words || hasLettersOf(format.words(), query)
}

/** The spreadsheet format code that comes nearest to `Intl`'s options. */
export function numberCode(locale: string, options: Intl.NumberFormatOptions): string {
  const intl = new Intl.NumberFormat(locale, options)
  const { minimumFractionDigits = 0, maximumFractionDigits = 0, useGrouping, style } = intl.resolvedOptions()
  const decimals = '0'.repeat(minimumFractionDigits).padEnd(maximumFractionDigits, '#')
  const digits = (useGrouping ? '#,##0' : '0') + (decimals && `.${decimals}`)
  if (style === 'percent') return `${digits}%`
  const parts = intl.formatToParts(1)
  const at = parts.findIndex((part) => part.type === 'currency' || part.type === 'unit')
  if (at < 0) return digits
  return at === 0 ? `"${parts[at]?.value}"${digits}` : `${digits} "${parts[at]?.value}"`
}

export function showsTime(options: Intl.DateTimeFormatOptions | undefined): boolean {
  return Boolean(options?.timeStyle || options?.hour)
}

export function dateCode(options: Intl.DateTimeFormatOptions | undefined): string {
  return showsTime(options) ? 'yyyy-mm-dd hh:mm' : 'yyyy-mm-dd'
}
