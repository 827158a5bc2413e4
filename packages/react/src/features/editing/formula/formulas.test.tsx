import { screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { formulas } from 'rowan-grid/formulas'
import { expect, test, vi } from 'vitest'
import { cell, mount } from '../../../core/testing/grid.fixture.tsx'

const field = () => document.querySelector('[data-editor] :is(input, textarea)')

async function edit(item, columns, more = {}) {
  const onEdit = vi.fn()
  mount([{ id: 'a', name: 'a', ...item }], {
    editable: true,
    formulas,
    onEdit,
    columns: [{ field: 'name' }, ...columns],
    ...more,
  })
  await userEvent.click(cell('a', 2))
  return () => onEdit.mock.calls.map(([[{ value }]]) => value)
}

test('columns with one header are told apart by their groups, and completion works without a browser', async () => {
  const months = ['Jan', 'Feb'].map((month) => ({ field: month, header: 'Plan', headerGroup: month }))
  const written = await edit({ x: '=[Jan]+', Jan: 1, Feb: 2 }, [{ field: 'x', allowFormulas: true }, ...months])
  await userEvent.keyboard('{F2}')
  await screen.findByRole('status', { hidden: true, name: (_, element) => element.id.endsWith('hint') })
  await userEvent.keyboard('feb{Enter}')
  expect(field().value).toBe('=[Jan Plan]+[Feb Plan]')
  await userEvent.keyboard('{Enter}')
  expect([written(), cell('a', 2).textContent]).toEqual([['=[Jan]+[Feb]'], '3'])
})

test.each([
  [{ type: 'boolean' }, '=1<2'],
  [{ type: 'date' }, '=DATE(2024,3,4)'],
  [{ type: 'rating' }, '=1+2'],
  [{ type: 'choice', choices: ['low', 'high'] }, '="high"'],
  [{ type: 'text' }, '="a"&1'],
])('a %o cell takes a formula, and opens it again', async (column, formula) => {
  const written = await edit({}, [{ field: 'x', allowFormulas: true, ...column }])
  await userEvent.keyboard(`${formula}{Enter}{F2}`)
  expect([written(), field().value]).toEqual([[formula], formula])
})

test('a formula with a line break keeps it', async () => {
  const written = await edit({ x: '=LEN("a\nb")\n+[y]', y: 1 }, [
    { field: 'x', type: 'number', allowFormulas: true },
    { field: 'y', header: 'Why' },
  ])
  await userEvent.keyboard('{F2}')
  expect(field().value).toBe('=LEN("a\nb")\n+[Why]')
  field().setSelectionRange(99, 99)
  await userEvent.keyboard('+1{Enter}')
  expect([written(), cell('a', 2).textContent]).toEqual([['=LEN("a\nb")\n+[y]+1'], '5'])
})

test('opening and closing a formula writes nothing, and a number can take its place', async () => {
  const written = await edit({ x: '=1+1' }, [{ field: 'x', type: 'number', allowFormulas: true }])
  await userEvent.keyboard('{F2}{Enter}2{Enter}')
  expect(written()).toEqual([2])
})
