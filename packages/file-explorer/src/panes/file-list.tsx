import { type MouseEvent, type ReactElement, useMemo, useRef, useState } from 'react'
import { type GridView, type ModelColumn, type SortKey, TreeGrid } from 'rowan-grid'
import type { FileNode } from 'rowan-grid/files'
import { Menu, type Point } from '#react'
import { contextItems, runAction } from '../actions/actions.ts'
import type { Explorer } from '../explorer/explorer.ts'
import { useWidth } from '../explorer/use-width.ts'
import { nameEditor, paneProps } from './pane-props.tsx'

const WIDTHS = { name: 170, size: 84, kind: 124, modified: 180, location: 150 }

type ColumnId = keyof typeof WIDTHS

/** The columns for which there is no room, the least needed first. */
function crowdedOut(width: number, searching: boolean): ColumnId[] {
  const spare: ColumnId[] = searching ? ['kind', 'modified', 'size'] : ['kind', 'modified']
  let needed = Object.values(WIDTHS).reduce((sum, each) => sum + each) - (searching ? 0 : WIDTHS.location)
  return spare.filter((id) => {
    const isOut = needed > width
    needed -= WIDTHS[id]
    return isOut
  })
}

/** The rows of the folder that is shown, or the results of a search. */
export function FileList({ explorer }: { explorer: Explorer }): ReactElement {
  const { model, labels, state } = explorer
  const { folder, search, selected, drop } = state
  const searching = search !== undefined
  const ref = useRef<HTMLDivElement>(null)
  const crowded = crowdedOut(useWidth(ref), searching)
  const [sort, setSort] = useState<SortKey[]>([])
  const [view, setView] = useState<GridView>()
  const [menuAt, setMenuAt] = useState<Point>()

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
    // A finger opens a folder with one tap.
    if ((event.nativeEvent as PointerEvent).pointerType !== 'touch' || (event.target as Element).closest('input'))
      return
    const node = model.find((event.target as Element).closest<HTMLElement>('[role=row]')?.dataset.id ?? '')
    if (node?.kind === 'folder') open(node)
  }

  function onContextMenu(event: MouseEvent): void {
    if (!isBesideRows(event)) return
    event.preventDefault()
    explorer.set({ selected: [] })
    setMenuAt({ clientX: event.clientX, clientY: event.clientY })
  }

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
      onContextMenu={onContextMenu}
    >
      <TreeGrid
        {...paneProps(explorer)}
        ref={explorer.grids.list}
        aria-label={labels.files}
        model={search?.results ?? explorer.list}
        rootId={folder && !search ? model.id(folder) : null}
        flat
        columns={columns}
        labels={{ ...explorer.props.gridLabels, noRows }}
        sort={searching ? sort : sort.filter(({ column }) => column !== 'location')}
        onSortChange={setSort}
        view={{ version: 1, ...view, hidden: view?.hidden ?? crowded }}
        onViewChange={(next) => {
          // The width goes on choosing the columns until somebody else does.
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
