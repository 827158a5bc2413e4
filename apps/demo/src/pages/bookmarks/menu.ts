import type { MenuItem } from 'rowan-grid'
import type { BookmarkModel, BookmarkNode, NewBookmark } from 'rowan-grid/xml'
import { NEW_FOLDER } from './new-entries.ts'

interface Handlers {
  add(entry: NewBookmark, beside: BookmarkNode): void
  onError(message: string): void
}

/** The grid's own commands, with those for links before them, and more kinds of row to add. */
export function menuFor(
  model: BookmarkModel,
  node: BookmarkNode,
  defaults: MenuItem[],
  { add, onError }: Handlers,
): MenuItem[] {
  const link = model.link(node)
  const location = model.data(node, 1, 'display') ?? ''

  async function copyLink(): Promise<void> {
    try {
      await navigator.clipboard.writeText(location)
    } catch {
      onError('The browser did not allow copying. Edit the location and copy its text instead.')
    }
  }

  const additions: MenuItem[] = [
    { label: 'New folder', run: () => add(NEW_FOLDER, node) },
    { label: 'New separator', run: () => add({ kind: 'separator' }, node) },
  ]
  return [
    { label: 'Open link', disabled: !link, run: () => window.open(link, '_blank', 'noopener,noreferrer') },
    { label: 'Copy link', disabled: !location, run: copyLink },
    'separator',
    ...defaults.flatMap((item) => (item !== 'separator' && item.command === 'insertRow' ? [item, ...additions] : item)),
  ]
}
