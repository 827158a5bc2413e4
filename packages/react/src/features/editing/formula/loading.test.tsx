import { screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { formulas } from 'rowan-grid/formulas'
import { expect, test, vi } from 'vitest'
import { COLUMNS, cell, mount } from '../../../core/testing/grid.fixture.tsx'

const download = vi.hoisted(() => ({ hasBegun: false, finish() {} }))
vi.mock('./assistant.tsx', async (original) => {
  download.hasBegun = true
  await new Promise((resolve) => {
    download.finish = resolve
  })
  return original()
})

test('the assistant is fetched for a formula column alone, and no key is lost while it is on its way', async () => {
  const grid = mount('a b', { editable: true, formulas, columns: [COLUMNS[0], { ...COLUMNS[1], allowFormulas: true }] })
  await userEvent.click(cell('a', 1))
  await userEvent.keyboard('{F2}{Escape}')
  expect(download.hasBegun).toBe(false)
  await userEvent.keyboard('{ArrowRight}=LEN([[Name]){Enter}=1+si')
  const input = screen.getByRole('combobox')
  expect([grid.saved(), input.value, input.ariaExpanded]).toEqual(['a==LEN([name]) b', '=1+si', 'false'])
  await expect.poll(() => download.hasBegun).toBe(true)
  download.finish()
  await screen.findByText('[Size]', undefined, { timeout: 10_000 })
  await userEvent.keyboard('{Enter}+1')
  expect([document.activeElement, input.value]).toEqual([input, '=1+[Size]+1'])
})
