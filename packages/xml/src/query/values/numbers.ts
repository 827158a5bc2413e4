import { Fault } from '../fault.ts'
import { type Atom, type AtomType, derives } from './atom.ts'

export type NumberType = 'integer' | 'decimal' | 'float' | 'double'

/** A double holds this many decimal digits for certain. */
const DIGITS = 15

export function numberTypeOf(type: AtomType): NumberType {
  return derives(type, 'integer') ? 'integer' : (type as NumberType)
}

/** The type to which both are promoted. */
export function widerType(a: AtomType, b: AtomType): NumberType {
  if (a === 'double' || b === 'double') return 'double'
  if (a === 'float' || b === 'float') return 'float'
  return a === 'decimal' || b === 'decimal' ? 'decimal' : 'integer'
}

/** Its value, once it is promoted to `type`. */
export function numberOf(atom: Atom, type: AtomType = atom.type): number {
  return atom.type === 'float' || type === 'float' ? Math.fround(atom.value as number) : (atom.value as number)
}

function shortestFloat(value: number): number {
  const float = Math.fround(value)
  if (Number.isSafeInteger(float) || !Number.isFinite(float)) return float
  for (let digits = 1; ; digits++) {
    const short = Number(float.toPrecision(digits))
    if (Math.fround(short) === float) return short
  }
}

export function inexact(code: string): Fault {
  return new Fault(
    code,
    'A number of 2^53 or more with this many digits is not supported. Use xs:double, which rounds.',
  )
}

/** Whether `value`, in its shortest digits, has the whole part that it was made from. */
export function keepsWhole(value: number, whole: bigint): boolean {
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER || (Number.isFinite(value) && digitsOf(value).units === whole)
}

/** As `keepsWhole`, for the text of a decimal. */
export function fitsDecimal(text: string): boolean {
  return keepsWhole(Number(text), BigInt(text.replace(/\..*/, '').replace(/^[+-]?/, '$&0')))
}

/** Refuses a decimal that has overflowed, with the error `code`. */
export function numberAtom(type: NumberType, value: number, code = 'FOAR0002'): Atom {
  if (type === 'double') return { type, value }
  if (type === 'float') return { type, value: shortestFloat(value) }
  if (!Number.isFinite(value)) throw new Fault(code, `An xs:${type} this large is not supported.`)
  // Only floats and doubles have a negative zero.
  return { type, value: value + 0 }
}

/** A finite number's shortest digits, as `units` / 10^`places`. */
export function digitsOf(value: number): { units: bigint; places: number } {
  const [mantissa = '', exponent] = value.toExponential().split('e')
  const places = (mantissa.split('.')[1]?.length ?? 0) - Number(exponent)
  const units = BigInt(mantissa.replace('.', ''))
  return places < 0 ? { units: units * 10n ** BigInt(-places), places: 0 } : { units, places }
}

function fromDigits(units: bigint, places: number): number {
  return Number(`${units}e${-places}`)
}

export function numberText({ type, value }: Atom): string {
  const number = value as number
  if (!Number.isFinite(number)) return String(number).replace('Infinity', 'INF')
  if (Object.is(number, -0)) return '-0'
  const text = String(number)
  if (!text.includes('e')) return text
  if (type === 'double' || type === 'float') return text.replace(/^(-?\d)(?=e)/, '$1.0').replace(/e\+?/, 'E')
  const { units, places } = digitsOf(Math.abs(number))
  return (number < 0 ? '-' : '') + (places ? `0.${String(units).padStart(places, '0')}` : units)
}

export type Operator = '+' | '-' | '*' | 'div' | 'idiv' | 'mod'

const BINARY: Record<Operator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  div: (a, b) => a / b,
  idiv: (a, b) => a / b,
  mod: (a, b) => a % b,
}

/** Whether it is likely a quotient that was cut short. Taking those digits as exact would make 1 div 3 * 3 less than 1. */
function isRounded(value: number): boolean {
  return !Number.isInteger(value) && Number(value.toPrecision(DIGITS)) !== value
}

function decimalOf(units: bigint, places: number): number {
  const value = fromDigits(units, places)
  if (!keepsWhole(value, units / 10n ** BigInt(places))) throw inexact('FOAR0002')
  return value
}

