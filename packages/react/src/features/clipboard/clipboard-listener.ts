import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import { isGridPart } from '../../core/pointer/hit.ts'
import { activeElementNear } from '../../ui/dom.ts'

const TYPES = ['cut', 'copy', 'paste'] as const

export type ClipboardAction = (typeof TYPES)[number]

/**
 * Listens for the browser's clipboard events. Until the tools have loaded, it queues each cut, copy or paste for them.
 */
export class ClipboardListener implements GridPlugin {
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** The browser sends these to wherever the text selection is, which need not be where the focus is. */
  listen(element: HTMLElement): () => void {
    const grid = this.#grid
    const { ownerDocument } = element
    const listener = (event: ClipboardEvent): void => {
      const type = event.type as ClipboardAction
      const data = event.clipboardData
      const focused = isGridPart(grid, activeElementNear(element))
      if (!data || !focused || event.defaultPrevented || grid.props.commands?.[type] !== undefined) return
      // A row without cells, such as a panel of details, has text of its own to copy.
      if (grid.focus.current?.row.kind && grid.state.header === undefined) return
      if (type !== 'copy' && grid.state.header !== undefined && !grid.selection.rectangle) return
      event.preventDefault()
      if (type === 'paste') {
        // The event's data is gone once it has been handled.
        const clip = { text: data.getData('text/plain'), html: data.getData('text/html') }
        grid.tools.run(() => grid.clipboardTools.paste(clip))
      } else if (grid.tools.isLoaded) grid.clipboardTools.copyInto(data, type === 'cut')
      else grid.tools.run(() => grid.commandsTools.run(type))
    }
    for (const type of TYPES) ownerDocument.addEventListener(type, listener)
    return () => {
      for (const type of TYPES) ownerDocument.removeEventListener(type, listener)
    }
  }
}
