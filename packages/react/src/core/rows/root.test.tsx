import { screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { items, mount, shown } from '../testing/grid.fixture.tsx'

test('the rows under rootId come back after the data was empty', () => {
  const grid = mount('a(b c) d', { rootId: 'a' })
  grid.set({ data: [] })
  expect([shown(), screen.getByRole('status').textContent]).toEqual(['', 'No rows'])
  grid.set({ data: items('a(b c) d') })
  expect(shown()).toBe('b c')
})

test('an unknown rootId shows no rows and says why, until that row comes', () => {
  const grid = mount('a(b) d', { rootId: 'x' })
  expect([shown(), screen.getByRole('status').textContent]).toEqual(['', 'No row has the id “x”'])
  grid.set({ data: items('a(b) x(y)') })
  expect(shown()).toBe('y')
  grid.set({ data: items('a(b)') })
  expect(shown()).toBe('')
})

test('a rootId among lazy top rows loads them', async () => {
  mount([], { rootId: 'a', loadChildren: async () => items('a(b) c'), hasChildren: () => false })
  await screen.findByText('b')
  expect(shown()).toBe('b')
})
