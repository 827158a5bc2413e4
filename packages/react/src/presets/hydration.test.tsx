import { render } from '@testing-library/react'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { lines, ORDER_COLUMNS, ORDERS } from '../core/testing/orders.fixture.tsx'
import { TreeGrid } from '../index.ts'

test('a grid with all the everyday features hydrates to what the server rendered', () => {
  const errors = vi.spyOn(console, 'error')
  const grid = (
    <StrictMode>
      <TreeGrid
        aria-label="Orders"
        data={ORDERS}
        columns={ORDER_COLUMNS}
        editable
        filterable
        groupable
        footer
        statusBar
        findable
        selectionMode="multiple"
        selectionCheckboxes
        defaultSelected={['c']}
        defaultGroupBy={['country', { column: 'date', by: 'year' }]}
        defaultColumnFilters={[{ column: 'amount', min: 10 }]}
        renderDetail={({ id }) => id}
      />
    </StrictMode>
  )
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(grid)
  const served = lines()
  expect([served, container.querySelector('.rowan-status-bar').textContent.trim()]).toEqual([
    ['DE 1=20', 'FR 1=100', 'UK 2=40', 'Total=160'],
    '4 of 5 rows',
  ])
  const onRecoverableError = vi.fn()
  render(grid, { container, hydrate: true, onRecoverableError })
  expect([lines(), onRecoverableError.mock.calls, errors.mock.calls]).toEqual([served, [], []])
})

test('a grid hydrates after another has fetched the code for the filter bar', async () => {
  const grid = (
    <TreeGrid aria-label="Orders" data={ORDERS} filterable defaultColumnFilters={[{ column: 'amount', min: 10 }]} />
  )
  const other = render(grid)
  await other.findByLabelText('Active filters', {}, { timeout: 20_000 })
  // A server never fetches that code, so its HTML has no list of filters.
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(grid)
  expect(container.querySelector('.rowan-filter-bar ul')).toBeNull()
  const onRecoverableError = vi.fn()
  render(grid, { container, hydrate: true, onRecoverableError })
  expect([onRecoverableError.mock.calls, container.querySelector('.rowan-filter-bar ul')?.textContent]).toEqual([
    [],
    'Amount ≥ 10',
  ])
})
