import { fireEvent } from '@testing-library/react'
import { type Item, mount } from '../../core/testing/grid.fixture.tsx'

type Flavours = Record<string, string>

export function copy(type: 'copy' | 'cut' = 'copy'): Flavours {
  const clip: Flavours = {}
  const setData = (format: string, text: string): void => void Object.assign(clip, { [format]: text })
  fireEvent[type](document.activeElement as Element, { clipboardData: { setData } })
  return clip
}

export function paste(clip: string | Flavours): void {
  const formats = typeof clip === 'string' ? { 'text/plain': clip } : clip
  const getData = (format: string): string => (formats as Flavours)[format] ?? ''
  fireEvent.paste(document.activeElement as Element, { clipboardData: { getData } })
}

/** An editable grid with the rows `r0`, `r1` and so on, whose second column holds these values. Gives a way to read them. */
export function mountValues(values: readonly unknown[], column: object, props: object = {}): () => unknown[] {
  const data = values.map((size, at) => ({ id: `r${at}`, name: `r${at}`, size }) as Item)
  const columns = [{ field: 'name' }, { field: 'size', ...column }] as const
  const { ref } = mount(data, { editable: true, selectionMode: 'cells', columns, ...props })
  return () => values.map((_, at) => ref.current?.model.find(`r${at}`)?.item.size)
}
