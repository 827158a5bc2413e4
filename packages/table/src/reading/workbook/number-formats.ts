import { serialToIso } from '../../table/serial-date.ts'
import type { Cell } from '../grid.ts'
import { readPart } from './xml-part.ts'
import type { ZipEntry } from './zip.ts'

/** Turns a stored number into what its format shows it to be. */
export type NumberReader = (value: number) => Cell

/** For each cell style, its reader, or `undefined` where a number is just a number. */
export async function readNumberFormats(styles: ZipEntry, epoch1904: boolean): Promise<(NumberReader | undefined)[]> {
  const codes = new Map<number, string>()
  const readers: (NumberReader | undefined)[] = []
  let inCellStyles = false
  await readPart(styles, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId)
      if (name === 'numFmt') codes.set(id, formatCode)
      else if (name === 'cellXfs') inCellStyles = true
      else if (name === 'xf' && inCellStyles) readers.push(readerOf(codes.get(id) ?? builtInCode(id), epoch1904))
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false
    },
  })
  return readers
}

/** Stands in for the formats that a workbook names only by number; 27 to 36 and 50 to 58 are East Asian. */
function builtInCode(id: number): string {
  const within = (first: number, last: number): boolean => id >= first && id <= last
  if (within(18, 21) || within(32, 33) || within(45, 47)) return 'h:mm'
  return within(14, 22) || within(27, 36) || within(50, 58) ? 'yyyy-mm-dd' : ''
}

function readerOf(code: string, epoch1904: boolean): NumberReader | undefined {
  // Postal codes and account numbers, stored as numbers and shown with their zeros.
  if (/^0{2,}$/.test(code)) {
    return (value) => (Number.isInteger(value) && value >= 0 ? String(value).padStart(code.length, '0') : value)
  }
  const tokens = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|AM\/PM/gi, '')
  if (/[dy]|mmm/i.test(tokens)) return (value) => serialToIso(value, epoch1904) ?? value
  return /[hs]/i.test(tokens) ? clockText : undefined
}

function clockText(days: number): string {
  const seconds = Math.round(Math.abs(days) * 86_400)
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
  return (days < 0 ? '-' : '') + parts.map((part) => String(part).padStart(2, '0')).join(':')
}
