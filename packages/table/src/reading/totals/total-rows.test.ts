import fc from 'fast-check'
import { readTable } from 'rowan-grid/table'
import { expect, test } from 'vitest'
import { messages, sheetData, workbook } from '../tables.fixture.ts'

const csv = (rows) => `Region,Item,Amount\n${rows.split('|').join('\n')}\n`
const amounts = (table) => table.toObjects().map((row) => row.Amount)
const choose = (text, { notes }, index = 0) => readTable(text, notes[index].choices[0].options)
const report = (north, south, grand, [a, b, c] = [30, 12.5, 42.5]) =>
  csv(`North,a,10.00|North,b,20.00|${north},,${a}|South,c,12.50|${south},,${b}|${grand},,${c}`)

test('subtotals are left out, and the note puts them back', async () => {
  const text = report('North Total', 'South Total', 'Grand Total')
  const table = await readTable(text)
  expect(amounts(table)).toEqual([10, 20, 12.5])
  expect(messages(table)).toBe(
    '3 lines ("North Total" on line 4, "South Total" on line 6, "Grand Total" on line 7) are totals of other rows, and were left out.',
  )
  const again = await choose(text, table)
  expect([amounts(again), again.notes]).toEqual([[10, 20, 30, 12.5, 12.5, 42.5], []])
})

test.each([
  ['North Ergebnis', 'South Ergebnis', 'Gesamtergebnis'],
  ['Summe North', 'Zwischensumme', 'Insgesamt'],
  ['Total North', 'Sous-total', 'Total général'],
  ['Total North', 'Suma South', 'Total general'],
  ['North Totale', 'Subtotale', 'Totale complessivo'],
  ['North Total', 'Soma de South', 'Total Geral'],
  ['Totaal North', 'Subtotaal', 'Eindtotaal'],
  ['North Sum', 'South Result', 'Grand Sum'],
  ['Total for North:', '** SUB-TOTAL **', 'TOTALS'],
  ['North', 'South', ''],
  ['', '', ''],
  ['North Average', 'South Average', 'Grand Average', [15, 12.5, 14.17]],
  ['North Mittelwert', 'South Mittelwert', 'Gesamtmittelwert', [15, 12.5, 14.17]],
  ['North Count', 'South Count', 'Grand Count', [2, 1, 3]],
  ['North Max', 'South Max', 'Grand Max', [20, 12.5, 20]],
  ['North Min', 'South Min', 'Grand Min', [10, 12.5, 10]],
  ['North Product', 'South Product', 'Grand Product', [200, 12.5, 2500]],
  ['North Varp', 'South Varp', 'Grand Varp', [25, 0, 18.06]],
])('%j, %j and %j are totals', async (...labels) => {
  const table = await readTable(report(...labels))
  expect(amounts(table)).toEqual([10, 20, 12.5])
  expect(table.notes.map(({ kind }) => kind)).toEqual(['skip'])
})

test.each([
  ['above their groups', 'Grand Total,,42.5|North Total,,30|North,a,10|North,b,20|South Total,,12.5|South,c,12.5'],
  ['with the grand total on top', 'Total,,42.5|North,a,10|North,b,20|North Total,,30|South,c,12.5|South Total,,12.5'],
  ['beside their keys', 'North,a,10|North,b,20|North,Total,30|South,c,12.5|South,Total,12.5|Total,Total,42.5'],
  ['of groups named once', 'North,a,10|,b,20|North Total,,30|South,c,12.5|South Total,,12.5'],
  ['that count each other', 'North,a,10|North,b,20|North Total,,30|South,c,12.5|South Total,,12.5|Total,,85'],
  ['of rounded rows', 'North,a,10|North,b,20|North Total,,30.1|South,c,12.5|Total,,42.6'],
  [
    'among empty lines',
    'North,a,10|North,b,20|North Total,,30||South,c,12.5|South Total,,12.5||Total,,42.5||Source: us',
  ],
  ['after a name like one', 'Total Wine,a,10|Total Wine,b,20|Total Wine Total,,30|Max,c,12.5|Max Total,,12.5'],
])('totals %s are left out', async (_, rows) => {
  expect(amounts(await readTable(csv(rows)))).toEqual([10, 20, 12.5])
})

test('a last row without a label is the sum', async () => {
  const text = 'Region;Item;Amount\nNord;a;10,00\nSüd;b;30,00\n;;40,00\n'
  const table = await readTable(text)
  expect([amounts(table), messages(table)]).toEqual([[10, 30], 'Line 4 sums the rows above it, and was left out.'])
  expect(amounts(await choose(text, table))).toEqual([10, 30, 40])
})

