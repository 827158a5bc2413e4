import { readTable } from 'rowan-grid/table'
import { expect, test } from 'vitest'
import { columnOf } from '#table'
import { column, messages } from '../tables.fixture.ts'

test.each([
  ['1,234.50|2,000', [1234.5, 2000]],
  ['1.234,50|2.000', [1234.5, 2000]],
  ['1 234,50|1\u202f000', [1234.5, 1000]],
  ['(45.50)|−3|7.1%|$5|1e3', [-45.5, -3, 0.071, 5, 1000]],
  ['13/04/2024|03/04/2024', ['2024-04-13', '2024-04-03']],
  ['03/04/2024|4/13/2024', ['2024-03-04', '2024-04-13']],
  ['4 Mar 2024|March 5, 2024|2024-03-06', ['2024-03-04', '2024-03-05', '2024-03-06']],
  ['2024-03-04 00:00:00|2024-03-05 00:00', ['2024-03-04', '2024-03-05']],
  ['2024-03-04 23:30|2024-03-05T01:00:00+09:00', ['2024-03-04T23:30:00', '2024-03-05T01:00:00+09:00']],
  ['TRUE|false|', [true, false, null]],
])('%s reads without a note', async (cells, expected) => {
  const { table, values } = await column(cells.split('|'))
  expect(values).toEqual(expected)
  expect(table.notes).toEqual([])
})

test.each([
  '01234|98765',
  '01.10|12.5',
  '9007199254740993|1',
  'None|Low|N/A|-',
  '+4712345678|+4787654321',
  'Yes|No',
  '1.2.10|1.3.11',
])('%s stays text', async (cells) => {
  expect((await column(cells.split('|'))).values).toEqual(cells.split('|'))
})

test.each([
  ['03/04/2024|05/06/2024', 'dateOrder', ['2024-03-04', '2024-05-06'], ['2024-04-03', '2024-06-05']],
  ['03.04.2024', 'dateOrder', ['2024-04-03'], ['2024-03-04']],
  ['1,234|5', 'decimal', [1234, 5], [1.234, 5]],
  ['1|N/A|-|#DIV/0!', 'types', [1, null, null, null], ['1', 'N/A', '-', '#DIV/0!']],
  ['1|2|about 3', 'types', ['1', '2', 'about 3'], [1, 2, null]],
  [
    '13/01/2024|14/01/2024|01/15/2024',
    'types',
    ['13/01/2024', '14/01/2024', '01/15/2024'],
    ['2024-01-13', '2024-01-14', null],
  ],
])('%s has a note that offers %s', async (cells, option, guessed, settled) => {
  const { table, values } = await column(cells.split('|'))
  expect(values).toEqual(guessed)
  expect(table.notes).toMatchObject([{ field: 'x', option }])
  expect((await column(cells.split('|'), table.notes[0].choices[0].options)).values).toEqual(settled)
})

test('one late cell decides its whole column', async () => {
  const { values } = await column([...Array(3000).fill('01/02/2024'), '13/02/2024'])
  expect(values[0]).toBe('2024-02-01')
})

test('a column that could go either way follows the others', async () => {
  const table = await readTable('a\tb\tc\td\n1,5\t1.234\t31/01/2024\t01/02/2024')
  expect(table.toObjects()).toEqual([{ a: 1.5, b: 1234, c: '2024-01-31', d: '2024-02-01' }])
})

test('notes count the cells and name the first', async () => {
  expect(messages((await column(['1', 'n/a', '2', '-'])).table)).toContain('2 cells, first "n/a" on line 3')
  expect(messages((await column(['$1', '€2'])).table)).toContain('mixes the currencies $, €')
  expect(messages((await column(['North', 'north'])).table)).toContain('"North" and "north" were kept apart')
  expect(messages((await column(['a', 'Subtotal', 'b'])).table)).toContain('Line 3, "Subtotal", was kept')
  expect(messages((await column(['31/01/99'])).table)).toContain('1950 to 2049')
  expect(messages(await readTable('[{"a":"0"},{"a":1}]'))).toContain('text was read as numbers: "0" on item 1')
})

test('day numbers become dates on request', async () => {
  const text = 'Order date,Due date\n45355,20240305'
  let options = {}
  for (let turn = 0; turn < 2; turn++) options = (await readTable(text, options)).notes[0].choices[0].options
  expect((await readTable(text, options)).toObjects()).toEqual([
    { 'Order date': '2024-03-04', 'Due date': '2024-03-05' },
  ])
})

test.each([
  ':',
  ': c',
  'x',
  'X',
  '/',
  '.',
  '..',
  '...',
  '. .',
  '*',
  '**',
  '(D)',
  '(NA)',
  '(X)',
  '[x]',
  '[c]',
  'F',
  'nd',
  'n.d.',
  'k.A.',
  '–',
])("a statistics office's %j among numbers is a blank, with a note", async (sign) => {
  const { table, values } = await column([sign, '1.5', sign, '20'])
  expect(values).toEqual([null, 1.5, null, 20])
  expect(messages(table)).toBe(`In "x", what is not a number was read as blank: 2 cells, first "${sign}" on line 2.`)
  expect((await column([sign, '1.5'], table.notes[0].choices[0].options)).values).toEqual([sign, '1.5'])
})

test.each([[['x', 'x']], [['S', 'M', '38']], [['X', 'X', 'X', '1']], [['*', 'a', '1']], [['x', '007']]])(
  '%j stays text',
  async (cells) => {
    expect((await column(cells)).values).toEqual(cells)
  },
)

test.each([' $-   ', '$ -', '-   €', 'CHF -'])('the accounting zero %j is zero', async (zero) => {
  expect((await column(['12.50', zero])).values).toEqual([12.5, 0])
})

test("a spreadsheet's months are dates, with a note, and other words about months stay text", async () => {
  const { table, values } = await column(['Dec-23', 'Jan-24', 'Mrz-24'])
  expect(values).toEqual(['2023-12-01', '2024-01-01', '2024-03-01'])
  expect((await column(['Dec-23'], table.notes[0].choices[0].options)).values).toEqual(['Dec-23'])
  for (const cells of [
    ['Mar-01', 'Mar-02', 'Mar-03'],
    ['March 2024', 'April 2024'],
  ])
    expect((await column(cells)).values).toEqual(cells)
})

test('each of many texts gets one code, however it is padded', async () => {
  const texts = Array.from({ length: 1000 }, (_, index) => `Order ${index}`)
  const { table, values } = await column([...texts, ...texts.map((text) => `${text} `)])
  expect(values).toEqual([...texts, ...texts])
  expect(columnOf(table, table.fields.at(-1).name)).toMatchObject({ dictionary: [null, ...texts] })
})
