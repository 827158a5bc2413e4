import type { FilterSpec, GuideSpec, RelativeDates } from 'rowan-grid/pivot'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { cubeFor, labels } from '../cube/sales.fixture.ts'

const dated = (...dates: unknown[]) => dates.map((date) => ({ date, amount: 1 }))
const levels = (...guides: Omit<GuideSpec, 'field'>[]) => guides.map((guide) => ({ field: 'date', ...guide }))

describe.each([
  ['UTC', 0],
  ['America/Los_Angeles', 480],
  ['Pacific/Kiritimati', -840],
])('in %s', (zone, offset) => {
  beforeAll(() => {
    vi.stubEnv('TZ', zone)
    expect(new Date(2024, 0, 1).getTimezoneOffset()).toBe(offset)
  })
  afterAll(() => void vi.unstubAllEnvs())

  test.each(['2024-12-31', '2024-12-31T23:59:59', '2024-12-31T00:30:00+14:00', '2024-12-31T23:30:00-08:00'])(
    '%s has the parts that it is written with',
    (date) => {
      const parts = (['year', 'half', 'quarter', 'month', 'weekYear', 'week', 'weekday', 'day', 'date'] as const).map(
        (by) => ({ by }),
      )
      const { rows } = cubeFor({ rows: levels(...parts) }, dated(date))
      expect(rows.itemAt(9)?.getPath()).toEqual([2024, 2, 4, 12, 2025, 1, 2, 31, '2024-12-31'])
      expect(labels(rows)).toBe('2024 H2 Q4 Dec 2025 W1 Tue 31 2024-12-31')
    },
  )

  test('a Date at local midnight is that day', () => {
    expect(labels(cubeFor({ rows: levels({ by: 'date' }) }, dated(new Date(2024, 0, 1), null)).rows)).toBe(
      '2024-01-01 (blank)',
    )
  })

  test('above weeks, a year is the ISO year', () => {
    const { rows } = cubeFor(
      { rows: levels({ by: 'year' }, { by: 'week' }) },
      dated('2021-01-03', '2024-01-01', '2024-12-30'),
    )
    expect([labels(rows), rows.name]).toEqual(['2020 W53 2024 W1 2025 W1', 'date (ISO year) / date (week)'])
  })

  test('quarters and months follow the fiscal year', () => {
    const facts = dated('2023-09-30', '2023-10-01', '2024-01-15')
    const fiscal = { by: 'fiscalYear', fiscalStart: 10 } as const
    expect(labels(cubeFor({ rows: levels(fiscal, { by: 'quarter' }) }, facts).rows)).toBe('FY 2023 Q4 FY 2024 Q1 Q2')
    expect(labels(cubeFor({ rows: levels(fiscal, { by: 'month' }) }, facts).rows)).toBe('FY 2023 Sep FY 2024 Oct Jan')
  })

  const days = Array.from({ length: 800 }, (_, day) =>
    new Date(Date.UTC(2023, 0, 1 + day, 23)).toISOString().slice(0, 19),
  )
  function span(filter: Omit<FilterSpec, 'field'>, today?: string) {
    const values = (['min', 'max'] as const).map((aggregate) => ({ field: 'date', aggregate }))
    const cube = cubeFor({ filters: [{ field: 'date', ...filter }], values }, dated(null, ...days), { today })
    return [0, 1].map((measure) => new Date(cube.value([], [], measure) as number).toISOString().slice(0, 10)).join(' ')
  }

  test.each<[RelativeDates, string]>([
    ['today', '2024-03-31 2024-03-31'],
    ['yesterday', '2024-03-30 2024-03-30'],
    ['thisWeek', '2024-03-25 2024-03-31'],
    ['lastMonth', '2024-02-01 2024-02-29'],
    ['lastQuarter', '2023-10-01 2023-12-31'],
    ['thisYear', '2024-01-01 2024-12-31'],
    ['yearToDate', '2024-01-01 2024-03-31'],
    [{ last: 7, unit: 'day' }, '2024-03-25 2024-03-31'],
    [{ last: 1, unit: 'month' }, '2024-03-01 2024-03-31'],
  ])('%j on 31 March 2024', (relative, expected) => {
    expect(span({ relative }, '2024-03-31')).toBe(expected)
  })

  test('today is the local day', () => {
    vi.setSystemTime(new Date(2024, 5, 15, 23, 30))
    const found = span({ relative: 'today' })
    vi.useRealTimers()
    expect(found).toBe('2024-06-15 2024-06-15')
  })

  test('a day as the end of a range includes its evening', () => {
    expect(span({ min: '2024-02-28', max: '2024-02-29' })).toBe('2024-02-28 2024-02-29')
  })
})