test.each([
  'North,a,10|North,b,20|North,c,30',
  'North,a,10|North,b,20|Total Wine,c,30|South,d,5',
  'North,a,10|North,b,20|North,,30|South,d,5',
  'North,a,10|North,b,20|,,30|South,d,5',
  'North,a,10|North,b,20|North,,30',
  'North,a,10|,,10',
  'North,a,10|North,b,20|,,31',
  'North,a,0|North,b,0|,,0',
  'Good,a,2|Poor,a,4|Average,a,3|Media,a,9|Good,a,1',
  'North,Product 1,2|North,Product 2,2|North,Product 3,4',
  'North,Total,10|North,Total,20|North,Total,30',
  'Ann,a,30|Bo,a,20|Max,a,30|Mad Max,a,30',
])('in %s, a row only happens to add up', async (rows) => {
  const table = await readTable(csv(rows))
  expect([table.rowCount, table.notes]).toEqual([rows.split('|').length, []])
})

test.each([
  ['Title,Amount\nAlien,10\nHeat,20\nTotal Recall,30\nUp,5\n', 'Line 4, "Total Recall"', [10, 20, 5]],
  [csv('Total,,30|North,a,10|North,b,20'), 'Line 2, "Total"', [10, 20]],
  [csv('North,a,10|North,b,20|Total Wine,c,30'), 'Line 4, "Total Wine"', [10, 20]],
])('a doubtful row stays, and the note offers to leave it out: %j', async (text, named, without) => {
  const table = await readTable(text)
  expect(table.rowCount).toBe(without.length + 1)
  expect(messages(table)).toContain(`${named}, was kept as data`)
  expect(amounts(await choose(text, table))).toEqual(without)
})

test('a total that is out of date does not hide the others', async () => {
  const text = report('North Total', 'South Total', 'Grand Total', [25, 12.5, 42.5])
  const table = await readTable(text)
  expect(amounts(table)).toEqual([10, 20, 25, 12.5])
  expect(amounts(await choose(text, table, 1))).toEqual([10, 20, 12.5])
})

test('a given last row keeps the totals, but not in silence; keeping a remark does not bring them back', async () => {
  const text = `${report('North Total', 'South Total', 'Grand Total')}Source: us\n`
  const table = await readTable(text, { lastRow: 7 })
  expect([table.rowCount, messages(table)]).toEqual([6, expect.stringContaining('will count again')])
  expect(amounts(await readTable(text, { lastRow: 7, ...table.notes[0].choices[0].options }))).toEqual([10, 20, 12.5])
  expect(amounts(await choose(text, await readTable(text), 1))).toEqual([10, 20, 12.5, null])
  await expect(readTable(text, { totalRows: true })).rejects.toThrow('totalRows must be one of')
})

test('workbooks and JSON have totals too, and a column of years stays numbers', async () => {
  const rows = [
    ['Year', 'Item', 'Amount'],
    [2023, 'a', 1],
    [2023, 'b', 2],
    ['2023 Total', null, 3],
    [2024, 'c', 4],
    ['2024 Total', null, 4],
  ]
  for (const input of [workbook({ sheets: { S: sheetData(rows) } }), JSON.stringify(rows)]) {
    const table = await readTable(input)
    expect([amounts(table), table.fields[0].type]).toEqual([[1, 2, 4], 'number'])
  }
})

test('any report with two levels of subtotals gives back its facts', async () => {
  const some = (item) => fc.array(item, { minLength: 1, maxLength: 4 })
  const regions = some(some(some(fc.integer({ min: -500, max: 5000 }))))
  const sum = (list) => [list].flat(3).reduce((a, b) => a + b)
  await fc.assert(
    fc.asyncProperty(regions, fc.boolean(), async (data, isAbove) => {
      const group = (total, lines) => (isAbove ? [total, ...lines] : [...lines, total])
      const city = (r) => (facts, c) =>
        group(
          `,C${c} Total,,${sum(facts)}`,
          facts.map((fact) => `R${r},C${c},x,${fact}`),
        )
      const region = (cities, r) => group(`R${r} Total,,,${sum(cities)}`, cities.flatMap(city(r)))
      const lines = group(`Grand Total,,,${sum(data)}`, data.flatMap(region))
      expect(amounts(await readTable(`Region,City,Item,Amount\n${lines.join('\n')}`))).toEqual(data.flat(2))
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('rows with empty cells are not taken for totals, however many happen to add up', async () => {
  const row = fc.tuple(fc.constantFrom('a', 'b', 'c', ''), fc.integer({ min: 1, max: 4 }))
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 60, maxLength: 120 }), async (rows) => {
      const text = csv(rows.map(([item, amount]) => `North,${item},${amount}`).join('|'))
      expect((await readTable(text)).rowCount).toBe(rows.length)
    }),
    { seed: 1, numRuns: 100 },
  )
})

test('where few of many totals add up, all stay, with a note', async () => {
  const rows = [5, 7, 9, 11, 13, 15].map((amount, index) => `North,a,${amount}|North,Total,${index ? 100 : amount}`)
  const table = await readTable(csv(rows.join('|')))
  expect([table.rowCount, messages(table)]).toEqual([12, expect.stringMatching(/^6 lines .* may be totals/)])
})
