import { fireEvent, render } from '@testing-library/react'
import user from '@testing-library/user-event'
import { expect, test, vi } from 'vitest'
import { COLUMNS, items } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid, TreeModel } from '../../index.ts'

fireEvent.paste(document.activeElement, {
  clipboardData: { getData: (format) => (format === 'text/plain' ? text : '') },
})

test('two grids on one model save an edit once, through the grid in which it was made', async () => {
  const model = new TreeModel({ data: items('a'), columns: COLUMNS })
  const saves = [vi.fn(), vi.fn()]
  render(
    ['One', 'Two'].map((label, at) => (
      <TreeGrid key={label} aria-label={label} model={model} editable onEdit={saves[at]} />
    )),
  )
  await user.tab({ shift: true })
  await user.keyboard('x{Enter}{Control>}z{/Control}')
  expect(saves.map((save) => save.mock.calls.length)).toEqual([0, 2])
})
