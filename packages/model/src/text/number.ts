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
  if (PLAIN[decimal].test(text)) return finite(Number(text))
  const parts = text.length < 400 && PARTS.exec(inAscii(text).replace(CURRENCY, ' ').trim())
  if (!parts) return undefined
  const [, before, digits = '', exponent = 0, after] = parts
  const frame = `${before}#${after}`.replace(/\s/g, '')
  const [whole = '', fraction = '', extra] = digits.split(decimal)
  if (!FRAME.test(frame) || extra !== undefined || /\D/.test(fraction) || whole + fraction === '') return undefined
  if (/\D/.test(whole) && !GROUPED.test(whole)) return undefined
  // Shifting the exponent is exact, where dividing by 100 is not.
  const shift = Number(exponent) - (frame.includes('%') ? 2 : 0)
  return finite(Number(`${/[-(]/.test(frame) ? '-' : ''}0${whole.replace(/\D/g, '')}.${fraction}e${shift}`))
}

/** Typographic minus signs, and the full-width digits and marks that an East Asian keyboard types. */
function inAscii(text: string): string {
  return text.replace(/[−–]/g, '-').replace(/[！-９]/g, (wide) => wide.normalize('NFKC'))
}

function finite(value: number): number | undefined {
  // Adding zero turns minus zero into zero.
  return Number.isFinite(value) ? value + 0 : undefined
}
