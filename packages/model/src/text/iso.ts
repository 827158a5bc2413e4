export const DAY = 86_400_000

/** A parsed ISO date. */
export interface IsoDate {
  /** The date and time as written, in the milliseconds that they would have in UTC. */
  clock: number
  /** How far the zone is ahead of UTC, in milliseconds; `undefined` where the text has none. */
  offset: number | undefined
}

// Databases write a space for the T, and a zone of hours alone. Some reports add AM or PM.
const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,3})\d*)?)?(?: ?([ap])\.?m\.?)?( ?(?:Z|UTC|GMT))?(?: ?([+-])(\d\d?):?(\d\d)?(?::(\d\d))?)?)?$/i
// The calendar repeats every 400 years. Years are shifted by that much, because Date.UTC misreads those below 100.
const FOUR_CENTURIES = 146_097 * DAY

/** Reads a day such as `2024-03-04`, with a time and a zone if it has them. `undefined` for any other text. */
export function readIso(text: string): IsoDate | undefined {
  const parts = ISO.exec(text)
  if (!parts) return undefined
  const [year, month, day] = [Number(parts[1]) + 400, Number(parts[2]), Number(parts[3])]
  const midnight = Date.UTC(year, month - 1, day)
  if (month < 1 || month > 12 || day < 1 || (day > 28 && midnight >= Date.UTC(year, month))) return undefined
  if (parts[4] === undefined) return { clock: midnight - FOUR_CENTURIES, offset: undefined }
  const [hour, minute, second, fraction = '', half, utc, sign, ...zone] = parts.slice(4)
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour
  const time = millisecondsOf(hours, minute, second) + Number(fraction.padEnd(3, '0'))
  const ahead = millisecondsOf(...zone)
  if (time > DAY || ahead >= DAY) return undefined
  const offset = sign === '-' ? -ahead : sign || utc ? ahead : undefined
  return { clock: midnight - FOUR_CENTURIES + time, offset }
}

function millisecondsOf(hours: number | string = 0, minutes = '0', seconds = '0'): number {
  return ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000
}

/** Formats a wall-clock time as ISO text without a zone. It leaves out a time of midnight, and zero milliseconds. */
export function isoText(clock: number): string {
  return new Date(clock).toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, '')
}
