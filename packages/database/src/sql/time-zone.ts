import type { Dialect } from './dialects.ts'
import { cast, parameter } from './statement.ts'

// PostgreSQL reads `+02:00` and `UTC+2` as POSIX does, west of Greenwich, and `CET` as an abbreviation without summer
// time. So an offset becomes arithmetic, and a short name the place that it stands for.

const OFFSET = /^(?:UTC?|GMT)?([+-])(\d\d?)(?::?([0-5]\d))?$/i

/** The links of the IANA database. Older runtimes keep these names as zones of their own. */
const PLACES = new Map([
  ['CET', 'Europe/Brussels'],
  ['MET', 'Europe/Brussels'],
  ['EET', 'Europe/Athens'],
  ['WET', 'Europe/Lisbon'],
])

/** JavaScript and the databases take these for different parts of the world. */
const AMBIGUOUS = /^(ACT|ART|AST|BST|ECT|IST|SST)$/i

function placeOf(zone: string): string {
  if (!/^[a-z]{3}$/i.test(zone)) return zone
  if (AMBIGUOUS.test(zone))
    throw new RangeError(`The time zone "${zone}" is used in several places. Name one, such as "Europe/London".`)
  try {
    return (
      PLACES.get(zone.toUpperCase()) ?? new Intl.DateTimeFormat('en', { timeZone: zone }).resolvedOptions().timeZone
    )
  } catch {
    // The database may still know it, and says so if not.
    return zone
  }
}

/** A zone that the databases agree on, and the minutes by which a clock in `zone` is ahead of one there. */
function resolveZone(zone: string, dialect: Dialect): { place: string; sign?: string; minutes?: number } {
  const named = (name: string): string => cast(parameter(name), dialect.text)
  const [, sign, hours, rest = 0] = OFFSET.exec(zone) ?? []
  if (!sign) return { place: named(placeOf(zone)) }
  const minutes = Number(hours) * 60 + Number(rest)
  if (minutes > 18 * 60) throw new RangeError(`The time zone "${zone}" is more than 18 hours from UTC.`)
  return { place: named('UTC'), sign, minutes }
}

/** The SQL for what a clock in that zone showed at an instant. */
export function clockTime(instant: string, zone: string, dialect: Dialect): string {
  const { place, sign, minutes } = resolveZone(zone, dialect)
  const clock = dialect.clockTime(instant, place)
  return sign ? `(${clock} ${sign} INTERVAL '${minutes}' MINUTE)` : clock
}

/** The reverse of `clockTime`, in PostgreSQL and DuckDB. */
export function instantAt(clock: string, zone: string, dialect: Dialect): string {
  const { place, sign, minutes } = resolveZone(zone, dialect)
  return `timezone(${place}, ${sign ? `${clock} ${sign === '+' ? '-' : '+'} INTERVAL '${minutes}' MINUTE` : clock})`
}
