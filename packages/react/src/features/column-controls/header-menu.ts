import type { HeaderCell, ShownColumn } from '../../core/contract/columns.ts'
import { EMPTY_VIEW } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { ownElement } from '../../core/pointer/hit.ts'
import type { Anchor } from '../../ui/floating.ts'
import type { MenuItem } from '../../ui/menu-item.ts'
import { joinSections } from '../menus/sections.ts'
import { canMoveColumn, fitColumn, moveColumn, pinColumn } from './column-changes.ts'

function columnItems(grid: Grid, column: ShownColumn): MenuItem[] {
  const { labels, columnControls, source } = grid
  const pin = (label: string, side: 'start' | 'end'): MenuItem => ({
    label,
    checked: column.pinned === side,
    run: () => pinColumn(grid, column, column.pinned !== side && side),
  })
  const move = (label: string, by: number): MenuItem => ({
    label,
    disabled: !canMoveColumn(grid, column, column.place + by),
    run: () => moveColumn(grid, column, column.place + by),
  })
  const arrangeable = source.columnTree
    ? []
    : [pin(labels.pinEnd, 'end'), move(labels.moveColumnBack, -1), move(labels.moveColumnForward, 1)]
  return [
    ...(source.columnTree && column.number > 0 ? [] : [pin(labels.pinStart, 'start')]),
    ...arrangeable,
    { label: labels.fitColumn, run: () => fitColumn(grid, column) },
    {
      label: labels.hideColumn,
      disabled: column.number === 0,
      run: () => columnControls.setListed('hidden', column.id, true),
    },
  ]
}

/** Opens the column chooser at a point rather than at its header, which may move or be hidden while it is open. */
function openChooser(grid: Grid): void {
  const box = (ownElement(grid.element, '[data-current]') ?? (grid.element as HTMLElement)).getBoundingClientRect()
  grid.set({ columnChooser: { clientX: grid.rtl ? box.right : box.left, clientY: box.bottom } })
}

export function openHeaderMenu(grid: Grid, cell: HeaderCell, at?: Anchor): void {
  const { labels, columnControls } = grid
  const { column, heading } = cell
  grid.focus.toHeader(cell)
  const toggle = heading && {
    label: heading.open ? labels.collapseHeader : labels.expandHeader,
    run: () => columnControls.toggleHeading(heading),
  }
  const items = joinSections([
    [0, toggle ? [toggle] : []],
    [4, column ? columnItems(grid, column) : []],
    ...(column ? grid.all('headerMenu', column).flat() : []),
    [
      9,
      [
        { label: `${labels.columns}…`, run: () => openChooser(grid) },
        { label: labels.resetColumns, run: () => columnControls.view.change(EMPTY_VIEW) },
      ],
    ],
  ])
  const anchor = at ?? ownElement(grid.element, '[data-current]')
  if (anchor) grid.set({ menu: { anchor, items, label: labels.columnMenu } })
}
