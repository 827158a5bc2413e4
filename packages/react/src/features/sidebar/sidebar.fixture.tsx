import { render } from '@testing-library/react'
import { type ReactElement, StrictMode } from 'react'
import { type Mock, vi } from 'vitest'
import { type Item, items, row } from '../../core/testing/grid.fixture.tsx'
import { type DataTreeProps, TreeView } from '../../index.ts'

export type Props = Partial<DataTreeProps<Item>>

export const link = (id: string): HTMLAnchorElement => row(id).querySelector('a') as HTMLAnchorElement

/** A tree whose rows link to `#` and their id. */
export function Pages(props: Props): ReactElement {
  return (
    <StrictMode>
      <TreeView<Item> aria-label="Pages" field="name" href={({ id }) => `#${id}`} {...props} />
    </StrictMode>
  )
}

export function mountPages(start: string | Item[], first: Props = {}): { onNavigate: Mock; set(props: Props): void } {
  const onNavigate = vi.fn()
  let props: Props = { data: typeof start === 'string' ? items(start) : start, onNavigate, ...first }
  const view = render(<Pages {...props} />)
  return {
    onNavigate,
    set(more) {
      props = { ...props, ...more }
      view.rerender(<Pages {...props} />)
    },
  }
}
