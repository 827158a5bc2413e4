import { Fault } from '../fault.ts'

const PICTURE = /^([^\d#.,]*)([#,]*[\d,]*)(?:\.(\d*)(#*))?(?:e(\d+))?([^\d#.,]*)$/

/**
 * A number's shortest digits, with the point after `point` of them. Rounding the digits treats 1.005 as an exact half.
 */
interface Decimal {
  digits: string
  point: number
}

function decimalOf(value: number): Decimal {
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e') as [string, string]
  return { digits: mantissa.replace('.', ''), point: Number(exponent) + 1 }
}

/** The number times 10^places, rounded half to even. */
function scaled({ digits, point }: Decimal, places: number): bigint {
  const shift = point + places - digits.length
  if (shift >= 0) return BigInt(digits) * 10n ** BigInt(shift)
  const unit = 10n ** BigInt(-shift)
  const [whole, twiceRest] = [BigInt(digits) / unit, (BigInt(digits) % unit) * 2n]
  return twiceRest > unit || (twiceRest === unit && whole % 2n === 1n) ? whole + 1n : whole
}

function grouped(digits: string, picture: string): string {
  const [first = '', ...groups] = picture.split(',')
  const size = groups.at(-1)?.length ?? 0
  const regular = size > 0 && first.length <= size && groups.every((group) => group.length === size)
  const stops = groups.map((_, i) => groups.slice(i).join('').length)
  return Array.from(digits, (digit, i) => {
    const left = digits.length - i
    return i > 0 && (regular ? left % size === 0 : stops.includes(left)) ? `,${digit}` : digit
  }).join('')
}

/** `fn:format-number`, with the default decimal format. */
export function formatNumber(value: number, pictures: string): string {
  const [positive = '', negative, extra] = pictures.split(';')
  const isNegative = value < 0 || Object.is(value, -0)
  const match = PICTURE.exec(isNegative ? (negative ?? positive) : positive)
  const [, prefix = '', integer = '', fixed = '', optional = '', exponent, suffix = ''] = match ?? []
  if (extra !== undefined || !/[\d#]/.test(integer + fixed + optional) || /,,|,$/.test(integer))
    throw new Fault('FODF1310', `"${pictures}" is not a picture of a number, such as "#,##0.00".`)
  if (Number.isNaN(value)) return 'NaN'
  const before = isNegative && negative === undefined ? `-${prefix}` : prefix
  if (!Number.isFinite(value)) return `${before}Infinity${suffix}`

  const decimal = decimalOf(value)
  if ((prefix + suffix).includes('%')) decimal.point += 2
  else if ((prefix + suffix).includes('‰')) decimal.point += 3
  const least = integer.replace(/[#,]/g, '').length
  const power = exponent && value !== 0 ? decimal.point - least : 0
  decimal.point -= power

  // The standard shows a digit on one side of the point at least, so "#.#" writes 1 as "1.0".
  const isWhole = fixed + optional === ''
  const leastWhole = least || Number(exponent ? integer !== '' : isWhole)
  const leastPlaces = fixed.length || Number(leastWhole === 0 || (exponent !== undefined && least === 0 && isWhole))
  const places = Math.max(leastPlaces, fixed.length + optional.length)
  const digits = String(scaled(decimal, places)).padStart(places, '0')
  const cut = digits.length - places
  const fraction = digits.slice(cut).replace(/0+$/, '').padEnd(leastPlaces, '0')
  const whole = digits.slice(0, cut).replace(/^0+/, '').padStart(leastWhole, '0')
  const scale = exponent ? `e${power < 0 ? '-' : ''}${String(Math.abs(power)).padStart(exponent.length, '0')}` : ''
  return `${before}${grouped(whole, integer)}${fraction && `.${fraction}`}${scale}${suffix}`
}
