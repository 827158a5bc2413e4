import { render, screen } from '@testing-library/react'
import axe from 'axe-core'
import { StrictMode } from 'react'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { focused } from '../../core/testing/grid.fixture.tsx'
import { type DataGridProps, TreeGrid } from '../../index.ts'
import { type Order, orderColumns, orders } from './orders.fixture.ts'
import { chips, filterButton, header, lines, listed, panel } from './panel.fixture.tsx'
import 'rowan-grid/styles.css'

function mountOrders(props: Partial<DataGridProps<Order>> = {}, dir = 'ltr') {
  const grid = (
    <main dir={dir} style={{ width: 900, height: 200 }}>
      <TreeGrid aria-label="Orders" data={orders(200)} columns={orderColumns} locale="en-US" filterable {...props} />
    </main>
  )
  render(grid, { wrapper: StrictMode })
}

const box = (element: Element | null) => (element as Element).getBoundingClientRect()
const apart = (a: DOMRect, b: DOMRect) => a.right <= b.left + 0.5 || b.right <= a.left + 0.5

async function open(name: string) {
  await userEvent.click(filterButton(name))
  await listed()
}

test('a filter is set and cleared by the keyboard alone, typed without a pause', async () => {
  mountOrders()
  await userEvent.keyboard('{Tab}{ArrowUp}{ArrowRight}{Control>}{Enter}{/Control}norw{Enter}')
  expect(await chips()).toEqual(['Country: Norway'])
  await expect.poll(focused).toBe('Country')
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}')
  expect(document.activeElement?.textContent).toBe('Clear 1 filter')
  await userEvent.keyboard('{Enter}')
  await expect.poll(focused).toBe('Country')
  expect(document.querySelector('li')).toBeNull()
})

test.each(['ltr', 'rtl'])('the button covers neither the label nor the menu, in %s', (dir) => {
  mountOrders({ defaultSort: [{ column: 'amount' }], defaultView: { version: 1, widths: { country: 70 } } }, dir)
  for (const name of ['Customer', 'Country', 'Amount', 'Paid']) {
    const [cell, own] = [box(header(name)), box(filterButton(name))]
    expect(own.left >= cell.left && own.right <= cell.right, name).toBe(true)
    for (const other of ['.rowan-header-label', '[data-part=menu]'])
      expect(apart(own, box(header(name).querySelector(other))), `${name} ${other}`).toBe(true)
  }
})

test('the button toggles the panel, and a press outside or tabbing away closes it', async () => {
  mountOrders()
  for (const leave of [
    () => userEvent.click(filterButton('State')),
    () => userEvent.click(header('Customer')),
    () => userEvent.keyboard('{Shift>}{Tab}{Tab}{/Shift}'),
  ]) {
    await open('State')
    await leave()
    await expect.poll(panel).toBeNull()
  }
})

test('End reaches the last of many values', async () => {
  mountOrders({ columns: [{ field: 'id', type: 'text' }], data: orders(20_000) })
  await open('ID')
  await userEvent.keyboard('{ArrowDown}{End}')
  const last = await screen.findByText('19999')
  await expect
    .poll(() => Math.abs(box(last.closest('[role=listbox]')).bottom - box(last.parentElement).bottom))
    .toBeLessThan(4)
})

test('from right to left, the arrows of the tree are mirrored', async () => {
  mountOrders({}, 'rtl')
  await open('Date')
  await userEvent.keyboard('{ArrowDown}{ArrowLeft}')
  expect(lines()).toMatch(/^\+2024 \d+, \+January/)
})

test.each(['Country', 'Date', 'Amount'])('the panel of %s, and the chips, pass axe', async (name) => {
  mountOrders({ defaultColumnFilters: [{ column: 'state', in: ['Open'] }] })
  await chips()
  await open(name)
  await userEvent.keyboard('2')
  const { violations } = await axe.run('main')
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([])
})
