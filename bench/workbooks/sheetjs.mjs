// SheetJS with dense sheets and Node's zlib, and without the formatted text that it would make for each cell.
import { createRequire } from 'node:module'
import zlib from 'node:zlib'
import { DAY_FORMAT, FIELDS, serialOf } from '../xlsx-cases/cases.mjs'

const XLSX = createRequire(import.meta.url)('xlsx')
XLSX.CFB.utils.use_zlib(zlib)

export function write(rows) {
  const text = (v) => ({ t: 's', v })
  const number = (v) => ({ t: 'n', v })
  const sheet = [FIELDS.map(text)]
  for (const { order, region, day, units, amount } of rows)
    sheet.push([text(order), text(region), { t: 'n', v: serialOf(day), z: DAY_FORMAT }, number(units), number(amount)])
  sheet['!ref'] = `A1:E${sheet.length}`
  return XLSX.write({ SheetNames: ['Sheet1'], Sheets: { Sheet1: sheet } }, { type: 'buffer', compression: true })
}

export function read(bytes) {
  const book = XLSX.read(bytes, { dense: true, cellText: false, cellHTML: false, cellFormula: false })
  const sheet = book.Sheets[book.SheetNames[0]]
  return () => sheet.slice(1).map((cells) => Object.fromEntries(FIELDS.map((field, at) => [field, cells[at].v])))
}
