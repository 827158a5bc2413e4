import { decodeText, decodeWithEncoding, placeOf } from '#model'
import { quoted } from '../table/quoted.ts'
import type { ReadOptions, TableNote } from '../table/read-options.ts'
import { readDelimited } from './delimited/read-delimited.ts'
import type { Source } from './grid.ts'
import { readJson } from './json/read-json.ts'
import { asJson } from './json/recognise.ts'
import type { ReportProgress } from './progress.ts'
import { ReadError } from './read-error.ts'

/** Files that people take for tables, by their first bytes. */
const REFUSED: [start: string, reason: string][] = [
  ['\xd0\xcf\x11\xe0', 'this is an old .xls workbook, or one with a password. Save it as .xlsx without one.'],
  ['\x1f\x8b', 'this file is compressed with gzip. Unpack it first.'],
  ['%PDF-', 'this is a PDF. Export its table as .csv or .xlsx.'],
  ['PAR1', 'this is a Parquet file. Export it as .csv.'],
  ['\xff\xfe\0\0', 'this text is in UTF-32. Save it as UTF-8.'],
]
const MARKUP_START = /^\s*<(?:\?xml|!doctype|html|table)\b/i
const OTHER_ENCODINGS = {
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  macintosh: 'Mac Roman',
  shift_jis: 'Japanese',
  gb18030: 'Chinese',
  'euc-kr': 'Korean',
}

/** Tells the format by the content, and reads it into a grid. */
export async function openSource(
  input: string | Uint8Array,
  options: ReadOptions,
  progress: ReportProgress,
): Promise<Source> {
  const start = typeof input === 'string' ? '' : String.fromCharCode(...input.subarray(0, 8))
  if (start.startsWith('PK\x03\x04')) {
    const { readWorkbook } = await import('./workbook/read-workbook.ts')
    return readWorkbook(input as Uint8Array, options, progress)
  }
  const refusal = REFUSED.find(([signature]) => start.startsWith(signature))
  if (refusal) throw new ReadError(refusal[1])

  const notes: TableNote[] = []
  const text = typeof input === 'string' ? decodeText(input) : decode(input, options.encoding, notes)
  checkIsText(text)
  const json = options.delimiter === undefined ? asJson(text, options.name, notes) : undefined
  const source = await (json ? readJson(json, progress) : readDelimited(text, options, progress))
  source.notes.unshift(...notes)
  return source
}

function decode(bytes: Uint8Array, asked: string | undefined, notes: TableNote[]): string {
  const { text, encoding } = decodeWithEncoding(bytes, asked)
  const around = (offset: number): string => {
    const word = /^[^\s,;|"]*/.exec(text.slice(offset, offset + 20))?.[0]
    const before = /[^\s,;|"]*$/.exec(text.slice(Math.max(0, offset - 20), offset))?.[0]
    return `${quoted(`${before}${word}`)} on line ${placeOf(text, offset).line}`
  }
  if (text.includes('\ufffd')) {
    const message = `Some characters are not valid ${encoding.toUpperCase()}, first in ${around(text.indexOf('\ufffd'))}.`
    const choices = [{ label: 'Western European', options: { encoding: 'windows-1252' } }]
    notes.push({ kind: 'change', option: 'encoding', message, choices })
  } else if (encoding === 'windows-1252' && !asked) {
    notes.push({
      kind: 'guess',
      option: 'encoding',
      message: `The file is not UTF-8, and was read as Windows-1252: ${around(text.search(/[^ -~\s]|\xa0/))}.`,
      choices: Object.entries(OTHER_ENCODINGS).map(([other, label]) => ({ label, options: { encoding: other } })),
    })
  }
  return text
}

function checkIsText(text: string): void {
  if (MARKUP_START.test(text)) throw new ReadError('this is HTML or XML, not a table. Save it as .csv or .xlsx.')
  const sample = text.slice(0, 4096)
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells binary data from text
  const controls = sample.match(/[\0-\x08\x0e-\x19]/g)?.length ?? 0
  if (controls > 2 && controls * 25 > sample.length) {
    throw new ReadError('this is binary data, not CSV, TSV, XLSX, JSON or JSON Lines.')
  }
}
