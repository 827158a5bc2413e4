import { strToU8, zipSync } from 'fflate'
import { readTable } from 'rowan-grid/table'
import { expect, test } from 'vitest'
import { messages, sheetData, workbook } from '../tables.fixture.ts'

const styled = (style, value) => `<c s="${style}"><v>${value}</v></c>`
const DATA = sheetData([
  ['a', 'b'],
  ['x', 1],
])

async function only(cell, book) {
  const table = await readTable(
    workbook({
      sheets: {
        S: sheetData([
          ['n', 'x'],
          ['r', cell],
        ]),
      },
      ...book,
    }),
  )
  return table.toObjects()[0].x
}

test.each([
  [14, 45355, '', '2024-03-04'],
  [14, 43893, 'date1904="1"', '2024-03-04'],
  [14, 43893, 'date1904="true"', '2024-03-04'],
  [14, 45355, 'date1904="false"', '2024-03-04'],
  [14, 1, '', '1900-01-01'],
  [22, 45355.354166666664, '', '2024-03-04T08:30:00'],
  ['[$-407]d. mmmm yyyy;@', 45355, '', '2024-03-04'],
  ['[h]:mm', 1.5, '', '36:00:00'],
  ['0.0 "days";[Red]-0.0', 2.5, '', 2.5],
  ['00000', 501, '', '00501'],
  [10, 0.125, '', 0.125],
])('format %s of %d %s reads as %s', async (format, value, properties, expected) => {
  expect(await only(styled(1, value), { formats: [format], properties })).toBe(expected)
})

test('text is joined from its runs, without readings or escapes', async () => {
  const strings = ['<r><t>a_x000D_</t></r><r><t>&amp;b</t></r><rPh><t>reading</t></rPh>']
  expect(await only('<c t="s"><v>0</v></c>', { strings, level: 0 })).toBe('a\r&b')
})

test('the first visible sheet with a table is read, and the others are offered', async () => {
  const bytes = workbook({ sheets: { '.Old': DATA, Cover: sheetData([['Report']]), Data: DATA } })
  const table = await readTable(bytes)
  expect([table.sheet, table.sheets]).toEqual(['Data', ['.Old', 'Cover', 'Data']])
  expect(table.notes[0].choices.map((choice) => choice.options.sheet)).toEqual(['.Old', 'Cover'])
  expect((await readTable(bytes, { sheet: 1 })).sheet).toBe('.Old')
  await expect(readTable(bytes, { sheet: 'Date' })).rejects.toThrow(
    'no sheet "Date". There are ".Old", "Cover", "Data"',
  )
})

test('merged labels, errors and formulas without a result are accounted for', async () => {
  const rows = [
    ['a', 'b'],
    ['x', 1],
    [null, '<c t="e"><v>#REF!</v></c>'],
    ['y', '<c r="B4"><f>1+1</f></c>'],
  ]
  const merges = '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>'
  const table = await readTable(workbook({ sheets: { S: sheetData(rows) + merges } }))
  expect(table.toObjects().map(Object.values)).toEqual([
    ['x', 1],
    ['x', null],
    ['y', null],
  ])
  expect(messages(table)).toMatch(/1 formula, first in B4.*\n.*1 merged label.*\n.*"#REF!" on row 3/)
})

test('a workbook past the limit, or larger than it says, is refused', async () => {
  const claiming = (size) => {
    const bytes = Buffer.from(workbook({ sheets: { S: DATA } }))
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24)
    return readTable(bytes)
  }
  await expect(claiming(3e9)).rejects.toThrow('more than 2,000,000,000 unpacked bytes')
  await expect(claiming(10)).rejects.toThrow('xl/sheet0.xml does not unpack')
})

test('a cut workbook and another archive say what they are', async () => {
  await expect(readTable(workbook({ sheets: { S: DATA } }).subarray(0, 300))).rejects.toThrow('workbook is damaged')
  await expect(readTable(zipSync({ 'a.csv': strToU8('a') }))).rejects.toThrow('not an XLSX workbook')
})
