import { DAY, isoText, readIso } from './iso.ts'

const UNIX_EPOCH_1900 = 25_569
const UNIX_EPOCH_1904 = 24_107
// Excel counts a 29 February 1900 that never was, so the serials before this one are a day off.
const FIRST_OF_MARCH_1900 = 61
const YEAR_10000 = 253_402_300_800_000

/** A spreadsheet's day number as ISO text, with a time if it has a fraction. */
export function serialToIso(serial: number, epoch1904: boolean): string | undefined {
  const epoch = epoch1904 ? UNIX_EPOCH_1904 : UNIX_EPOCH_1900 - (serial > 0 && serial < FIRST_OF_MARCH_1900 - 1 ? 1 : 0)
  const time = Math.round((serial - epoch) * DAY)
  if (!(serial > -600_000 && time < YEAR_10000)) return undefined
  return isoText(time)
}

/**
 * Converts an ISO date to a spreadsheet's day number, ignoring its zone. Returns `undefined` before March 1900, where
 * spreadsheets disagree.
 */
export function isoToSerial(iso: string): number | undefined {
  const serial = (readIso(iso)?.clock ?? Number.NaN) / DAY + UNIX_EPOCH_1900
  return serial >= FIRST_OF_MARCH_1900 ? serial : undefined
}
