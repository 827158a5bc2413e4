import { exportModel, readTable, Table } from 'rowan-grid/table'
import { afterEach, expect, test, vi } from 'vitest'
import { columnOf, objectsAt, tableData, tableFromData } from '#table'

const of = (values) => Table.from(values.map((x) => ({ x })))
const values = (table) => table.toObjects().map((row) => row.x)

afterEach(() => vi.unstubAllEnvs())

test('fields are the keys of all objects, typed by their values', () => {
  const table = Table.from([
    { a: 1, b: 'x' },
    { d: true, c: '2024-03-04', a: 2n },
  ])
  expect(table.fields.map(({ name, type }) => `${name}:${type}`)).toEqual(['a:number', 'b:text', 'd:boolean', 'c:date'])
  expect(objectsAt(table, [1])).toEqual([{ a: 2, b: null, c: '2024-03-04', d: true }])
})

test('texts that end alike stay apart in a long column', () => {
  const texts = ['1 High Street', '2 High Street', 'ab', 'b', 'North', 'Forth']
  const given = Array.from({ length: 2000 }, (_, row) => texts[(row * row + (row >> 5)) % texts.length])
  expect(values(of(given))).toEqual(given)
  expect(columnOf(of(given), 'x')).toHaveProperty('dictionary.length', texts.length + 1)
})

test('null, undefined and the empty text are one blank, and all else stays apart', () => {
  const table = of([1, null, undefined, '', Number.NaN, 'null', '1', 1])
  expect(values(table)).toEqual([1, null, null, null, null, 'null', '1', 1])
  expect(columnOf(table, 'x')).toMatchObject({ type: 'text', dictionary: [null, 1, 'null', '1'] })
  expect(of(['', 1]).fields[0].type).toBe('number')
})

test.each([
  ['America/Los_Angeles', '-08:00'],
  ['Asia/Kolkata', '+05:30'],
  ['UTC', 'Z'],
])('a Date keeps its day in %s', (zone, offset) => {
  vi.stubEnv('TZ', zone)
  expect(values(of([new Date('2024-01-01'), '2024-01-01']))).toEqual(['2024-01-01', '2024-01-01'])
  expect(values(of([new Date(2024, 0, 1), new Date(Number.NaN)]))).toEqual(['2024-01-01', null])
  expect(values(of([new Date(2024, 0, 1, 23, 30)]))).toEqual([`2024-01-01T23:30:00${offset}`])
})

test('what is not an object is refused by its place', () => {
  expect(() => Table.from([{}, null])).toThrow('item 1 is null')
})

test("a table's data can be copied to a worker", () => {
  const data = tableData(Table.from([{ a: 1, b: 'x' }]))
  const moved = structuredClone(data)
  expect(tableFromData(moved).toObjects()).toEqual([{ a: 1, b: 'x' }])
})

test('a slip in the arguments is an error, never an empty table', async () => {
  expect(() => Table.from(readTable('a\n1'))).toThrow('await it first')
  expect(() => Table.from({ data: [{ a: 1 }] })).toThrow('a list of objects')
  await expect(readTable('data/sales.csv')).rejects.toThrow('is a name')
  await expect(exportModel(of([1]), { format: 'csv' })).rejects.toThrow('takes an ItemModel')
})
