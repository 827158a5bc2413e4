import fc from 'fast-check'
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
  ['mm:ss.00', 83.45 / 86_400, '', '00:01:23.45'],
  [47, 83.4 / 86_400, '', '00:01:23.4'],
  ['mm:ss', 83.45 / 86_400, '', '00:01:23'],
  ['[mm]', 0.0625, '', '01:30:00'],
  ['mm', 45355, '', '2024-03-04'],
  ['0.00\\ \\m', 2.5, '', 2.5],
  [34, 0.5, '', '12:00:00'],
  [34, 45355, '', '2024-03-04'],
  ...[71, 72, 73, 74, 77, 81].map((id) => [id, 45355, '', '2024-03-04']),
  ...[75, 76, 78, 79, 80].map((id) => [id, 0.5, '', '12:00:00']),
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

test.each([
  ['h:mm', '15:59:59.99999999999680', '16:00:00'],
  ['General', 'T15:59:59.99999999999680', '16:00:00'],
  ['h:mm', '1899-12-30T16:00:00', '16:00:00'],
  ['[h]:mm', 'PT24H', '24:00:00'],
  ['[h]:mm', '-P1DT12H30M', '-36:30:00'],
  ['[h]:mm', '1899-12-31T12:00:00.000', '36:00:00'],
  ['mm:ss.00', 'PT1M23.45S', '00:01:23.45'],
  [22, '2024-03-04T15:59:59.99999979045', '2024-03-04T16:00:00'],
  [14, '2024-03-04T23:59:59.99999979045', '2024-03-05'],
  [14, '2024-03-04T00:00:00.000Z', '2024-03-04'],
  [14, '2024-03-04', '2024-03-04'],
])('in a Strict workbook, format %s of %s reads as %s', async (format, text, expected) => {
  expect(await only(`<c t="d" s="1"><v>${text}</v></c>`, { formats: [format] })).toBe(expected)
})

const at = (address, value) => `<c r="${address}"><v>${value}</v></c>`
const HEADER = sheetData([['a', 'b']]).replace('</sheetData>', '')
const under = (rows, book) => readTable(workbook({ sheets: { S: `${HEADER}${rows}</sheetData>` }, ...book }))

test.each([
  [
    'a repeated row',
    `<row r="2">${at('A2', 1)}</row><row r="2">${at('B2', 2)}</row><row>${at('A3', 3)}${at('B3', 4)}</row>`,
  ],
  [
    'a cell written again',
    `<row r="2">${at('A2', 1)}${at('B2', 9)}</row><row r="3">${at('A3', 3)}${at('B3', 4)}</row><row r="2">${at('B2', 2)}</row>`,
  ],
  ['rows out of order', `<row r="3">${at('A3', 3)}${at('B3', 4)}</row><row r="2">${at('B2', 2)}${at('A2', 1)}</row>`],
  ['cells of another row', `<row r="2">${at('A2', 1)}${at('A3', 3)}${at('B2', 2)}${at('B3', 4)}</row>`],
  [
    'references without letters',
    `<row r="2">${at('2', 1)}${at('2', 2)}</row><row r="3">${at('', 3)}${at('$B$3', 4)}</row>`,
  ],
])('with %s, each cell goes to its address', async (_, rows) => {
  expect((await under(rows)).toObjects()).toEqual([
    { a: 1, b: 2 },
    { a: 3, b: 4 },
  ])
})

test.each([
  ['fullCalcOnLoad="1"', [0, 0], [null, null], 'No result was saved for 2 formulas, first in B2'],
  ['fullCalcOnLoad="1"', [5, 0], [5, 0], 'The result 0 was read for 1 formula, first in B3'],
  ['', [0, 0], [0, 0], 'The result 0 was read for 2 formulas'],
  ['', [5, 0], [5, 0], /^$/],
])('with calcPr %j, the saved results %j read as %j', async (calculation, saved, values, note) => {
  const row = (result, index) =>
    `<row>${at(`A${index + 2}`, 7)}<c r="B${index + 2}"><f>A1</f><v>${result}</v></c></row>`
  const table = await under(saved.map(row).join(''), { calculation })
  expect(table.toObjects().map(({ b }) => b)).toEqual(values)
  expect(messages(table)).toMatch(note)
})

test('rows in the usual spelling read as those in any other', async () => {
  const cell = fc.constantFrom(
    '><v>1.5</v></c>',
    ' s="1"><v>45360</v></c>',
    ' s="1"/>',
    ' t="s"><v>1</v></c>',
    ' t="s"><v>2</v></c>',
    ' t="b"><v>1</v></c>',
    ' t="str"><f>A1</f><v>a&amp;b</v></c>',
    ' t="str"><f t="shared" si="0"/><v>é_x0041_\r\n</v></c>',
    '><f>A1</f><v></v></c>',
    ' t="inlineStr"><is><t xml:space="preserve"> x_x0042_</t></is></c>',
  )
  const between = fc.constantFrom('', '', '\n', '<!-- </row><row r="9"><c r="A9"><v>7</v></c></row> -->')
  const rows = fc.array(fc.tuple(fc.array(cell, { minLength: 1, maxLength: 3 }), between), { minLength: 3 })
  const property = fc.asyncProperty(rows, async (content) => {
    const xml = content.map(([cells, after], row) => {
      const inner = cells.map((rest, column) => `<c r="${'ABC'[column]}${row + 1}"${rest}`).join('')
      return `<row r="${row + 1}" spans="1:3">${inner}</row>${after}`
    })
    const read = (spell) => {
      const strings = ['<t>a</t>', '<t>b_x0043_</t>', '<t>&lt;c</t>'].map(spell)
      const file = workbook({ sheets: { S: spell(`<sheetData>${xml.join('')}</sheetData>`) }, formats: [14], strings })
      return readTable(file).then((table) => [table.toObjects(), table.notes], String)
    }
    expect(await read(String)).toEqual(await read((text) => text.replace(/<\/(row|t)>/g, '</$1 >')))
  })
  await fc.assert(property, { seed: 4, numRuns: 40 })
})
