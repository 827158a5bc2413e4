import type { HeaderCell, ShownColumn } from '../../core/contract/columns.ts'
import { EMPTY_VIEW } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { ownElement } from '../../core/pointer/hit.ts'
import type { Anchor } from '../../ui/floating.ts'
import type { MenuItem } from '../../ui/menu-item.ts'
import { joinSections } from '../menus/sections.ts'
import { canMoveColumn, fitColumn, moveColumn, pinColumn } from './column-changes.ts'

/** A longer list of columns names only the hidden ones. */
const MOST_LISTED = 60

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

function visibilityItems({ source, state, columns, columnControls }: Grid): MenuItem[] {
  const items: MenuItem[] = []
  const hidden = new Set(state.view.hidden)
  for (let number = 1; number < source.columnCount(); number++) {
    const id = source.columnId(number)
    const checked = !hidden.has(id)
    if (checked && (source.columnTree || source.columnCount() > MOST_LISTED)) continue
    const label = columns.layout.byId.get(id)?.label ?? source.headerData(number, 'display') ?? id
    items.push({ label, checked, run: () => columnControls.setListed('hidden', id, checked) })
  }
  return items
}

export function openHeaderMenu(grid: Grid, cell: HeaderCell, at?: Anchor): void {
  const { labels, columnControls } = grid
  const { column, heading } = cell
  grid.focus.toHeader(cell)
  const listed = visibilityItems(grid)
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
        { label: labels.columns, disabled: listed.length === 0, items: listed },
        { label: labels.resetColumns, run: () => columnControls.view.change(EMPTY_VIEW) },
      ],
    ],
  ])
  const anchor = at ?? ownElement(grid.element, '[data-current]')
  if (anchor) grid.set({ menu: { anchor, items, label: labels.columnMenu } })
}
