import { DAY, isoText, readIso } from '#model'

const CLOCK = /^T?(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?Z?$/
const DURATION = /^(-?)P(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/

/** A time of day or a duration as `36:00:00`, with the fraction of its second if that is wanted and there is one. */
export function clockText(days: number, withFraction: boolean): string {
  const exact = Math.abs(days) * DAY
  const time = withFraction ? Math.round(exact) : Math.round(exact / 1000) * 1000
  const parts = [Math.floor(time / 3_600_000), Math.floor(time / 60_000) % 60, Math.floor(time / 1000) % 60]
  const fraction = String((time % 1000) / 1000).slice(1)
  return (days < 0 && time > 0 ? '-' : '') + parts.map((part) => String(part).padStart(2, '0')).join(':') + fraction
}

/** The days in an ISO time or duration, as a Strict workbook has them. */
export function daysIn(text: string): number | undefined {
  const clock = CLOCK.exec(text)
  const [sign, ...parts] = clock ? ['', '0', ...clock.slice(1)] : (DURATION.exec(text)?.slice(1) ?? [])
  if (!parts.some(Boolean)) return undefined
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = parts.map((part) => Number(part ?? 0))
  const total = days + (hours * 3600 + minutes * 60 + seconds) / 86_400
  return Number.isNaN(total) ? undefined : sign ? -total : total
}

/** An ISO date's clock to the nearest millisecond: Excel writes four o'clock as 15:59:59.99999999999. */
export function clockIn(text: string): number | undefined {
  const clock = readIso(text)?.clock
  return clock === undefined ? undefined : clock + Number(/\.\d{3}[5-9]/.test(text))
}

/** A Strict workbook's date, or its text if it is none. A zone other than UTC is kept. */
export function dateText(text: string): string {
  const clock = clockIn(text)
  return clock === undefined || readIso(text)?.offset ? text : isoText(clock)
}
