import { act, render, waitFor } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { useState } from 'react'
import { expect, test } from 'vitest'
import { COLUMNS, cell, items, mount, shown } from '../../core/testing/grid.fixture.tsx'
import { TreeGrid, TreeModel } from '../../index.ts'
import { paste } from '../clipboard/clipboard.fixture.tsx'

const user = userEvent.setup()
const data = items('a=1 b=2 c=0 d=4 e=5')

function App({ least }) {
  const [range, setRange] = useState()
  return (
    <>
      <TreeGrid
        data={data}
        columns={COLUMNS}
        selectionMode="cells"
        filter={({ size }) => size >= least}
        onRangeChange={setRange}
      />
      <output>{range?.rowCount}</output>
    </>
  )
}

test('a range survives an inline predicate, but takes in no rows that a new one brings', async () => {
  const view = render(<App least={1} />)
  await user.click(cell('a'))
  await user.keyboard('{Shift>}{ArrowDown}{ArrowDown}{/Shift}')
  expect([shown(':has([aria-selected=true])'), document.querySelector('output').value]).toEqual(['a b d', '3'])
  view.rerender(<App least={0} />)
  expect(shown(':has([aria-selected=true])')).toBe('a')
})

test('a range does not grow when its rows are sorted apart', async () => {
  const grid = mount('a=1 b=2 c=3 d=4', { editable: true, selectionMode: 'cells', defaultSort: [{ column: 'size' }] })
  await user.click(cell('a', 2))
  paste('9\n0')
  await user.keyboard('{Delete}')
  expect(grid.saved()).toBe('a b=0 c=3 d=4')
})

test('a range outlasts updates that reorder other rows, until one comes between its corners', async () => {
  const model = new TreeModel({ data: items('a=1 b=2 c=3 d=4 e=5'), columns: COLUMNS })
  render(<TreeGrid model={model} selectionMode="cells" defaultSort={[{ column: 'size' }]} />)
  await user.click(cell('b'))
  await user.keyboard('{Shift>}{ArrowDown}{/Shift}')
  const after = async (id, value) => {
    await act(async () => model.receive([{ type: 'set', id, column: 'size', value }]))
    await waitFor(() => expect(cell(id, 2).textContent).toBe(String(value)))
    return shown(':has([aria-selected=true])')
  }
  expect([await after('d', 9), await after('e', 0), await after('a', 2.5)]).toEqual(['b c', 'b c', 'b'])
})
