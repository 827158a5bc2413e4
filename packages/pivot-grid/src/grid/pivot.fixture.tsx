import { render, screen, within } from '@testing-library/react'
import { StrictMode } from 'react'
import { httpSource, type PivotSource, pivotHandler, tableSource } from 'rowan-grid/pivot'
import { PivotGrid, type PivotGridProps, type PivotState } from 'rowan-grid/pivot-grid'
import { expect, onTestFinished, vi } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import 'rowan-grid/styles.css'

export const FACTS = [
  { Land: 'ES', City: 'Alba', Day: '2023-11-05', Amount: 10 },
  { Land: 'ES', City: 'Bera', Day: '2024-01-05', Amount: 20 },
  { Land: 'PL', City: 'Łódź', Day: '2024-04-06', Amount: 300 },
]
export const SUM = { field: 'Amount', aggregate: 'sum', title: 'S' } as const
export const AVERAGE = { field: 'Amount', aggregate: 'avg', title: 'A' } as const

const textOf = (row: Element) => [...row.children].map((cell) => cell.textContent || '-').join(' ')
const rowElements = () =>
  [...document.querySelectorAll('.rowan-pivot-main [role=row][data-id]')].sort(
    (a, b) => Number(a.ariaRowIndex) - Number(b.ariaRowIndex),
  )

export const rows = () => rowElements().map(textOf).join(' | ')
export const expectRows = (text: string) => expect.poll(rows, { timeout: 15_000 }).toBe(text)
export const button = (name: string | RegExp) => screen.getByRole('button', { name })
export const header = (name: string) => screen.getAllByRole('columnheader', { name }).at(-1) as HTMLElement
export const notices = () => [...document.querySelectorAll('.rowan-pivot-notice p')].map((p) => p.textContent).join(' ')

/** Columns count from 1, the head. */
export function cell(label: string, column = 2) {
  const row = rowElements().find((each) => each.firstElementChild?.textContent === label)
  return row?.querySelector(`[aria-colindex="${column}"]`) as HTMLElement
}

export const toggle = (label: string) => user.click(cell(label, 1).querySelector('[data-part=toggle]') as Element)
export const undo = () => user.keyboard('{Control>}z{/Control}')
export const redo = () => user.keyboard('{Control>}{Shift>}z{/Shift}{/Control}')

export async function pick(...names: string[]) {
  for (const name of names) await user.click(within(screen.getAllByRole('menu').at(-1) as HTMLElement).getByText(name))
}

export async function simulate(target: HTMLElement, percent: number) {
  await user.click(target, { button: 'right' })
  await pick('What if', 'Simulate a change…')
  await user.keyboard(`${percent}{Enter}`)
}

/** `saved()` gives the last state that was reported, after a trip through JSON. */
export async function mount(props: PivotGridProps) {
  const onStateChange = vi.fn<(state: PivotState) => void>()
  const grid = (more: PivotGridProps) => (
    <PivotGrid data={FACTS} locale="en-US" style={{ height: 600 }} onStateChange={onStateChange} {...props} {...more} />
  )
  const view = render(grid({}), { wrapper: StrictMode })
  await screen.findByRole('treegrid', {}, { timeout: 20_000 })
  return {
    unmount: view.unmount,
    rerender: (more: PivotGridProps) => view.rerender(grid(more)),
    saved: (): PivotState => JSON.parse(JSON.stringify(onStateChange.mock.lastCall?.[0])),
  }
}

/** A server that sends one row level at a time. `before` may delay or fail a request. */
export function lazySource(facts: object[], before: (rowPath: unknown[]) => unknown = () => {}): PivotSource {
  const handler = pivotHandler(tableSource(facts), { eagerCells: 0 })
  return httpSource(location.href, {
    async fetch(url, init) {
      await before(JSON.parse(String(init.body)).rowPath ?? [])
      return handler(new Request(url, init))
    },
  })
}

/** The files that the page offers for saving from now on. */
export function downloads(): Blob[] {
  const files: Blob[] = []
  const create = vi.spyOn(URL, 'createObjectURL').mockImplementation((blob) => `blob:${files.push(blob as Blob)}`)
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {})
  onTestFinished(() => {
    create.mockRestore()
    click.mockRestore()
  })
  return files
}
