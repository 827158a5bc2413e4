import { random } from '../numbers.mjs'

export const FIELDS = ['order', 'region', 'day', 'units', 'amount']
export const DAY_FORMAT = 'yyyy-mm-dd'
const DAY = 86_400_000
const SERIAL_OF_1970 = 25_569

/** A spreadsheet's number for an ISO day. */
export const serialOf = (day) => Date.parse(day) / DAY + SERIAL_OF_1970

/** Rows with a text of their own, a category, a day and two numbers. */
export function makeRows(count) {
  const next = random(1)
  const pick = (values) => values[Math.floor(next() * values.length)]
  const regions = Array.from({ length: 50 }, (_, index) => `Region ${index}`)
  const days = Array.from({ length: 1500 }, (_, index) => new Date(Date.UTC(2020, 0, index + 1)).toJSON().slice(0, 10))
  return Array.from({ length: count }, (_, index) => ({
    order: `Order ${index + 1}`,
    region: pick(regions),
    day: pick(days),
    units: 1 + Math.floor(next() * 100),
    amount: Math.round(next() * 1e7) / 100,
  }))
}

/** Compares every cell. A day may come as ISO text or as its number. */
export function checkRows(found, wanted) {
  if (found.length !== wanted.length) throw new Error(`${found.length} rows instead of ${wanted.length}`)
  for (const [index, row] of wanted.entries()) {
    for (const field of FIELDS) {
      const value = found[index][field]
      if (value !== row[field] && !(field === 'day' && value === serialOf(row.day)))
        throw new Error(`${value} instead of ${row[field]} in row ${index + 1}`)
    }
  }
}

export const xlsxCases = {
  xlsx: { title: 'XLSX of five columns', unit: 'rows', size: (size) => Math.min(size, 1_048_575) },
}
