import { fireEvent, render, screen, waitFor } from '@testing-library/react'
import {
  ARRANGE,
  type Arrangement,
  COLUMN_VALUES,
  type ColumnValuesPage,
  type ColumnValuesRequest,
  SortFilterModel,
  TreeModel,
} from 'rowan-grid/model'
import { expect, test, vi } from 'vitest'
import { shown } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid } from '../../index.ts'
import { button, lines, listed, open, SALES, SALES_COLUMNS, user } from './panel.fixture.tsx'

type ListValues = (column: string, request: ColumnValuesRequest) => Promise<ColumnValuesPage>

function mountServer(values?: ListValues) {
  const model = new TreeModel({ data: SALES, columns: SALES_COLUMNS })
  model[ARRANGE] = ({ columnFilters }: Arrangement) =>
    Object.assign(new SortFilterModel(model, { columnFilters }), { [COLUMN_VALUES]: values })
  const onChange = vi.fn()
  render(<TreeGrid aria-label="Sales" model={model} locale="en-US" filterable onColumnFiltersChange={onChange} />)
  return onChange
}

const TOWNS = Array.from({ length: 2500 }, (_, at) => ({ value: `Town ${at}`, count: 1 }))
const towns: ListValues = async (_, { start, count, search = '' }) => ({
  values: TOWNS.filter(({ value }) => value.includes(search)).slice(start, start + count),
})

test('a model that lists no values gets conditions only', async () => {
  mountServer()
  await open('City')
  expect([screen.queryByRole('listbox'), screen.queryByRole('radio')]).toEqual([null, null])
  await user.keyboard('ly{Enter}')
  expect(shown()).toBe('b c')
})

test('a short list is asked for once, and searched here', async () => {
  const values = vi.fn<ListValues>(async () => ({
    values: [{ value: 'Lyon', count: 2000 }, { value: 'Oslo', text: 'Christiania' }, { value: null }],
  }))
  mountServer(values)
  await open('City')
  expect(lines()).toBe('+Lyon 2,000, +Christiania, +(Blank)')
  await user.keyboard('chris{Enter}')
  expect(shown()).toBe('d')
  expect(values.mock.calls).toEqual([['city', { start: 0, count: 1000, signal: expect.any(AbortSignal) }]])
})

test('a long list comes by pages, and Enter waits for the model’s search', async () => {
  const values = vi.fn(towns)
  const onChange = mountServer(values)
  await open('City')
  await screen.findByText('First 1,000 values')
  fireEvent.scroll(screen.getByRole('listbox'), { target: { scrollTop: 25_500 } })
  await screen.findByText('First 2,000 values')
  await user.keyboard('2499{Enter}')
  await waitFor(() => expect(onChange.mock.calls).toEqual([[[{ column: 'city', in: ['Town 2499'] }]]]))
  expect(values.mock.lastCall?.[1]).toMatchObject({ start: 0, search: '2499' })
})

test('a search with more matches than have come is a text test, and never a part of them', async () => {
  const onChange = mountServer(towns)
  await open('City')
  await user.keyboard('Town{Enter}')
  await waitFor(() => expect(onChange.mock.calls).toEqual([[[{ column: 'city', contains: 'Town' }]]]))
  await open('Amount')
  await user.click(screen.getByRole('radio', { name: 'Values' }))
  await listed()
  await user.type(screen.getByRole('searchbox'), 'Town{Enter}')
  expect((await screen.findByRole('alert')).textContent).toMatch('Too many values')
})

test('the tree of dates has every page', async () => {
  const days = Array.from({ length: 1096 }, (_, at) => ({
    value: new Date(Date.UTC(2022, 0, 1 + at)).toISOString().slice(0, 10),
    count: 1,
  }))
  mountServer(async (_, { start }) => ({ values: days.slice(start, start + 500), total: days.length }))
  await open('Day')
  expect(lines()).toBe('+2022 365, +2023 365, +2024 366')
})

test('a failure says why and can be retried, and closing aborts the request', async () => {
  const values = vi.fn<ListValues>(() => new Promise(() => {})).mockRejectedValueOnce(new Error('Offline'))
  mountServer(values)
  await open('City')
  expect(screen.getByRole('alert').textContent).toBe('Could not load: Offline Retry')
  await user.click(button('Retry'))
  await waitFor(() => expect(values).toHaveBeenCalledTimes(2))
  await user.keyboard('{Escape}')
  expect(values.mock.lastCall?.[1].signal.aborted).toBe(true)
})
