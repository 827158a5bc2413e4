import type { ColumnType } from 'rowan-grid/model'
import { DRAWN_ONLY } from '#model'
import type { GridView, Layout, ShownColumn } from '../contract/columns.ts'
import type { Grid } from '../contract/grid.ts'
import type { ModelColumn } from '../contract/props.ts'
import type { GridNode } from '../contract/rows.ts'

const WIDTHS: Record<ColumnType, number> = { text: 160, number: 112, date: 124, boolean: 96, choice: 132, rating: 112 }
const TREE_WIDTH = 220

export function idOfColumn(column: ModelColumn<GridNode>): string {
  return (column as { id?: string }).id ?? (column as { field: string }).field
}

/** Reads a record's own entry. Its keys are users' ids, so one may be an inherited name such as `constructor`. */
function entryOf<V>(record: Record<string, V> | undefined, id: string): V | undefined {
  return record && Object.hasOwn(record, id) ? record[id] : undefined
}

/**
 * Works out each column's place and width. On a narrow screen `pinLimit` is finite: it caps the width of a pinned
 * column that nobody has resized, and columns pinned to the end scroll like the others.
 */
export function layOut(grid: Grid, view: GridView, pinLimit: number): Layout {
  const { props, model, isTree } = grid
  const given = new Map((props.columns ?? []).map((column) => [idOfColumn(column), column]))
  const hidden = new Set(view.hidden)
  const first = model.columnId(0)
  const firstWidth = entryOf(view.widths, first) ?? given.get(first)?.width ?? props.defaultColumn?.width
  const sharesRoom = firstWidth === undefined && !props.columns?.some(({ flex }) => flex !== undefined)
  const numbers = isTree ? [0] : (grid.ask('columnNumbers', view) ?? Array(model.columnCount()).keys())
  let columns: ShownColumn[] = []
  for (const number of numbers) {
    const id = model.columnId(number)
    if (number > 0 && hidden.has(id)) continue
    const options = { ...props.defaultColumn, ...given.get(id) }
    const type = model.headerData(number, 'type')
    const header = props.fromData ? undefined : given.get(id)?.header
    const side = model.columnTree && number > 0 ? undefined : (entryOf(view.pinned, id) ?? options.pinned)
    const sized = isTree ? undefined : entryOf(view.widths, id)
    const width = isTree ? 0 : (options.width ?? (number === 0 ? TREE_WIDTH : (WIDTHS[type ?? 'text'] ?? WIDTHS.text)))
    columns.push({
      id,
      number,
      place: 0,
      label: header ?? model.headerData(number, 'display') ?? id,
      offset: 0,
      width: sized ?? (side ? Math.min(width, pinLimit) : width),
      flex: isTree ? 1 : sized ? 0 : (options.flex ?? (sharesRoom && options.width === undefined ? width / 10 : 0)),
      pinned:
        side === true ? 'start' : side === 'end' && pinLimit < Number.POSITIVE_INFINITY ? undefined : side || undefined,
      align: model.headerData(number, 'align'),
      type,
      options,
      isDrawnOnly: model.headerData(number, DRAWN_ONLY) === true,
    })
  }
  grid.all('changeColumns', columns, view)
  columns = (['start', undefined, 'end'] as const).flatMap((side) => columns.filter((column) => column.pinned === side))
  let width = 0
  const pinned = { start: 0, end: 0 }
  for (const [place, column] of columns.entries()) {
    column.place = place
    column.offset = width
    width += column.width
    if (column.pinned) pinned[column.pinned] += column.width
  }
  const header = isTree || props.headless ? [] : (grid.ask('headerCells', columns, view) ?? [])
  const levels = header.reduce((deepest, cell) => Math.max(deepest, cell.level + 1), 0)
  return { columns, byId: new Map(columns.map((column) => [column.id, column])), width, pinned, header, levels }
}
