import { commandItems } from '../commands/context-menu.ts'
import type { Grid } from '../grid/grid.ts'
import type { Anchor } from '../popups/floating.ts'
import type { MenuItem } from '../popups/menu.tsx'
import type { HeaderCell, ShownColumn } from './layout.ts'

/** A longer list of columns names only the hidden ones. */
const MOST_LISTED = 60

function columnItems(grid: Grid, column: ShownColumn): MenuItem[] {
  const { labels, columns, arranging, source } = grid
  const key = arranging.applied.find((other) => other.column === column.id)
  const sort = (label: string, descending: boolean): MenuItem => ({
    label,
    checked: key !== undefined && Boolean(key.descending) === descending,
    run: () => arranging.setSort([descending ? { column: column.id, descending } : { column: column.id }]),
  })
  const pin = (label: string, side: 'start' | 'end'): MenuItem => ({
    label,
    checked: column.pinned === side,
    run: () => columns.pin(column, column.pinned !== side && side),
  })
  const move = (label: string, by: number): MenuItem => ({
    label,
    disabled: !columns.canMove(column, column.place + by),
    run: () => columns.move(column, column.place + by),
  })
  const arrangeable = source.columnTree
    ? []
    : [pin(labels.pinEnd, 'end'), move(labels.moveColumnBack, -1), move(labels.moveColumnForward, 1)]
  return [
    sort(labels.sortAscending, false),
    sort(labels.sortDescending, true),
    { label: labels.clearSort, disabled: arranging.applied.length === 0, run: () => arranging.setSort([]) },
    'separator',
    ...(source.columnTree && column.number > 0 ? [] : [pin(labels.pinStart, 'start')]),
    ...arrangeable,
    { label: labels.fitColumn, run: () => columns.fit(column) },
    { label: labels.hideColumn, disabled: column.number === 0, run: () => columns.setHidden(column.id, true) },
  ]
}

function visibilityItems({ source, state, columns }: Grid): MenuItem[] {
  const items: MenuItem[] = []
  const hidden = new Set(state.view.hidden)
  for (let number = 1; number < source.columnCount(); number++) {
    const id = source.columnId(number)
    const checked = !hidden.has(id)
    if (checked && (source.columnTree || source.columnCount() > MOST_LISTED)) continue
    const label = columns.layout.byId.get(id)?.label ?? source.headerData(number, 'display') ?? id
    items.push({ label, checked, run: () => columns.setHidden(id, checked) })
  }
  return items
}

export function openHeaderMenu(grid: Grid, cell: HeaderCell, at?: Anchor): void {
  const { labels, columns } = grid
  const { column, heading } = cell
  grid.focus.toHeader(cell)
  const listed = visibilityItems(grid)
  const items: MenuItem[] = [
    ...(heading
      ? [
          {
            label: heading.open ? labels.collapseHeader : labels.expandHeader,
            run: () => columns.toggleHeading(heading),
          },
        ]
      : []),
    'separator',
    ...(column ? columnItems(grid, column) : []),
    'separator',
    ...(column ? commandItems(grid, ['insertColumn', 'removeColumn', 'renameHeader']) : []),
    'separator',
    { label: labels.columns, disabled: listed.length === 0, items: listed },
    { label: labels.resetColumns, run: () => columns.reset() },
  ]
  const anchor = at ?? grid.element?.querySelector('[data-current]')
  if (anchor) grid.set({ menu: { anchor, items, label: labels.columnMenu } })
}
