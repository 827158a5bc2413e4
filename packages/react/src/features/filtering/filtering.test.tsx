import { fireEvent, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test } from 'vitest'
import { cell, focused, mount, shown } from '../../core/testing/grid.fixture.tsx'

fireEvent.paste(document.activeElement, {
  clipboardData: { getData: (format) => (format === 'text/plain' ? text : '') },
})

test('a row found under a filter stays visible without it', async () => {
  const grid = mount('a(b(oak)) c(d)', { defaultExpanded: [], filter: 'oak' })
  await user.click(cell('oak'))
  grid.set({ filter: '' })
  expect([shown(), focused()]).toEqual(['a b oak c', 'oak'])
})

test('a filter that throws says so, and the grid recovers', () => {
  const grid = mount('a=1 b', { filter: (item) => item.size.toFixed() === '1' })
  expect([shown(), screen.getByRole('alert').textContent]).toEqual(['a', expect.stringContaining('The filter failed')])
  grid.set({ filter: undefined })
  expect([shown(), screen.queryByRole('alert')]).toEqual(['a b', null])
})
