import { render, screen, waitFor } from '@testing-library/react'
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

// Queries by role are too slow to poll a whole grid with.
const PATIENCE = { timeout: 20_000, onTimeout: (error: Error) => error }
const all = (selector: string): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(selector)]

export const header = (name: string): HTMLElement =>
  all('[role=columnheader]').find(({ textContent }) => textContent === name) as HTMLElement
export const panel = (): HTMLElement | null => document.querySelector('[role=dialog]')
export const filterButton = (name: string): HTMLElement =>
  header(name).querySelector('[data-part=filter]') as HTMLElement
export const button = (name: string | RegExp): HTMLElement => screen.getByRole('button', { name })

/** Waits for the panel, and for its list. */
export async function listed(): Promise<void> {
  await waitFor(() => expect(panel()?.querySelector('[aria-busy=true]')).toBeNull(), PATIENCE)
}

export async function open(name: string): Promise<void> {
  await user.click(filterButton(name))
  await listed()
  expect(panel()?.getAttribute('aria-label')).toBe(`Filter ${name}`)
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
  const found = (): HTMLElement[] => all('[aria-label="Active filters"] > li')
  await waitFor(() => expect(found()).not.toEqual([]), PATIENCE)
  return found().map(({ title }) => title)
}
