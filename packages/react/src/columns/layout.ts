import type { ColumnType } from 'rowan-grid/model'
import type { GridProps } from '../grid/grid.ts'
import type { ColumnLook, GridNode, ModelColumn } from '../grid/props.ts'
import { type Heading, headingRank, readHeadings } from './header-tree.ts'
import { entryOf, type GridView } from './view.ts'

export const LEAST_WIDTH = 40

const WIDTHS: Record<ColumnType, number> = { text: 160, number: 112, date: 124, boolean: 96, choice: 132, rating: 112 }
const TREE_WIDTH = 220

/** A column that is not hidden. */
export interface ShownColumn {
  id: string
  /** Its number in the model. */
  number: number
  /** Its place among the shown columns. */
  place: number
  label: string
  /** Its distance from the first column's start, before any `flex`. */
  offset: number
  width: number
  flex: number
  pinned: 'start' | 'end' | undefined
  align: string | undefined
  type: ColumnType | undefined
  look: ColumnLook<GridNode>
}

export interface HeaderCell {
  key: string
  label: string
  /** The column that it heads; absent when it only spans others. */
  column?: ShownColumn
  /** Present when it opens and closes. */
  heading?: Heading
  /** The places of the first and last columns below it. */
  first: number
  last: number
  level: number
}

export interface Layout {
  columns: ShownColumn[]
  byId: Map<string, ShownColumn>
  width: number
  /** The widths of the columns pinned at each side. */
  pinned: { start: number; end: number }
  /** In reading order: a spanning cell comes before those below it. */
  header: HeaderCell[]
  levels: number
}

export function lookId(look: ModelColumn<GridNode>): string {
  return (look as { id?: string }).id ?? (look as { field: string }).field
}

/** Puts the columns that `order` names in that order. The rest keep their places. */
function ordered(columns: ShownColumn[], order: readonly string[]): ShownColumn[] {
  const ranks = new Map(order.map((id, rank) => [id, rank]))
  const named = columns
    .filter(({ id }) => ranks.has(id))
    .sort((a, b) => (ranks.get(a.id) as number) - (ranks.get(b.id) as number))
  let next = 0
  return columns.map((column) => (ranks.has(column.id) ? (named[next++] as ShownColumn) : column))
}

function headerCells(
  columns: readonly ShownColumn[],
  headings: readonly (Heading | undefined)[],
  total: string,
): HeaderCell[] {
  const cells: HeaderCell[] = []
  const spans = new Map<Heading, HeaderCell>()
  const spanned = new Set<Heading>()
  for (const { number } of columns)
    for (let above = headings[number]?.above; above && !spanned.has(above); above = above.above) spanned.add(above)
  for (const column of columns) {
    const { place } = column
    const heading = headings[column.number]
    const spanning = heading !== undefined && spanned.has(heading)
    const chain: Heading[] = []
    for (let above = spanning ? heading : heading?.above; above; above = above.above) chain.push(above)
    for (const [level, above] of chain.reverse().entries()) {
      let span = spans.get(above)
      if (!span) {
        span = {
          key: `span ${above.column}`,
          label: above.label,
          heading: above.open === undefined ? undefined : above,
          first: place,
          last: place,
          level,
        }
        spans.set(above, span)
        cells.push(span)
      }
      span.last = place
    }
    cells.push({
      key: `column ${column.id}`,
      label: spanning ? total : (heading?.label ?? column.label),
      column,
      heading: !spanning && heading?.open !== undefined ? heading : undefined,
      first: place,
      last: place,
      level: chain.length,
    })
  }
  return cells
}

/** `pinLimit` is the most that a pinned column may take of a narrow screen, unless somebody has sized it. There, only the start is pinned. */
export function layOut(props: GridProps, view: GridView, total: string, pinLimit: number): Layout {
  const { model, defaultColumn } = props
  const tree = props.kind === 'tree'
  const looks = new Map((props.columns ?? []).map((look) => [lookId(look), look]))
  const hidden = new Set(view.hidden)
  const headings = tree ? [] : readHeadings(model, new Set(view.collapsed))
  const anyFlex = props.columns?.some((look) => look.flex !== undefined)
  let columns: ShownColumn[] = []
  for (let number = 0; number < (tree ? 1 : model.columnCount()); number++) {
    if (headings[number]?.ownColumn === false) continue
    const id = model.columnId(number)
    if (number > 0 && hidden.has(id)) continue
    const look = { ...defaultColumn, ...looks.get(id) }
    const type = model.headerData(number, 'type')
    const header = props.plain ? undefined : looks.get(id)?.header
    const side = headings[number] ? undefined : (entryOf(view.pinned, id) ?? look.pinned)
    const sized = tree ? undefined : entryOf(view.widths, id)
    const width = tree ? 0 : (look.width ?? (number === 0 ? TREE_WIDTH : (WIDTHS[type ?? 'text'] ?? WIDTHS.text)))
    columns.push({
      id,
      number,
      place: 0,
      label: header ?? model.headerData(number, 'display') ?? id,
      offset: 0,
      width: sized ?? (side ? Math.min(width, pinLimit) : width),
      flex: tree ? 1 : sized ? 0 : (look.flex ?? Number(number === 0 && !anyFlex && look.width === undefined)),
      pinned:
        side === true ? 'start' : side === 'end' && pinLimit < Number.POSITIVE_INFINITY ? undefined : side || undefined,
      align: model.headerData(number, 'align'),
      type,
      look,
    })
  }
  if (model.columnTree) columns.sort((a, b) => headingRank(headings[a.number]) - headingRank(headings[b.number]))
  else if (view.order) columns = ordered(columns, view.order)
  columns = (['start', undefined, 'end'] as const).flatMap((side) => columns.filter((column) => column.pinned === side))
  let width = 0
  const pinned = { start: 0, end: 0 }
  for (const [place, column] of columns.entries()) {
    column.place = place
    column.offset = width
    width += column.width
    if (column.pinned) pinned[column.pinned] += column.width
  }
  const header = tree || props.bare ? [] : headerCells(columns, headings, total)
  const levels = header.reduce((deepest, cell) => Math.max(deepest, cell.level + 1), 0)
  return { columns, byId: new Map(columns.map((column) => [column.id, column])), width, pinned, header, levels }
}
