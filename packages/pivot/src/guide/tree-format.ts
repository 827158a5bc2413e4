import type { ValueFormat } from '../spec/spec.ts'

/** Any of a `TreeFormat`'s settings. */
export type FormatOptions = Partial<
  Pick<
    TreeFormat,
    'stats' | 'yellowOutliers' | 'redNegatives' | 'thousandSeparator' | 'decimalMarker' | 'decimalPlaces' | 'locale'
  >
>

const formatters = new Map<string, Intl.NumberFormat>()

function formatter(locale: string | undefined, decimals: number, style: ValueFormat = {}): Intl.NumberFormat {
  const name = `${locale} ${decimals} ${style.percent} ${style.currency}`
  let known = formatters.get(name)
  if (!known) {
    known = new Intl.NumberFormat(locale, {
      style: style.percent ? 'percent' : style.currency ? 'currency' : 'decimal',
      currency: style.currency,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: 'negative',
      useGrouping: 'always',
    })
    formatters.set(name, known)
  }
  return known
}

/** How a guide shows its numbers. */
export class TreeFormat {
  /** Whether rows have their statistics, and so their outliers. Off by default. */
  stats: boolean
  /** On by default. */
  yellowOutliers: boolean
  /** On by default. */
  redNegatives: boolean
  /** The locale's by default. */
  thousandSeparator: string
  /** The locale's by default. */
  decimalMarker: string
  /** 2 by default. A measure whose values are all whole shows none. */
  decimalPlaces: number
  /** The runtime's by default. */
  locale: string | undefined

  constructor(options: FormatOptions = {}) {
    const parts = formatter(options.locale, 1).formatToParts(1000)
    const ofLocale = (type: string): string => parts.find((part) => part.type === type)?.value ?? ''
    const { thousandSeparator: thousands, decimalMarker: decimal, decimalPlaces = 2 } = options
    if (!Number.isInteger(decimalPlaces) || decimalPlaces < 0 || decimalPlaces > 20)
      throw new RangeError(`decimalPlaces must be a whole number from 0 to 20, not ${decimalPlaces}.`)
    this.stats = options.stats ?? false
    this.yellowOutliers = options.yellowOutliers ?? true
    this.redNegatives = options.redNegatives ?? true
    // When only one mark is given and it is the locale's other one, the two swap rather than clash.
    this.thousandSeparator = thousands ?? ofLocale(decimal === ofLocale('group') ? 'decimal' : 'group')
    this.decimalMarker = decimal ?? ofLocale(thousands === ofLocale('decimal') ? 'group' : 'decimal')
    this.decimalPlaces = decimalPlaces
    this.locale = options.locale
  }

  /** A number as this format writes it. Never a minus zero. */
  text(value: number, style: ValueFormat = {}): string {
    const parts = formatter(this.locale, style.decimals ?? this.decimalPlaces, style).formatToParts(value)
    let text = ''
    for (const { type, value: written } of parts)
      text += type === 'group' ? this.thousandSeparator : type === 'decimal' ? this.decimalMarker : written
    return text
  }
}

/** Whether the number still has its minus sign once it is rounded for display. */
export function showsNegative(value: number, format: TreeFormat, style: ValueFormat): boolean {
  return value * 10 ** ((style.decimals ?? format.decimalPlaces) + (style.percent ? 2 : 0)) <= -0.5
}

/** The spreadsheet format code that reads like `format.text`. */
export function formatCode(format: TreeFormat, style: ValueFormat): string {
  const decimals = style.decimals ?? format.decimalPlaces
  const number = (format.thousandSeparator ? '#,##0' : '0') + (decimals > 0 ? `.${'0'.repeat(decimals)}` : '')
  if (style.percent) return `${number}%`
  if (!style.currency) return number
  const parts = formatter(format.locale, decimals, style).formatToParts(1)
  const symbol = parts.find(({ type }) => type === 'currency')?.value
  return parts[0]?.type === 'currency' ? `"${symbol}"${number}` : `${number} "${symbol}"`
}
