import { Fault } from '../fault.ts'
import { type Atom, isNumeric, primitiveOf } from './atom.ts'
import { describe, untypedAsDouble } from './casts.ts'
import { addDuration, instantOf, momentAtom, momentOf } from './dates.ts'
import { DAY, durationAtom, durationOf } from './durations.ts'
import { computeNumbers, digitsOf, numberAtom, numberOf, type Operator, roundedQuotient } from './numbers.ts'

/** Whether it is one of the two kinds of duration that can be added and multiplied. */
export function isSpan({ type }: Atom): boolean {
  return type === 'yearMonthDuration' || type === 'dayTimeDuration'
}

/** In months or in nanoseconds. */
function lengthOf(span: Atom): bigint {
  const { months, time } = durationOf(span)
  return months + time
}

function spanLike({ type }: Atom, length: bigint): Atom {
  return durationAtom(type, { months: length, time: length })
}

function scale(span: Atom, operator: '*' | 'div', factor: number): Atom {
  if (Number.isNaN(factor)) throw new Fault('FOCA0005', 'A duration cannot be multiplied or divided by NaN.')
  const isInfinite = !Number.isFinite(factor)
  if (operator === '*' ? isInfinite : factor === 0) throw new Fault('FODT0002', 'The duration would be endless.')
  if (isInfinite) return spanLike(span, 0n)
  const { units, places } = digitsOf(Math.abs(factor))
  const [times, by] = operator === '*' ? [units, 10n ** BigInt(places)] : [10n ** BigInt(places), units]
  return spanLike(span, roundedQuotient(lengthOf(span) * (factor < 0 ? -times : times), by, 'up'))
}

function computeSpans(operator: Operator, a: Atom, b: Atom): Atom | undefined {
  const [x, y] = [lengthOf(a), lengthOf(b)]
  if (operator === '+' || operator === '-') return spanLike(a, operator === '+' ? x + y : x - y)
  if (operator !== 'div') return undefined
  if (y === 0n) throw new Fault('FOAR0001', 'Division by zero.')
  return numberAtom('decimal', Number(`${(x * 10n ** 60n) / y}e-60`))
}

function computeMoment(operator: Operator, a: Atom, b: Atom): Atom | undefined {
  const type = primitiveOf(a.type)
  if (type !== 'dateTime' && type !== 'date' && type !== 'time') return undefined
  if (operator === '-' && primitiveOf(b.type) === type)
    return durationAtom('dayTimeDuration', { time: instantOf(momentOf(a)) - instantOf(momentOf(b)) })
  if ((operator !== '+' && operator !== '-') || !isSpan(b)) return undefined
  if (type === 'time' && b.type === 'yearMonthDuration') return undefined
  const sign = operator === '+' ? 1n : -1n
  const { months, time } = durationOf(b)
  const added = { months: sign * months, time: sign * (type === 'time' ? time % DAY : time) }
  return momentAtom(type, addDuration(momentOf(a), added))
}

function computeTyped(operator: Operator, a: Atom, b: Atom): Atom | undefined {
  if (isNumeric(a.type) && isNumeric(b.type)) return computeNumbers(operator, a, b)
  if (isNumeric(a.type)) return operator === '*' && isSpan(b) ? scale(b, operator, numberOf(a)) : undefined
  if (!isSpan(a)) return computeMoment(operator, a, b)
  if (isNumeric(b.type)) return operator === '*' || operator === 'div' ? scale(a, operator, numberOf(b)) : undefined
  if (a.type === b.type) return computeSpans(operator, a, b)
  return operator === '+' ? computeMoment(operator, b, a) : undefined
}

export function compute(operator: Operator, a: Atom, b: Atom): Atom {
  const result = computeTyped(operator, untypedAsDouble(a), untypedAsDouble(b))
  if (result) return result
  const joins = operator === '+' && (a.type === 'string' || b.type === 'string')
  const advice = joins ? ' Join text with ||, or make it a number with number().' : ''
  throw new Fault('XPTY0004', `"${operator}" does not work on ${describe(a)} and ${describe(b)}.${advice}`)
}