/** In decimal digits, where 0.1 + 0.2 is 0.3. */
function computeDecimal(operator: Operator, a: number, b: number): number {
  const quick = BINARY[operator](a, b)
  if ((isRounded(a) || isRounded(b)) && Math.abs(quick) <= Number.MAX_SAFE_INTEGER) return quick
  const [first, second] = [digitsOf(a), digitsOf(b)]
  const places = Math.max(first.places, second.places)
  const x = first.units * 10n ** BigInt(places - first.places)
  const y = second.units * 10n ** BigInt(places - second.places)
  if (operator === '*') return decimalOf(x * y, 2 * places)
  if (operator === 'idiv') return Number(x / y)
  const quotientPlaces = String(y).length + 2 * DIGITS
  if (operator === 'div') return decimalOf((x * 10n ** BigInt(quotientPlaces)) / y, quotientPlaces)
  return decimalOf(operator === 'mod' ? x % y : operator === '+' ? x + y : x - y, places)
}

/** From 2^53, an integer is a number's shortest digits, and a result that they cannot spell is refused. */
function computeInteger(operator: Exclude<Operator, 'div'>, a: number, b: number): number {
  const quick = BINARY[operator](a, b)
  if (Number.isSafeInteger(a) && Number.isSafeInteger(b) && operator !== 'idiv' && Number.isSafeInteger(quick))
    return quick
  const [x, y] = [digitsOf(a).units, digitsOf(b).units]
  const exact =
    operator === 'idiv'
      ? x / y
      : operator === 'mod'
        ? x % y
        : operator === '*'
          ? x * y
          : operator === '+'
            ? x + y
            : x - y
  const result = Number(exact)
  if (!keepsWhole(result, exact)) throw inexact('FOAR0002')
  return result
}

export function computeNumbers(operator: Operator, first: Atom, second: Atom): Atom {
  const type = widerType(first.type, second.type)
  const [a, b] = [numberOf(first, type), numberOf(second, type)]
  const isExact = type === 'integer' || type === 'decimal'
  const divides = operator === 'div' || operator === 'idiv' || operator === 'mod'
  if (b === 0 && divides && (isExact || operator === 'idiv')) throw new Fault('FOAR0001', 'Division by zero.')
  if (type === 'integer' && operator !== 'div') return numberAtom(type, computeInteger(operator, a, b))
  const result = type === 'decimal' ? computeDecimal(operator, a, b) : BINARY[operator](a, b)
  if (operator !== 'idiv') return numberAtom(operator === 'div' && isExact ? 'decimal' : type, result)
  if (!Number.isFinite(result)) throw new Fault('FOAR0002', `The result of "idiv" is ${result}, which is no integer.`)
  const whole = Math.trunc(type === 'float' ? Math.fround(result) : result)
  if (!Number.isSafeInteger(whole)) throw inexact('FOAR0002')
  return numberAtom('integer', whole)
}

/** The nearest whole quotient. A half goes up, or to the even one. The divisor is positive. */
export function roundedQuotient(dividend: bigint, divisor: bigint, halves: 'up' | 'even'): bigint {
  const rest = ((dividend % divisor) + divisor) % divisor
  const floor = (dividend - rest) / divisor
  const goesUp = rest * 2n === divisor ? halves === 'up' || floor % 2n !== 0n : rest * 2n > divisor
  return goesUp ? floor + 1n : floor
}

/** All the digits of a double: 35.425e0 is a little less than it reads. */
function binaryDigitsOf(value: number): { units: bigint; places: number } {
  let [whole, places] = [value, 0]
  for (; !Number.isInteger(whole); places++) whole *= 2
  return { units: BigInt(whole) * 5n ** BigInt(places), places }
}

/** No double has a digit further than this before the point. */
const MOST_WHOLE_DIGITS = 310

export function round(atom: Atom, wanted: number, halves: 'up' | 'even'): Atom {
  const [type, value] = [numberTypeOf(atom.type), numberOf(atom)]
  if (!Number.isFinite(value)) return atom
  const { units, places } = type === 'double' || type === 'float' ? binaryDigitsOf(value) : digitsOf(value)
  if (wanted >= places) return numberAtom(type, value)
  const kept = Math.max(wanted, -MOST_WHOLE_DIGITS)
  const rounded = fromDigits(roundedQuotient(units, 10n ** BigInt(places - kept), halves), kept)
  return numberAtom(type, rounded === 0 ? value * 0 : rounded)
}
