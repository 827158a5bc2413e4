/** The order of day, month and year in a date that is all digits. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd'

const TIME =
  /(?:T|,?\s+(?:at\s+)?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT)?(?:([+-]\d\d):?(\d\d)?)?$/i
const DIGITS = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?$/
const CJK = /^(\d{4})([年년]) ?(\d\d?)[月월] ?(\d\d?)[日일]$/
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,?\s+/i
const MONTH_LOCALES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl']

/**
 * Reads a date, with a time and zone if it has them, as ISO text. `order` is ignored if the text starts with a
 * four-digit year or has a month's name. Years `00` to `49` are 2000 to 2049.
 */
export function parseDate(text: string, order: DateOrder): string | undefined {
  if (text.length > 80) return undefined
  const trimmed = text.trim()
  const time = TIME.exec(trimmed)
  const parts = dateParts(trimmed.slice(0, time?.index).replace(WEEKDAY, ''), order)
  const day = parts && isoDay(parts)
  if (!day || !time) return day
  const clock = isoTime(time)
  return clock && `${day}T${clock}`
}

/** Reads a month such as `Mar-24`, which is how spreadsheets show one, or `March 2024`, as its first day. */
export function parseMonth(text: string): string | undefined {
  const [, name, year = ''] = /^(\p{L}{3,12})\.?(?:[-/]| (?:de )?(?=\d{4}))(\d\d|\d{4})$/u.exec(text.trim()) ?? []
  return name === undefined ? undefined : isoDay([year, String(monthNumber(name)), '1'])
}

type Parts = [year: string, month: string, day: string]

function dateParts(text: string, order: DateOrder): Parts | undefined {
  const digits = DIGITS.exec(text) ?? CJK.exec(text)
  if (digits) {
    const [, first = '', , second = '', third = ''] = digits
    if (first.length === 4 || order === 'ymd') return [first, second, third]
    return order === 'dmy' ? [third, second, first] : [third, first, second]
  }
  const words = text.replace(/(\d)(?:st|nd|rd|th|er)\b| (?:of|de) /gi, '$1 ').match(/\d+|[^\d\s,./-]+/g)
  const named = words?.length === 3 ? words.findIndex((word) => /\D/.test(word)) : -1
  if (!words || named < 0 || named > 1) return undefined
  const month = String(monthNumber(words.splice(named, 1)[0] as string))
  const [first = '', second = ''] = words
  return first.length === 4 ? [first, month, second] : [second, month, first]
}

let monthNames: string[] | undefined

/** Returns the month, from 1, whose name starts with this word. Returns 0 if no month or several months do. */
function monthNumber(word: string): number {
  monthNames ??= MONTH_LOCALES.flatMap((locale) => {
    const format = new Intl.DateTimeFormat(locale, { month: 'long' })
    return Array.from({ length: 12 }, (_, month) => format.format(new Date(2000, month, 15)).toLowerCase())
  })
  // Excel abbreviates March as "Mrz" in German and "mrt" in Dutch.
  const start = word.toLowerCase().replace(/^mr[zt]$/, 'march')
  const months = new Set(monthNames.flatMap((name, index) => (name.startsWith(start) ? (index % 12) + 1 : [])))
  return start.length > 2 && months.size === 1 ? ([...months][0] as number) : 0
}

function isoDay([yearText, month, day]: Parts): string | undefined {
  if (!/^\d\d(?:\d\d)?$/.test(yearText) || !/^\d\d?$/.test(day)) return undefined
  const year = yearText.length === 4 ? yearText : (yearText < '50' ? '20' : '19') + yearText
  // Leap years repeat every 400 years, and Date.UTC misreads years below 100.
  const days = new Date(Date.UTC(2000 + (Number(year) % 400), Number(month), 0)).getUTCDate()
  if (Number(month) < 1 || Number(month) > 12 || Number(day) < 1 || Number(day) > days) return undefined
  return `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
}

function isoTime(time: RegExpExecArray): string | undefined {
  const [, hourText, minute = '', second = '00', fraction = '', half, utc, zoneHours, zoneMinutes = '00'] = time
  const written = Number(hourText)
  if (written > (half ? 12 : 23) || minute > '59' || second > '59') return undefined
  if (Math.abs(Number(zoneHours)) > 14 || zoneMinutes > '59') return undefined
  const hour = half ? (written % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : written
  const decimals = Number(fraction) ? `.${fraction.padEnd(3, '0')}` : ''
  const zone = zoneHours ? `${zoneHours}:${zoneMinutes}` : utc ? 'Z' : ''
  return `${String(hour).padStart(2, '0')}:${minute}:${second}${decimals}${zone}`
}
