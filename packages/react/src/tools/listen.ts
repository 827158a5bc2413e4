import type { Grid } from '../grid/grid.ts'
import { isGridPart } from '../pointer/hit.ts'

/** Adds the tools' own listeners. Until the tools have come, it keeps what is cut, copied or pasted for them. */
export function listenForTools(grid: Grid, element: HTMLElement): (() => void)[] {
  const { tools } = grid
  if (tools.loaded) {
    const { listenForClipboard, listenForDrags, listenForTyping } = tools.loaded
    return [listenForClipboard, listenForDrags, listenForTyping].map((listen) => listen(grid, element))
  }
  const { ownerDocument } = element
  return (['cut', 'copy', 'paste'] as const).map((type) => {
    const listener = (event: ClipboardEvent): void => {
      if (!isGridPart(grid, (element.getRootNode() as Document).activeElement)) return
      if (grid.props.commands?.[type] !== undefined) return
      event.preventDefault()
      // The event's data is gone once it has been handled.
      const [text, html] = ['text/plain', 'text/html'].map((format) => event.clipboardData?.getData(format))
      const clipboardData = { getData: (format: string) => (format === 'text/html' ? html : text) }
      tools.run(({ runCommand }) =>
        type === 'paste'
          ? ownerDocument.dispatchEvent(Object.assign(new Event(type), { clipboardData }))
          : runCommand(grid, type),
      )
    }
    ownerDocument.addEventListener(type, listener)
    return () => ownerDocument.removeEventListener(type, listener)
  })
}
