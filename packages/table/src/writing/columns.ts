import type { ItemModel } from 'rowan-grid/model'
import { columnIds, DRAWN_ONLY, descendants, displayText } from '#model'
import type { ExportOptions } from './options.ts'

/** One header. Columns under the same header share the object. */
export interface Heading {
  text: string
}

export interface ExportColumn {
  /** In the model. */
  index: number
  id: string
  /** Its headers, the outermost first. */
  path: Heading[]
}

export interface HeaderCell {
  text: string
  column: number
  columnSpan: number
  rowSpan: number
}

export function exportColumns<N>(model: ItemModel<N>, options: Omit<ExportOptions<N>, 'format'>): ExportColumn[] {
  const paths = nestedPaths(model)
  const all = columnIds(model).map((id, index) => {
    const path = paths[index] ?? [{ text: String(model.headerData(index, 'display') ?? '') }]
    return { index, id, path }
  })
  const byId = new Map(all.map((column) => [column.id, column]))
  const chosen =
    options.columns?.map((id) => byId.get(id) ?? unknownColumn(id, all)) ??
    all.filter(({ index }) => !model.headerData(index, 'spanOnly') && !model.headerData(index, DRAWN_ONLY))
  // A header's own column stands beside those of the headers below it, so it needs a name among them.
  const spanning = new Set(chosen.flatMap(({ path }) => path.slice(0, -1)))
  return chosen.map((column) =>
    spanning.has(column.path.at(-1) as Heading)
      ? { ...column, path: [...column.path, { text: options.labels?.total ?? 'Total' }] }
      : column,
  )
}

function unknownColumn(id: string, all: ExportColumn[]): never {
  const known = all.slice(0, 20).map((column) => JSON.stringify(column.id))
  throw new Error(`There is no column "${id}" to export. The model has ${known.join(', ')}.`)
}

/** By column; none for column 0, which the tree does not head. */
function nestedPaths<N>(model: ItemModel<N>): (Heading[] | undefined)[] {
  const { columnTree: tree } = model
  if (!tree) return []
  const paths = new Map<unknown, Heading[]>()
  // A top header that is a summary is the total of all. It heads its own columns, but is no part of the others' names.
  const totals = new Set<unknown>()
  for (const node of descendants(tree, null)) {
    const column = paths.size + 1
    const parent = tree.parent(node)
    const isSummary = model.headerData(column, 'summary')
    const isTotal = parent === null && isSummary
    if (isTotal) totals.add(node)
    const above = totals.has(parent) && !isSummary ? undefined : paths.get(parent)
    const own = isTotal && !tree.hasChildren(node) ? model.headerData(column, 'display') : undefined
    paths.set(node, [...(above ?? []), { text: own ?? displayText(tree, node, 0) }])
  }
  return [undefined, ...paths.values()]
}

export function flatHeader({ path }: ExportColumn): string {
  return path.map(({ text }) => text).join(' / ')
}

/** The header as rows of spanning cells. A cell that another one covers is left out. */
export function headerRows(columns: readonly ExportColumn[]): HeaderCell[][] {
  const height = columns.reduce((most, { path }) => Math.max(most, path.length), 1)
  return Array.from({ length: height }, (_, level) => {
    const cells: HeaderCell[] = []
    for (const [column, { path }] of columns.entries()) {
      const heading = path[level]
      const last = cells.at(-1)
      if (!heading) continue
      if (last && columns[column - 1]?.path[level] === heading) last.columnSpan++
      else cells.push({ text: heading.text, column, columnSpan: 1, rowSpan: path[level + 1] ? 1 : height - level })
    }
    return cells
  })
}
