import type { GuideSpec, ShowAs } from 'rowan-grid/pivot'
import { expect, test } from 'vitest'
import { cubeFor, itemOf, shown, sum, years } from './sales.fixture.ts'

const quarters = { field: 'date', by: 'quarter' } as const
const across = (showAs: ShowAs) => [{ ...sum, showAs, acrossParents: true }]

test('with acrossParents, Q1 follows the Q4 before', () => {
  const row = (values: object[]) => shown(cubeFor({ columns: [years, quarters], values } as object).rows).join(' ')
  // Total, 2023, Q1, Q4, 2024, Q1, Q2, Q4 hold 200, 5, 10, -5, 195, 20, 75, 100.
  expect(row([{ ...sum, showAs: 'change' }])).toBe('   -15 190  55 25')
  expect(row(across('change'))).toBe('   -15 190 25 55 25')
  expect(row(across('runningTotal'))).toBe('200 5 10 5 200 25 100 200')
})

test('dates go by time however they are sorted, and never into the next country', () => {
  const latestFirst: GuideSpec = { ...years, sort: { by: 'label', descending: true } }
  const { rows } = cubeFor({ rows: ['country', latestFirst, quarters], values: across('change') })
  expect([shown(rows, 'ES', 2024, 1), shown(rows, 'ES', 2023, 1), shown(rows, 'FR', 2023)]).toEqual([
    ['10'],
    [''],
    [''],
  ])
})

test('fields of their own run on through the guide', () => {
  const facts = [
    { year: 2023, quarter: 'Q4', amount: 10 },
    { year: 2024, quarter: 'Q1', amount: 15 },
  ]
  const { rows } = cubeFor({ rows: ['year', 'quarter'], values: across('percentChange') }, facts)
  expect(rows.data(itemOf(rows, 2024, 'Q1'), 1, 'edit')).toBe(0.5)
})
