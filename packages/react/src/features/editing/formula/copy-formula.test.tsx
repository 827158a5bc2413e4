import { screen } from '@testing-library/react'
import user from '@testing-library/user-event'
import { formulas } from 'rowan-grid/formulas'
import { expect, test } from 'vitest'
import { cell, mount } from '../../../core/testing/grid.fixture.tsx'
import { copy, paste } from '../../clipboard/clipboard.fixture.tsx'

const FILL_ACROSS = '{Shift>}{ArrowRight}{Alt>}R{/Alt}{/Shift}'
const notices = () => screen.queryAllByText(/still reads the same other columns/)

/** Selects January's tax, and gives a function that reads what February's holds and shows. */
async function selectTax(formula: string) {
  const data = [
    { id: 'pay', name: 'pay', rate: 0, jan: 100, feb: 200 },
    { id: 'tax', name: 'tax', rate: 0.5, jan: formula },
  ]
  const months = ['jan', 'feb'].map((field) => ({ field, type: 'number', allowFormulas: true }))
  const columns = [{ field: 'name' }, ...months, { field: 'rate' }]
  const { ref } = mount(data, { editable: true, selectionMode: 'cells', formulas, columns })
  await user.click(cell('tax', 2))
  return () => [ref.current.model.find('tax').item.feb, cell('tax', 3).textContent]
}

test('filled across, a formula reads its new column in place of its old one', async () => {
  const february = await selectTax('=[jan]@"pay" / LEN("[jan]")')
  await user.keyboard(FILL_ACROSS)
  expect([february(), notices()]).toEqual([['=[feb]@"pay" / LEN("[jan]")', '40'], []])
})

test('references to other columns stay, and a notice says so', async () => {
  const february = await selectTax('=[jan]@"pay" * [rate]')
  await user.keyboard(FILL_ACROSS)
  expect([february(), notices().length > 0]).toEqual([['=[feb]@"pay" * [rate]', '100'], true])
})

test.each([
  ['copy', ['=[feb]@"pay"', '200']],
  ['cut', ['=[jan]@"pay"', '100']],
] as const)('pasted into another column after a %s', async (how, want) => {
  const february = await selectTax('=[jan]@"pay"')
  const clip = copy(how)
  await user.click(cell('tax', 3))
  paste(clip)
  expect(february()).toEqual(want)
})
