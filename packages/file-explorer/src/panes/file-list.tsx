import { type MouseEvent, type ReactElement, useEffect, useMemo, useRef, useState } from 'react'
import { type GridView, type ModelColumn, type SortKey, TreeGrid } from 'rowan-grid'
import type { FileNode } from 'rowan-grid/files'
import { activeElementNear, Menu, type Point, useBrowserLayoutEffect } from '#react'
import { contextItems, runAction } from '../actions/actions.ts'
import { nameEditor, type PaneProps, paneProps } from './pane-props.tsx'
import { useWidth } from './use-width.ts'

const WIDTHS = { name: 170, size: 84, kind: 124, modified: 180, location: 150 }

/** Time for the grid to measure its new height. */
const LAYOUT_MS = 50

type ColumnId = keyof typeof WIDTHS

/** The columns for which there is no room, the least needed first. */
function columnsThatDoNotFit(width: number, searching: boolean): ColumnId[] {
  const spare: ColumnId[] = ['kind', 'modified', 'size']
  let needed = Object.values(WIDTHS).reduce((sum, each) => sum + each) - (searching ? 0 : WIDTHS.location)
  return spare.filter((id) => {
    const isOut = needed > width
    needed -= WIDTHS[id]
    return isOut
  })
}

/** The rows of the folder that is shown, or the results of a search. */
export function FileList({ explorer, isNarrow }: PaneProps): ReactElement {
  const { model, labels, state } = explorer
  const { folder, search, selected, drop } = state
  const searching = search !== undefined
  const ref = useRef<HTMLDivElement>(null)
  const tapped = useRef(false)
  const crowded = columnsThatDoNotFit(useWidth(ref), searching)
  const [sort, setSort] = useState<SortKey[]>([])
  const [view, setView] = useState<GridView>()
  const [menuAt, setMenuAt] = useState<Point>()

  // Each folder gets a fresh grid, which starts at its top and takes over the focus.
  const place = `${searching} ${folder ? model.id(folder) : ''}`
  const hadFocus = ref.current?.contains(activeElementNear(ref.current))
  useBrowserLayoutEffect(() => void (hadFocus && explorer.grids.list.current?.focus()), [place])

  // The details take room from the list, and must not push out the row that they describe.
  useEffect(() => {
    const [node] = isNarrow && state.showDetails ? explorer.selection() : []
    if (!node) return
    const timer = setTimeout(() => explorer.grids.list.current?.reveal(explorer.model.id(node)), LAYOUT_MS)
    return () => clearTimeout(timer)
  }, [explorer, isNarrow, state.showDetails])

  const editor = useMemo(() => nameEditor(labels.name), [labels.name])
  const columns = (Object.keys(WIDTHS) as ColumnId[])
    .filter((id) => searching || id !== 'location')
    .map((id): ModelColumn<FileNode> => ({ id, header: labels[id], width: WIDTHS[id] }))
    .map((column, at) => (at === 0 ? { ...column, flex: 1, editor } : column))

  const open = (node: FileNode): void => runAction('open', { explorer, pane: 'list', nodes: [node] })
  const isBesideRows = ({ target }: MouseEvent): boolean =>
    !(target as Element).closest('[role=row], [role=rowgroup] [role=columnheader], .rowan-popup, button')

  function onClick(event: MouseEvent): void {
    if (isBesideRows(event)) explorer.set({ selected: [] })
    // On touch, one tap opens a folder. The second tap of a double tap must not open the row that replaces it.
    if (event.detail > 1) return
    tapped.current = false
    const isTap = (event.nativeEvent as PointerEvent).pointerType === 'touch'
    if (!isTap || (event.target as Element).closest('input')) return
    const node = model.find((event.target as Element).closest<HTMLElement>('[role=row]')?.dataset.id ?? '')
    if (node?.kind !== 'folder') return
    tapped.current = true
    open(node)
  }

  function onContextMenu(event: MouseEvent): void {
    if (!isBesideRows(event)) return
    event.preventDefault()
    explorer.set({ selected: [] })
    setMenuAt({ clientX: event.clientX, clientY: event.clientY })
  }

  const shared = paneProps(explorer, isNarrow)
  let noRows = labels.emptyFolder
  if (search) noRows = search.phase === 'running' ? labels.lookingForResults : labels.noResults
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the grid inside has the keys, and the toolbar has this menu
    <div
      ref={ref}
      className="rowan-explorer-pane"
      data-pane="list"
      data-target={drop?.folder === folder || undefined}
      onClick={onClick}
      onDoubleClickCapture={(event) => tapped.current && event.stopPropagation()}
      onContextMenu={onContextMenu}
    >
      <TreeGrid
        key={place}
        {...shared}
        ref={explorer.grids.list}
        aria-label={labels.files}
        model={search?.results ?? explorer.list}
        rootId={folder && !search ? model.id(folder) : null}
        flat
        columns={columns}
        labels={{ ...shared.labels, noRows }}
        sort={searching ? sort : sort.filter(({ column }) => column !== 'location')}
        onSortChange={setSort}
        view={{ version: 1, ...view, hidden: view?.hidden ?? crowded }}
        onViewChange={(next) => {
          // The width decides which columns show, until the user chooses them.
          const isChosen = view?.hidden !== undefined || String(next.hidden) !== String(crowded)
          setView(isChosen ? next : { ...next, hidden: undefined })
        }}
        selectionMode="multiple"
        selected={selected}
        onSelectedChange={(ids) => explorer.set({ selected: ids })}
        onActivate={({ node }) => open(node)}
        canDrop={({ nodes, parent }) => nodes.some((node) => model.parent(node) !== parent) && !(searching && !parent)}
        contextMenu={({ node }) => {
          const selection = explorer.selection()
          return contextItems({ explorer, pane: 'list', nodes: selection.includes(node) ? selection : [node] })
        }}
      />
      {menuAt && (
        <Menu
          anchor={menuAt}
          label={labels.more}
          items={contextItems({ explorer, pane: 'list', nodes: [] })}
          onClose={() => setMenuAt(undefined)}
        />
      )}
    </div>
  )
}
