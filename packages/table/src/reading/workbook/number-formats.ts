import { DAY, formatTokens, memoized, serialToIso } from '#model'
import type { Cell } from '../grid.ts'
import { clockIn, clockText, dateText, daysIn } from './times.ts'
import { readPart } from './xml-part.ts'
import type { ZipEntry } from './zip.ts'

/** What a cell's format shows its number to be. */
export interface NumberFormat {
  read(value: number): Cell
  /** Present where that is a time of day or a duration: reads a date as the time since the workbook's day 0. */
  readClock?(clock: number): Cell
}

/** For each cell style, its format, or `undefined` where a number is just a number. */
export async function readNumberFormats(styles: ZipEntry, epoch1904: boolean): Promise<(NumberFormat | undefined)[]> {
  const codes = new Map<number, string>()
  const formats: (NumberFormat | undefined)[] = []
  let inCellStyles = false
  await readPart(styles, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId)
      if (name === 'numFmt') codes.set(id, formatCode)
      else if (name === 'cellXfs') inCellStyles = true
      else if (name === 'xf' && inCellStyles) formats.push(formatOf(codes.get(id) ?? builtInCode(id), epoch1904))
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false
    },
  })
  return formats
}

/** A `t="d"` cell, which holds ISO text where other workbooks hold a day number. */
export function isoCell(text: string, format: NumberFormat | undefined): Cell {
  const days = daysIn(text)
  if (days !== undefined) return format?.readClock ? format.read(days) : clockText(days, true)
  const clock = clockIn(text)
  return clock !== undefined && format?.readClock ? format.readClock(clock) : dateText(text)
}

// These are times in Chinese workbooks, and dates in Japanese and Korean ones.
const TIME_OR_DATE = 'time or date'

/** Stands in for the formats that a workbook names only by number. 27 to 58 are East Asian, and 71 to 81 Thai. */
function builtInCode(id: number): string {
  const within = (first: number, last: number): boolean => id >= first && id <= last
  if (id === 47 || id === 80) return 'mm:ss.0'
  if (within(34, 35) || within(55, 56)) return TIME_OR_DATE
  if (within(18, 21) || within(32, 33) || within(45, 46) || within(75, 76) || within(78, 79)) return 'h:mm'
  return within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81) ? 'yyyy-mm-dd' : ''
}

function formatOf(code: string, epoch1904: boolean): NumberFormat | undefined {
  // Postal codes and account numbers, stored as numbers and shown with their zeros.
  if (/^0{2,}$/.test(code)) {
    return {
      read: (value) => (Number.isInteger(value) && value >= 0 ? String(value).padStart(code.length, '0') : value),
    }
  }
  const asDate = memoized((value: number): Cell => serialToIso(value, epoch1904) ?? value)
  if (code === TIME_OR_DATE) return { read: (value) => (value < 1 ? clockText(value, false) : asDate(value)) }
  const tokens = formatTokens(code)
  if (/[dyวดป]|mmm|^m+(?:;|$)/i.test(tokens)) return { read: asDate }
  if (!/[hsชนท]|\[m/i.test(tokens)) return undefined
  const read = (value: number): Cell => clockText(value, /[.,]0/.test(tokens))
  const dayZero = epoch1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)
  // A format with brackets counts the hours past 24. Any other shows the time of day.
  return {
    read,
    readClock: (clock) => read((tokens.includes('[') ? clock - dayZero : ((clock % DAY) + DAY) % DAY) / DAY),
  }
}
