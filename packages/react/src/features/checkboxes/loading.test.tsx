import { fireEvent, screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { items, mount } from '../../core/testing/grid.fixture.tsx'

fireEvent.paste(document.activeElement, {
  clipboardData: { getData: (format) => (format === 'text/plain' ? text : '') },
})

test('a row that arrives under a checked branch is reported', async () => {
  const onCheckedChange = vi.fn()
  const grid = mount('a(b)', { checkable: true, onCheckedChange })
  await user.click(screen.getByRole('checkbox', { name: 'Check a' }))
  grid.set({ data: items('a(b c)') })
  expect(onCheckedChange.mock.calls).toEqual([[['b']], [['b', 'c']]])
})
