import { fireEvent } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test } from 'vitest'
import { cell, chevron, mount } from '../../core/testing/grid.fixture.tsx'

const REMOVE = '{Control>}{Backspace}{/Control}'
fireEvent.paste(document.activeElement, {
  clipboardData: { getData: (format) => (format === 'text/plain' ? text : '') },
})

test('a command takes the highlighted row, wherever the focus is', async () => {
  const grid = mount('a(b) c', { editable: true })
  await user.click(cell('c'))
  await user.click(chevron('a'))
  await user.keyboard(REMOVE)
  expect(grid.saved()).toBe('a(b)')
})

test('select-all leaves a disabled row', async () => {
  const grid = mount('a b', {
    editable: true,
    selectionMode: 'multiple',
    flags: (item) => ({ enabled: item.id !== 'b' }),
  })
  await user.tab()
  await user.keyboard(`{Control>}a{/Control}${REMOVE}`)
  expect(grid.saved()).toBe('b')
})
