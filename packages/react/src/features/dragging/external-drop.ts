import { messageOf } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { isGridPart } from '../../core/pointer/hit.ts'
import { activeElementNear } from '../../ui/dom.ts'
import { type Gap, gapAfter, sourceRow, takesDrop, withoutGroup } from '../writing/move-rows.ts'
import { DropMarker } from './drop-marker.ts'
import { into } from './drop-target.ts'

/** Something that was dragged in from outside, and where it landed. */
export interface ExternalDrop<N = unknown> {
  /** The row that receives the drop, or `null` for the top level. */
  parent: N | null
  /** The place among all the parent's children, whatever the view's sort or filter. */
  row: number
  /** The formats of the data, such as `'Files'` or `'text/uri-list'`. */
  types: readonly string[]
  /** Empty unless files were dropped. */
  files: File[]
  /** Browsers empty it once the handler has returned, so read it before any `await`. */
  dataTransfer: DataTransfer
}

const TEXT_FIELDS = 'input, textarea, [data-editor]'

function placeOf(grid: Grid, gap: Gap): Gap {
  return withoutGroup(grid, { parent: gap.parent, row: sourceRow(grid, gap) })
}

function accepts(grid: Grid, gap: Gap, { types }: DataTransfer): boolean {
  return takesDrop(grid, gap.parent) && (grid.props.canDropExternal?.({ ...placeOf(grid, gap), types }) ?? true)
}

async function receive(grid: Grid, gap: Gap, dataTransfer: DataTransfer): Promise<void> {
  const drop: ExternalDrop<GridNode> = {
    ...placeOf(grid, gap),
    types: [...dataTransfer.types],
    files: [...dataTransfer.files],
    dataTransfer,
  }
  if (gap.parent !== null) grid.expansion.openTo(gap.parent)
  // Once it has a row, a lazy branch no longer loads by itself.
  grid.loader.begin(gap.parent)
  try {
    await grid.props.onExternalDrop?.(drop)
    // The branch opens to show what the app has put there.
    if (gap.parent !== null && grid.exists(gap.parent)) grid.expansion.setOpen([gap.parent], true)
  } catch (error) {
    grid.notify(messageOf(error), 'error')
  }
}

/** Lets the keyboard drop files by pasting. They go into the current row if it accepts them, or else after it. */
function pasteFiles(grid: Grid, element: HTMLElement, event: ClipboardEvent): void {
  const data = event.clipboardData
  // Cells that are copied from a spreadsheet come with an image file, which must not count as a drop.
  if (!data?.files.length || (data.types.includes('text/html') && data.types.includes('text/plain'))) return
  if (!isGridPart(grid, activeElementNear(element))) return
  const node = grid.focus.current?.row.node
  const gaps = node === undefined ? [gapAfter(grid, node)] : [into(grid, node), gapAfter(grid, node)]
  const gap = gaps.find((each) => accepts(grid, each, data))
  event.preventDefault()
  if (gap) void receive(grid, gap, data)
  else grid.notify(grid.labels.dropRefused, 'error')
}

/** Follows the browser's own drags over the grid, until the returned function is called. */
export function listenForExternalDrops(grid: Grid, element: HTMLElement): () => void {
  const marker = new DropMarker()
  const controller = new AbortController()
  const { signal } = controller

  function follow(event: DragEvent): void {
    const { dataTransfer, type } = event
    if (!dataTransfer || event.defaultPrevented || (event.target as Element).closest(TEXT_FIELDS))
      return void marker.clear()
    // The default is prevented for a refused drop too, or the browser would replace the page with the file.
    event.preventDefault()
    const target = marker.move(grid, event, (_, candidate) => accepts(grid, candidate, dataTransfer))
    if (!target) dataTransfer.dropEffect = 'none'
    if (type !== 'drop') return
    marker.clear()
    if (target) void receive(grid, target, dataTransfer)
  }

  for (const type of ['dragenter', 'dragover', 'drop'] as const) element.addEventListener(type, follow, { signal })
  element.addEventListener(
    'dragleave',
    ({ relatedTarget }) => element.contains(relatedTarget as Node | null) || marker.clear(),
    { signal },
  )
  element.ownerDocument.addEventListener('paste', (event) => pasteFiles(grid, element, event), {
    signal,
    capture: true,
  })
  return () => {
    controller.abort()
    marker.clear()
  }
}
