import user from '@testing-library/user-event'
import { formulas } from 'rowan-grid/formulas'
import { expect, test, vi } from 'vitest'
import { cell, mount } from '../../core/testing/grid.fixture.tsx'

const FILL_DOWN = '{Alt>}{Shift>}D{/Shift}{/Alt}'
const extend = (key: string, count: number): string => `{Shift>}${`{${key}}`.repeat(count)}{/Shift}`

/** Selects a column of these values, fills it by keyboard, and gives what it then holds. */
async function filled(values: readonly unknown[], column: object): Promise<unknown[]> {
  const data = values.map((size, at) => ({ id: `r${at}`, name: `r${at}`, size }))
  const columns = [{ field: 'name' }, { field: 'size', ...column }] as const
  const { ref } = mount(data as never, { editable: true, selectionMode: 'cells', columns, formulas })
  await user.click(cell('r0', 2))
  await user.keyboard(extend('ArrowDown', values.length - 1) + FILL_DOWN)
  return values.map((_, at) => ref.current?.model.find(`r${at}`)?.item.size)
}

test.each([
  ['one number is copied', 'number', [5], [5, 5]],
  ['a step goes on', 'number', [10, 7], [4, 1]],
  ['decimals stay exact', 'number', [0.1, 0.2], [0.3, 0.4]],
  ['numbers held as text stay text', 'number', ['1.5', '2'], ['2.5', '3']],
  ['numbers without a constant step repeat', 'number', [1, 2, 4], [1, 2]],
  ['text repeats', 'text', ['a', 'b'], ['a', 'b']],
  ['one date goes on by days', 'date', ['2024-02-28'], ['2024-02-29', '2024-03-01']],
  ['weeks go on', 'date', ['2024-03-20', '2024-03-27'], ['2024-04-03', '2024-04-10']],
  ['months keep their day', 'date', ['2023-11-30', '2023-12-30'], ['2024-01-30', '2024-02-29']],
  ['ends of months stay so', 'date', ['2024-01-31', '2024-02-29'], ['2024-03-31', '2024-04-30']],
  [
    'a Date stays one',
    'date',
    [new Date(2024, 0, 1), new Date(2025, 0, 1)],
    [new Date(2026, 0, 1), new Date(2027, 0, 1)],
  ],
])('%s', async (_, type, given, next) => {
  expect(await filled([...given, null, null], { type })).toEqual([...given, ...next])
})

test('where no cell is blank, the first two lead', async () => {
  expect(await filled([1, 3, 9, 9], { type: 'number' })).toEqual([1, 3, 5, 7])
})

test('a formula is filled in as a formula', async () => {
  expect(await filled(['=LEN([name])', null], { allowFormulas: true })).toEqual(['=LEN([name])', '=LEN([name])'])
})

test.each([false, true])(
  'a series steps over the totals of open branches, as one gesture (spread: %s)',
  async (spread) => {
    const onEdit = vi.fn()
    const columns = [{ field: 'name' }, { field: 'size', aggregate: 'sum', spread }] as const
    const grid = mount('a(b=1 c=2) d(e f)', { editable: true, selectionMode: 'cells', columns, onEdit })
    await user.click(cell('b', 2))
    await user.keyboard(extend('ArrowDown', 4) + FILL_DOWN)
    expect([grid.saved(), onEdit.mock.calls.length, document.querySelector('[role=alert]')]).toEqual([
      'a(b=1 c=2) d(e=3 f=4)',
      1,
      null,
    ])
  },
)

test('a series goes across a row', async () => {
  const columns = ['name', 'x', 'y', 'z'].map((field) => ({ field, type: field === 'name' ? 'text' : 'number' }))
  mount([{ id: 'a', name: 'a', x: 2, y: 4 } as never], {
    editable: true,
    selectionMode: 'cells',
    columns: columns as never,
  })
  await user.click(cell('a', 2))
  await user.keyboard(`${extend('ArrowRight', 2)}{Alt>}{Shift>}R{/Shift}{/Alt}`)
  expect(cell('a', 4).textContent).toBe('6')
})

test('the handle shows only where cells are selected and can be edited', async () => {
  const grid = mount('a=1', { editable: true, selectionMode: 'cells' })
  const shows = (): boolean => document.querySelector('.rowan-fill-handle') !== null
  await user.click(cell('a', 2))
  expect(shows()).toBe(true)
  grid.set({ commands: { fillSeriesDown: false } })
  expect(shows()).toBe(false)
  grid.set({ commands: undefined, editable: false })
  expect(shows()).toBe(false)
})
