import { fireEvent, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test } from 'vitest'
import { items, mount } from '../../core/testing/grid.fixture.tsx'

fireEvent.paste(document.activeElement, {
  clipboardData: { getData: (format) => (format === 'text/plain' ? text : '') },
})

test('a menu closes with its row', async () => {
  const grid = mount('a b', { editable: true })
  await user.tab()
  await user.keyboard('{Shift>}{F10}{/Shift}')
  grid.set({ data: items('b') })
  expect(screen.queryByRole('menu')).toBeNull()
})
