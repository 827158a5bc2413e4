import { render, screen, waitFor, within } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { StrictMode } from 'react'
import type { ColumnFilter } from 'rowan-grid/model'
import { expect } from 'vitest'
import { type DataGridProps, TreeGrid } from '../../index.ts'

export const user = userEvent.setup()

export const SALES = [
  { id: 'a', city: 'Łódź', day: '2024-03-04', amount: 1200.5, paid: true },
  { id: 'b', city: 'Lyon', day: '2024-03-09', amount: 80, paid: false },
  { id: 'c', city: 'Lyon', day: '2024-11-30', amount: 5, paid: true },
  { id: 'd', city: 'Oslo', day: '2025-01-02', amount: null, paid: true },
  { id: 'e', city: '', day: null, amount: 300, paid: false },
]
export const SALES_COLUMNS = [
  { field: 'city' },
  { field: 'day', type: 'date' },
  { field: 'amount' },
  { field: 'paid' },
] as const

type Sale = (typeof SALES)[number]

/** A filterable grid, with each list of filters that it has reported. */
export function mountSales(props: Partial<DataGridProps<Sale>> = {}): { told: ColumnFilter[][] } {
  const told: ColumnFilter[][] = []
  const grid = (
    <TreeGrid
      aria-label="Sales"
      data={SALES}
      columns={SALES_COLUMNS}
      locale="en-US"
      filterable
      onColumnFiltersChange={(filters) => told.push(filters)}
      {...props}
    />
  )
  render(grid, { wrapper: StrictMode })
  return { told }
}

export const header = (name: string): HTMLElement => screen.getByRole('columnheader', { name })
export const filterButton = (name: string): HTMLElement =>
  header(name).querySelector('[data-part=filter]') as HTMLElement
export const button = (name: string | RegExp): HTMLElement => screen.getByRole('button', { name })

export async function listed(): Promise<void> {
  await waitFor(() => expect(document.querySelector('[role=dialog] [aria-busy=true]')).toBeNull())
}

export async function open(name: string): Promise<void> {
  await user.click(filterButton(name))
  await screen.findByRole('dialog', { name: `Filter ${name}` }, { timeout: 5000 })
  await listed()
}

/** The lines of the list, with `+` for a tick and `~` for some. */
export function lines(): string {
  const marks: Record<string, string> = { true: '+', mixed: '~', false: '' }
  return [...document.querySelectorAll('[role=option], [role=treeitem]')]
    .map(
      (line) =>
        `${marks[line.getAttribute('aria-selected') ?? line.getAttribute('aria-checked') ?? '']}${line.textContent?.trim()}`,
    )
    .join(', ')
}

export async function chips(): Promise<string[]> {
  const list = await screen.findByRole('list', { name: 'Active filters' }, { timeout: 5000 })
  return within(list)
    .getAllByRole('listitem')
    .map((chip) => chip.title)
}
