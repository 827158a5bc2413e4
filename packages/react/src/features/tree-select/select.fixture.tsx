import { render, screen } from '@testing-library/react'
import { type ReactElement, StrictMode } from 'react'
import { type Mock, vi } from 'vitest'
import { type Item, items } from '../../core/testing/grid.fixture.tsx'
import { type DataSelectProps, type ModelSelectProps, TreeSelect } from '../../index.ts'

export const FOOD = items('fruit(apple pear) greens(kale leek roots(beet)) salt')

type Props = Partial<DataSelectProps<Item> | ModelSelectProps<unknown>>

export const input = (): HTMLInputElement => screen.getByRole<HTMLInputElement>('combobox')
export const form = (): HTMLFormElement => input().form as HTMLFormElement
export const submitted = (): unknown[] => new FormData(form()).getAll('food')
export const isOpen = (): boolean => screen.queryByRole('tree') !== null
export const chips = (): string =>
  [...document.querySelectorAll('.rowan-select-chip')].map((chip) => chip.textContent).join()

/** The id of the row that the input points at. */
export function active(): string | undefined {
  return document.getElementById(input().getAttribute('aria-activedescendant') ?? '')?.dataset.id
}

/** A select in a form, in StrictMode. */
export function mountSelect(first: Props = {}): { onChange: Mock; set(props: Props): void } {
  const onChange = vi.fn()
  const app = (more: Props): ReactElement => {
    const props = { data: more.model ? undefined : FOOD, field: 'name', onChange, ...more } as DataSelectProps<Item>
    return (
      <form onSubmit={(event) => event.preventDefault()}>
        <label htmlFor="food">Food</label>
        <TreeSelect id="food" name="food" {...props} />
      </form>
    )
  }
  const view = render(app(first), { wrapper: StrictMode })
  return { onChange, set: (more) => view.rerender(app({ ...first, ...more } as Props)) }
}
