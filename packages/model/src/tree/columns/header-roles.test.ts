import { expect, test } from 'vitest'
import { TreeModel } from '../../index.ts'
import { AGGREGATE, FORMATTER, type Formatter } from '../../internal.ts'

const model = new TreeModel({
  data: [{ id: 1, price: 1200.5, unit: 'kg', day: '2024-03-04' }],
  columns: [
    { field: 'price', aggregate: 'sum', format: (price) => `$${price}` },
    { id: 'weight', field: 'price', aggregate: 'sum', format: (price, item) => `${price} ${item.unit}` },
    { field: 'day', type: 'date', aggregate: 'count' },
    { field: 'unit' },
  ],
})
const formatter = (column: number) => model.headerData(column, FORMATTER) as Formatter

test('a header tells its aggregate', () => {
  expect([0, 2, 3].map((column) => model.headerData(column, AGGREGATE))).toEqual(['sum', 'count', undefined])
})

test('a value without an item never reaches a format that takes one', () => {
  expect([5000].map(formatter(0).totalText)).toEqual(['$5000'])
  expect([5000, null].map(formatter(1).text)).toEqual(['5,000', ''])
})

test('a count is written as a number, and a key as its column’s values are', () => {
  expect(formatter(2).totalText(1200)).toBe('1,200')
  expect(formatter(2).text('2024-03-04')).toBe('Mar 4, 2024')
  expect(formatter(2).sortKey('2024-03-04')).toBe(new Date(2024, 2, 4).getTime())
})
