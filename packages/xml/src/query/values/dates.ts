import { Fault } from '../fault.ts'
import { type Atom, type AtomType, primitiveOf } from './atom.ts'
import { DAY, type Duration, HOUR, MINUTE, parseSeconds, SECOND, secondsText } from './durations.ts'

/** A date, a time or a part of a date. What its type lacks is filled in alike for all, so that two can be compared. */
export interface Moment {
  year: number
  month: number
  day: number
  /** Nanoseconds since midnight. */
  time: bigint
  /** Minutes east of UTC. */
  zone: number | undefined
}

const LAYOUTS: Partial<Record<AtomType, string>> = {
  dateTime: 'Y-M-DTC',
  date: 'Y-M-D',
  time: 'C',
  gYearMonth: 'Y-M',
  gYear: 'Y',
  gMonthDay: '--M-D',
  gMonth: '--M',
  gDay: '---D',
}

const FIELDS: Record<string, string> = {
  Y: '(?<year>-?(?:[1-9]\\d{4,}|\\d{4}))',
  M: '(?<month>0[1-9]|1[0-2])',
  D: '(?<day>0[1-9]|[12]\\d|3[01])',
  C: '(?<clock>(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?|24:00:00(?:\\.0+)?)',
}
const ZONE = '(?<zone>Z|[+-](?:(?:0\\d|1[0-3]):[0-5]\\d|14:00))?'

const PATTERNS = new Map(
  Object.entries(LAYOUTS).map(([type, layout]) => [
    type,
    new RegExp(`^${layout.replace(/[YMDC]/g, (field) => FIELDS[field] as string)}${ZONE}$`),
  ]),
)

/** A leap year, so that --02-29 is a day. */
const ANY_YEAR = 1972
/** Near the end of what a `Date` holds. */
const LAST_YEAR = 270_000
const DAY_MILLISECONDS = 86_400_000

export function isMoment(type: AtomType): boolean {
  return PATTERNS.has(primitiveOf(type))
}

function checkYear(year: number): void {
  if (!(Math.abs(year) <= LAST_YEAR)) throw new Fault('FODT0001', `A year beyond ${LAST_YEAR} is not supported.`)
}

function dayNumber(year: number, month: number, day: number): number {
  checkYear(year)
  // Date.UTC takes the years 0 to 99 for 1900 to 1999.
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY_MILLISECONDS
}

function daysIn(year: number, month: number): number {
  return dayNumber(year, month + 1, 1) - dayNumber(year, month, 1)
}

function zoneOf(text: string | undefined): number | undefined {
  if (text === undefined || text === 'Z') return text === 'Z' ? 0 : undefined
  return (Number(text.slice(1, 3)) * 60 + Number(text.slice(4))) * (text[0] === '-' ? -1 : 1)
}

/** `undefined` if the text is no value of the type, or no day of the calendar. */
export function parseMoment(text: string, type: AtomType): Moment | undefined {
  const fields = PATTERNS.get(primitiveOf(type))?.exec(text)?.groups
  if (!fields) return undefined
  const [hours = 0, minutes = 0, seconds = '0'] = fields.clock?.split(':') ?? []
  const moment: Moment = {
    year: Number(fields.year ?? ANY_YEAR),
    month: Number(fields.month ?? 1),
    day: Number(fields.day ?? 1),
    time: BigInt(hours) * HOUR + BigInt(minutes) * MINUTE + parseSeconds(seconds),
    zone: zoneOf(fields.zone),
  }
  if (moment.day > daysIn(moment.year, moment.month)) return undefined
  return moment.time === DAY ? addTime(moment, 0n) : moment
}

export function momentOf({ type, value }: Atom): Moment {
  return parseMoment(value as string, type) as Moment
}

/** Drops the fields that the type lacks. */
export function momentAtom(type: AtomType, { year, month, day, time, zone }: Moment): Atom {
  const two = (count: number | bigint): string => String(count).padStart(2, '0')
  const seconds = (time % MINUTE < 10n * SECOND ? '0' : '') + secondsText(time % MINUTE)
  const fields: Record<string, string> = {
    Y: (year < 0 ? '-' : '') + String(Math.abs(year)).padStart(4, '0'),
    M: two(month),
    D: two(day),
    C: `${two(time / HOUR)}:${two((time % HOUR) / MINUTE)}:${seconds}`,
  }
  const text = (LAYOUTS[primitiveOf(type)] as string).replace(/[YMDC]/g, (field) => fields[field] as string)
  if (!zone) return { type, value: zone === 0 ? `${text}Z` : text }
  const minutes = Math.abs(zone)
  return { type, value: `${text}${zone < 0 ? '-' : '+'}${two(Math.floor(minutes / 60))}:${two(minutes % 60)}` }
}

/** Nanoseconds since 1970. A moment without a time zone is taken to be in UTC. */
export function instantOf({ year, month, day, time, zone = 0 }: Moment): bigint {
  return BigInt(dayNumber(year, month, day)) * DAY + time - BigInt(zone) * MINUTE
}

function addTime(moment: Moment, added: bigint): Moment {
  const local = instantOf({ ...moment, zone: 0 }) + added
  const time = ((local % DAY) + DAY) % DAY
  const date = new Date(Number((local - time) / DAY) * DAY_MILLISECONDS)
  checkYear(date.getUTCFullYear())
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate(), time, zone: moment.zone }
}

/** A day that the new month lacks becomes its last. */
export function addDuration(moment: Moment, { months, time }: Duration): Moment {
  const count = moment.year * 12 + moment.month - 1 + Number(months)
  const year = Math.floor(count / 12)
  const month = count - year * 12 + 1
  return addTime({ ...moment, year, month, day: Math.min(moment.day, daysIn(year, month)) }, time)
}
