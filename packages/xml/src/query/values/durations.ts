import { Fault } from '../fault.ts'
import type { Atom, AtomType } from './atom.ts'

/** Times are counted in nanoseconds. */
export const SECOND = 1_000_000_000n
export const MINUTE: bigint = 60n * SECOND
export const HOUR: bigint = 60n * MINUTE
export const DAY: bigint = 24n * HOUR

/** The two parts never differ in sign. */
export interface Duration {
  months: bigint
  time: bigint
}

const DURATION = /^(-)?P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/
const MOST = BigInt(Number.MAX_SAFE_INTEGER)

export function parseSeconds(text: string): bigint {
  const [whole = '', fraction = ''] = text.split('.')
  return BigInt(whole + fraction.padEnd(9, '0').slice(0, 9))
}

export function secondsText(time: bigint): string {
  return `${time / SECOND}.${String(time % SECOND).padStart(9, '0')}`.replace(/\.?0*$/, '')
}

/** `undefined` if the text is no value of the type. */
export function parseDuration(text: string, type: AtomType): Duration | undefined {
  const match = DURATION.exec(text)
  if (!match || (type === 'yearMonthDuration' && /[DT]/.test(text))) return undefined
  if (type === 'dayTimeDuration' && (match[2] || match[3])) return undefined
  const [, minus, years = 0, months = 0, days = 0, hours = 0, minutes = 0, seconds = '0'] = match
  const sign = minus ? -1n : 1n
  return {
    months: sign * (BigInt(years) * 12n + BigInt(months)),
    time: sign * (BigInt(days) * DAY + BigInt(hours) * HOUR + BigInt(minutes) * MINUTE + parseSeconds(seconds)),
  }
}

export function durationOf({ value }: Atom): Duration {
  return parseDuration(value as string, 'duration') as Duration
}

/** Drops the part that the type lacks. */
export function durationAtom(type: AtomType, duration: Partial<Duration>): Atom {
  const signedMonths = type === 'dayTimeDuration' ? 0n : (duration.months ?? 0n)
  const signedTime = type === 'yearMonthDuration' ? 0n : (duration.time ?? 0n)
  const sign = signedMonths < 0n || signedTime < 0n ? -1n : 1n
  const [months, time] = [sign * signedMonths, sign * signedTime]
  if (months > MOST || time / SECOND > MOST) throw new Fault('FODT0002', 'The duration is too long.')
  const field = (count: bigint, unit: string): string => (count ? count + unit : '')
  const seconds = time % MINUTE ? `${secondsText(time % MINUTE)}S` : ''
  const clock = field((time % DAY) / HOUR, 'H') + field((time % HOUR) / MINUTE, 'M') + seconds
  const fields = field(months / 12n, 'Y') + field(months % 12n, 'M') + field(time / DAY, 'D') + (clock && `T${clock}`)
  return { type, value: `${sign < 0n ? '-' : ''}P${fields || (type === 'yearMonthDuration' ? '0M' : 'T0S')}` }
}
