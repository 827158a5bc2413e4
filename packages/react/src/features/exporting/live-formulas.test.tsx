import { render } from '@testing-library/react'
import { strFromU8, unzipSync } from 'fflate'
import { createRef } from 'react'
import { formulas } from 'rowan-grid/formulas'
import { exportModel, readTable } from 'rowan-grid/table'
import { expect, test } from 'vitest'
import { TreeGrid, TreeModel } from '../../index.ts'

const DATA = [
  {
    id: 'a',
    name: 'a',
    team: 'x',
    children: [
      { id: 'b', name: 'b', hours: 2, cost: '=[hours]*10' },
      { id: 'c', name: 'c', hours: 3, cost: '=[cost]@"b"+[hours]' },
    ],
  },
  { id: 'd', name: '=1+1', team: 'y', hours: 5, cost: 57 },
]
const COLUMNS = [
  { field: 'name' },
  { field: 'hours', type: 'number', aggregate: 'sum' },
  { field: 'cost', type: 'number', aggregate: 'sum', allowFormulas: true },
  { id: 'share', type: 'number', formula: '=ROUND([cost]/PARENT([cost]),1)' },
  { field: 'team' },
]

/** The rows below the header, without the first cell and text: `formula→value`, or a number. */
async function sheetOf(model, options) {
  const bytes = await exportModel(model, { format: 'xlsx', formulas: true, ...options })
  const xml = new DOMParser().parseFromString(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']), 'text/xml')
  return [...xml.querySelectorAll('row')].slice(1).map((row) =>
    [...row.querySelectorAll('c:not([t=s])')]
      .filter((cell) => cell.children.length > 0)
      .map((cell) => [...cell.children].map((part) => part.textContent).join('→'))
      .join(' '),
  )
}

function shown(props) {
  const ref = createRef()
  render(<TreeGrid ref={ref} aria-label="Costs" data={DATA} columns={COLUMNS} formulas={formulas} footer {...props} />)
  return sheetOf(ref.current.shown())
}

const alone = (column, ...values) =>
  new TreeModel({
    formulas,
    data: [{ id: 'top', name: 'top', children: values.map((value, id) => ({ id, name: 'row', value })) }],
    columns: [{ field: 'name' }, { field: 'value', allowFormulas: true, ...column }],
  })

test('totals, formulas and the grand totals are live, with their values', async () => {
  expect(await shown()).toEqual([
    'SUBTOTAL(9,B3:B4)→5 SUBTOTAL(9,C3:C4)→43 ROUND(C2/C6,1)→0.4',
    '2 B3*10→20 ROUND(C3/C2,1)→0.5',
    '3 C3+B4→23 ROUND(C4/C2,1)→0.5',
    '5 57 ROUND(C5/C6,1)→0.6',
    'SUBTOTAL(9,B2:B5)→10 SUBTOTAL(9,C2:C5)→100',
  ])
})

test('addresses follow the sort, the groups and moved columns', async () => {
  const view = { version: 1, order: ['cost', 'hours'], hidden: ['team'] }
  expect(await shown({ view, groupBy: ['team'], sort: [{ column: 'hours', descending: true }] })).toEqual([
    'SUBTOTAL(9,B3:B5)→43 SUBTOTAL(9,C3:C5)→5 ROUND(B2/B8,1)→0.4',
    'SUBTOTAL(9,B4:B5)→43 SUBTOTAL(9,C4:C5)→5 ROUND(B3/B8,1)→0.4',
    'B5+C4→23 3 ROUND(B4/B3,1)→0.5',
    'C5*10→20 2 ROUND(B5/B3,1)→0.5',
    'SUBTOTAL(9,B7)→57 SUBTOTAL(9,C7)→5 ROUND(B6/B8,1)→0.6',
    '57 5 ROUND(B7/B8,1)→0.6',
    'SUBTOTAL(9,B2:B7)→100 SUBTOTAL(9,C2:C7)→10',
  ])
})

test('a formula that reads a hidden column is its value', async () => {
  expect((await shown({ view: { version: 1, hidden: ['hours', 'share'] } })).slice(0, 3)).toEqual([
    'SUBTOTAL(9,B3:B4)→43',
    '20',
    '23',
  ])
})

test('a total is live only if it counts just the rows that the filter left', async () => {
  const view = { version: 1, hidden: ['share'] }
  expect(await shown({ view, columnFilters: [{ column: 'hours', min: 3, max: 3 }] })).toEqual([
    'SUBTOTAL(9,B3)→3 SUBTOTAL(9,C3)→23',
    '3 23',
    'SUBTOTAL(9,B2:B3)→3 SUBTOTAL(9,C2:C3)→23',
  ])
  expect(await shown({ view, filter: ({ id }) => id === 'c' })).toEqual(['5 43', '3 23', '10 100'])
})

test("under a root, the last row has that row's totals", async () => {
  expect((await shown({ rootId: 'a' })).slice(1)).toEqual([
    '3 C2+B3→23 ROUND(C3/C4,1)→0.5',
    'SUBTOTAL(9,B2:B3)→5 SUBTOTAL(9,C2:C3)→43 0.4',
  ])
})

test('totals are live without the formula language, and count own values where the column does', async () => {
  const data = [
    {
      name: 'a',
      cost: 4,
      children: [
        { name: 'b', children: [{ name: 'c', cost: 1 }] },
        { name: 'd', cost: 2 },
      ],
    },
  ]
  const sheet = (more) =>
    sheetOf(new TreeModel({ data, columns: [{ field: 'name' }, { field: 'cost', aggregate: 'sum', ...more }] }))
  expect(await sheet({ includeOwn: true })).toEqual(['SUM(B3,B5,4)→7', 'SUBTOTAL(9,B4)→1', '1', '2', 'SUM(B2)→7'])
  expect((await sheet()).at(-1)).toBe('SUBTOTAL(9,B2:B5)→3')
})

test('a blank total is live too, for values that are entered later', async () => {
  expect((await sheetOf(alone({ type: 'number', aggregate: 'sum' }, null)))[0]).toBe('SUBTOTAL(9,B3)→0')
  expect((await sheetOf(alone({ type: 'number', aggregate: 'avg' }, null)))[0]).toBe(
    'IF(SUBTOTAL(2,B3)=0,"",SUBTOTAL(1,B3))→',
  )
})

test('errors, text and newer functions are written as Excel holds them', async () => {
  const model = alone(
    {},
    '=1/0',
    '=[value]@"gone"',
    '=[value]',
    '=concat("<&",1)',
    '=1<2',
    '=""',
    '=IFERROR([value]@"1",2)',
  )
  expect((await sheetOf(model)).slice(1)).toEqual([
    '1/0→#DIV/0!',
    '#REF!→#REF!',
    '',
    '_xlfn.CONCAT("<&",1)→<&1',
    '1<2→1',
    '""→',
    'IFERROR(B4,2)→2',
  ])
})

test("a formula past Excel's limits is its value", async () => {
  const model = alone(
    { type: 'number' },
    `=LEN("${'a'.repeat(256)}")`,
    `=0${'+1e9'.repeat(800)}`,
    `=0${'+1'.repeat(4000)}`,
  )
  const [, text, grown, long] = await sheetOf(model)
  expect([text, grown, long.length]).toEqual(['256', '800000000000', 8006])
})

test('text stays text, and without the option nothing is a formula', async () => {
  const model = new TreeModel({ data: DATA, columns: COLUMNS, formulas })
  const table = await readTable(await exportModel(model, { format: 'xlsx', formulas: true }))
  expect(JSON.stringify(table.toObjects())).toContain('"=1+1"')
  expect((await sheetOf(model, { formulas: false })).join()).toBe('5 43 0.4,2 20 0.5,3 23 0.5,5 57 0.6')
  await expect(exportModel(model, { format: 'csv', formulas: true })).rejects.toThrow('needs the format "xlsx"')
})
