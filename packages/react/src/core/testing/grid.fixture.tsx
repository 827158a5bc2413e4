import { render } from '@testing-library/react'
import { createRef, type ReactElement, type RefObject, StrictMode, useState } from 'react'
import { type DataGridProps, type GridHandle, TreeGrid, type TreeItem } from '../../index.ts'

export interface Item {
  id: string
  name: string
  size?: number | null
  children?: Item[]
}

/** `a(b=1 c=2) d` is a with the children b and c, of sizes 1 and 2, and then d. */
export function items(text: string): Item[] {
  const lists: Item[][] = [[]]
  for (const token of text.match(/[()]|[^\s()]+/g) ?? []) {
    const list = lists.at(-1) as Item[]
    const [id = '', size] = token.split('=')
    if (token === ')') lists.pop()
    else if (token === '(') lists.push(Object.assign(list.at(-1) as Item, { children: [] }).children)
    else list.push(size ? { id, name: id, size: Number(size) } : { id, name: id })
  }
  return lists[0] as Item[]
}

/** The notation of `items`, by name. A blank name is `_`. */
export function written(list: readonly Item[]): string {
  return list
    .map(
      ({ name, size, children }) =>
        (name || '_') + (size == null ? '' : `=${size}`) + (children?.length ? `(${written(children)})` : ''),
    )
    .join(' ')
}

export function numbered(count: number, prefix = 'r'): Item[] {
  return Array.from({ length: count }, (_, at) => ({ id: prefix + at, name: prefix + at }))
}

export const COLUMNS = [{ field: 'name' }, { field: 'size', type: 'number' }] as const

export const scroller = (): HTMLElement => document.querySelector('[data-rowan]') as HTMLElement
export const row = (id: string): HTMLElement => document.querySelector(`[data-id="${id}"]`) as HTMLElement
export const cell = (id: string, column = 1): HTMLElement =>
  row(id).querySelector(`[aria-colindex="${column}"]`) as HTMLElement
export const chevron = (id: string): HTMLElement => row(id).querySelector('[data-part=toggle]') as HTMLElement

/** The ids of the rows in the DOM, or of those that match a selector. */
export function shown(selector = ''): string {
  return [...document.querySelectorAll<HTMLElement>(`[data-id]${selector}`)]
    .map((element) => element.dataset.id)
    .join(' ')
}

/** Where the focus is: `b` for a row, `b:2` for a cell, and the label for a header. */
export function focused(): string | undefined {
  const active = document.activeElement as HTMLElement
  const id = active.closest<HTMLElement>('[data-id]')?.dataset.id
  const column = active.closest('[aria-colindex]')?.getAttribute('aria-colindex')
  return id === undefined ? (column ? (active.textContent ?? '') : undefined) : column ? `${id}:${column}` : id
}

type Props = Partial<DataGridProps<Item>>

interface Mounted {
  ref: RefObject<GridHandle<TreeItem<Item>> | null>
  /** The data as last reported, in the notation of `items`. */
  saved(): string
  /** Renders again with more props; `data` is a refetch. */
  set(props: Props): void
}

/** An open grid in StrictMode, with its data in a parent's state and its columns written inline. */
export function mount(start: string | Item[], first: Props = {}): Mounted {
  const ref = createRef<GridHandle<TreeItem<Item>>>()
  let latest: readonly Item[] = typeof start === 'string' ? items(start) : start
  let props = first
  function App(more: Props): ReactElement {
    const [, setData] = useState(latest)
    const keep = (data: Item[]): void => {
      latest = data
      setData(data)
    }
    return (
      <TreeGrid
        ref={ref}
        aria-label="Items"
        defaultExpanded="all"
        columns={COLUMNS.map((column) => ({ ...column }))}
        onDataChange={keep}
        {...more}
        data={latest}
      />
    )
  }
  const view = render(<App {...props} />, { wrapper: StrictMode })
  return {
    ref,
    saved: () => written(latest),
    set(more) {
      props = { ...props, ...more }
      latest = more.data ?? latest
      view.rerender(<App {...props} />)
    },
  }
}
