// ExcelJS through its streaming reader and writer. Reading ignores styles, so its days stay numbers.
import { PassThrough, Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import ExcelJS from 'exceljs'
import { DAY_FORMAT, FIELDS, serialOf } from '../xlsx-cases/cases.mjs'

const { WorkbookReader, WorkbookWriter } = ExcelJS.stream.xlsx
const PIECE = 65_536

export async function write(rows) {
  const stream = new PassThrough()
  const bytes = buffer(stream)
  const book = new WorkbookWriter({ stream, useStyles: true, useSharedStrings: false })
  const sheet = book.addWorksheet('Sheet1')
  // It looks a style up by identity, so all cells of a column share one object.
  const [plain, dated] = [{}, { numFmt: DAY_FORMAT }]
  sheet.addRow(FIELDS).commit()
  for (const { order, region, day, units, amount } of rows) {
    const row = sheet.addRow([order, region, serialOf(day), units, amount])
    for (let at = 1; at <= FIELDS.length; at++) row.getCell(at).style = FIELDS[at - 1] === 'day' ? dated : plain
    row.commit()
  }
  await book.commit()
  return bytes
}

export async function read(bytes) {
  const pieces = Array.from({ length: Math.ceil(bytes.length / PIECE) }, (_, at) =>
    bytes.subarray(at * PIECE, (at + 1) * PIECE),
  )
  const rows = []
  const options = { sharedStrings: 'cache', styles: 'ignore', hyperlinks: 'ignore', worksheets: 'emit' }
  for await (const sheet of new WorkbookReader(Readable.from(pieces), options))
    for await (const row of sheet) rows.push(row.values)
  return () => rows.slice(1).map((cells) => Object.fromEntries(FIELDS.map((field, at) => [field, cells[at + 1]])))
}
