/** What stands between a number's whole part and its fraction. */
export type DecimalMark = '.' | ','

const PLAIN = { '.': /^-?\d+(?:\.\d+)?$/, ',': /^-?\d+$/ }
const CURRENCY =
  /(?:US|CA|AU|NZ|HK|MX|NT|CN|[ACRS])?\p{Sc}|USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|INR|BRL|SEK|NOK|DKK|PLN|kr\.?|zł|Kč/u
// Everything before the first digit or mark, the digits with their marks, an exponent, and the rest.
const PARTS = /^([^\d.,]*)([\d.,](?:[\d.,'’\s]*[\d.,])?)(?:e([+-]?\d+))?(\D*)$/i
// Groups of three, or India's groups of two before the last three, with one separator throughout.
const GROUPED = /^[1-9]\d{0,2}(\D)(?:\d{3}\1)*\d{3}$|^[1-9]\d?(?:,\d\d)+,\d{3}$/
// What may surround the digits, which `#` stands for.
const FRAME = /^(?:[+-]?#%?|#-|\(#%?\)|\(#\)%|-?%#)$/

/**
 * Reads a number as people write it: `1,234.50`, `1 234,50`, `(45.50)`, `−3`, `12%` (0.12), `€ 5`, `1e3`. Grouping
 * must be regular, so `1.5` is no number where the decimal mark is a comma.
 */
export function parseNumber(text: string, decimal: DecimalMark): number | undefined {
  const digits = parseDigits(text, decimal)
  return digits === undefined ? undefined : finite(Number(digits))
}

/** Like `parseNumber`, but returns text that `Number` can read, with every digit kept. */
export function parseDigits(text: string, decimal: DecimalMark): string | undefined {
  if (PLAIN[decimal].test(text)) return text
  const parts = text.length < 400 && PARTS.exec(inAscii(text).replace(CURRENCY, ' ').trim())
  if (!parts) return CURRENCY.test(text) && isAccountingZero(text) ? '0' : undefined
  const [, before, digits = '', exponent = 0, after] = parts
  const frame = `${before}#${after}`.replace(/\s/g, '')
  const [whole = '', fraction = '', extra] = digits.split(decimal)
  if (!FRAME.test(frame) || extra !== undefined || /\D/.test(fraction) || whole + fraction === '') return undefined
  if (/\D/.test(whole) && !GROUPED.test(whole)) return undefined
  // Shifting the exponent is exact, where dividing by 100 is not.
  const shift = Number(exponent) - (frame.includes('%') ? 2 : 0)
  return `${/[-(]/.test(frame) ? '-' : ''}0${whole.replace(/\D/g, '')}.${fraction}e${shift}`
}

/** A spreadsheet's accounting formats show zero as a dash, with the currency if they have one. */
export function isAccountingZero(text: string): boolean {
  return text.length < 40 && /^[-–—]$/.test(text.replace(CURRENCY, '').trim())
}

const ARABIC_MARKS: Record<string, string> = { '٫': '.', '٬': ' ', '٪': '%' }

/** Converts typographic minus signs and East Asian or Arabic digits and marks to ASCII, and drops direction marks. */
function inAscii(text: string): string {
  if (!/[^ -~]/.test(text)) return text
  return text
    .replace(/[−–]/g, '-')
    .replace(/[！-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[٫٬٪\u061c\u200e\u200f]/g, (mark) => ARABIC_MARKS[mark] ?? '')
}

function finite(value: number): number | undefined {
  // Adding zero turns minus zero into zero.
  return Number.isFinite(value) ? value + 0 : undefined
}
