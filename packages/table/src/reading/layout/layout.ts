import { counted } from '#model'
import type { ReadOptions, TableNote } from '../../table/read-options.ts'
import { GridColumn, type Source, trimmed } from '../grid.ts'
import { capitalized, ReadError } from '../read-error.ts'
import { count, filterRows, findIndex, type Steps, some } from '../steps.ts'
import { withoutTotals } from '../totals/total-rows.ts'
import { findEnd } from './footer.ts'
import { findTop, type Top } from './header.ts'
import { noteOtherHeader } from './header-notes.ts'
import { headerNames, makeUnique, tidyName } from './names.ts'
import type { Row } from './rows.ts'

/** Where in a grid the table lies. */
export interface Layout {
  columns: { name: string; position: number; cells: GridColumn }[]
  /** The grid's rows that are data. */
  rows: Int32Array
}

export function* findLayout(source: Source, options: ReadOptions, notes: TableNote[]): Steps<Layout> {
  const { grid } = source
  if (grid.rowCount === 0 && !source.names) {
    throw new ReadError(`the ${source.workbook ? 'sheet' : 'file'} is empty.`, { sheet: source.workbook?.sheet })
  }
  const top: Top = source.names ? { start: 0 } : findTop(source, options.headerRow, notes)
  const names = source.names?.map(tidyName) ?? headerNames(top)
  const notesAbove = notes.length
  let end = grid.rowCount
  if (options.lastRow !== undefined) end = Math.max(top.start, grid.rowAt(options.lastRow + 1))
  else if (!source.names) end = findEnd(source, top.start, top.header?.filled ?? grid.columns.length, notes)
  noteOtherHeader(source, top, end, options, notes)

  const body = yield* dataRows(source, top, end, notes)
  fillMerges(source, top.start, end, notes)
  const { rows, notes: totalNotes } = yield* withoutTotals(source, body, options)
  if (rows !== body) keepTotalsOut(notes, options)
  notes.splice(notesAbove, 0, ...totalNotes)
  if (source.text) yield* noteRaggedRows(source, source.text.widths, top, rows, notes)
  const columns: Layout['columns'] = []
  for (const [position, cells = new GridColumn()] of grid.columns.entries()) {
    const name = names[position] ?? ''
    if (name !== '' || (cells.pool.length > 1 && (yield* some(rows, (row) => cells.code(row) !== 0))))
      columns.push({ name, position, cells })
  }
  makeUnique(columns, Boolean(top.header ?? source.names), notes)
  return { columns, rows }
}

/** `lastRow` alone keeps all above it, so a choice that sets it must also keep the total rows out. */
function keepTotalsOut(notes: readonly TableNote[], { totalRows = 'auto' }: ReadOptions): void {
  for (const { options } of notes.flatMap(({ choices = [] }) => choices))
    if (options.lastRow !== undefined) options.totalRows = totalRows
}

/** Leaves out the header where it comes again, as it does in files that were joined or paged. */
function* dataRows({ grid, unit }: Source, { header, start }: Top, end: number, notes: TableNote[]): Steps<Int32Array> {
  const all = new Int32Array(end - start)
  for (let row = start; row < end; row++) all[row - start] = row
  if (!header || header.filled < 2) return all
  const isHeader = (row: number): boolean =>
    header.cells.every((cell, column) => trimmed(grid.columns[column]?.cell(row) ?? '') === cell)
  const first = all[yield* findIndex(all, isHeader)]
  if (first === undefined) return all
  const rows = yield* filterRows(all, (row) => !isHeader(row))
  const what = counted(all.length - rows.length, 'repeat')
  notes.push({ kind: 'skip', message: `Left out ${what} of the header, first on ${unit} ${grid.line(first)}.` })
  return rows
}

function* noteRaggedRows(
  { grid }: Source,
  widths: number[],
  top: Top,
  rows: Int32Array,
  notes: TableNote[],
): Steps<void> {
  const { header } = top
  const width = widths[header?.index ?? top.start] as number
  const named = header ? lastFilled(header) + 1 : width
  // An empty cell at the end counts only where it is the exception, for then a cell before it was split.
  const fullRows = yield* count(rows, (row) => widths[row] === width)
  const isLong = (row: number): boolean =>
    (widths[row] as number) > width &&
    (fullRows * 2 > rows.length || grid.columns.some((cells, column) => column >= width && cells?.code(row)))
  const report = (ragged: Int32Array, advice: string): void => {
    const [first] = ragged
    if (first === undefined) return
    const others = ragged.length > 1 ? `, like ${counted(ragged.length - 1, 'more line')}` : ''
    const has = `line ${grid.line(first)} has ${counted(widths[first] as number, 'cell')} instead of ${width}${others}`
    notes.push({ kind: 'guess', message: `${capitalized(has)}. ${advice}` })
  }
  report(
    yield* filterRows(rows, isLong),
    'If a cell holds the delimiter, put it in quotes: the cells after it are out of place.',
  )
  report(
    yield* filterRows(rows, (row) => (widths[row] as number) < named),
    'The missing cells were taken to be the last ones, and are blank.',
  )
}

function lastFilled(row: Row): number {
  return row.cells.findLastIndex((cell) => cell !== '')
}

/** A label merged over several rows belongs to each of them. A number would be counted again, so it is not copied. */
function fillMerges({ grid, workbook }: Source, start: number, end: number, notes: TableNote[]): void {
  let filled = 0
  for (const { column, firstLine, lastLine } of workbook?.merges ?? []) {
    const first = grid.rowAt(firstLine)
    const cells = grid.columns[column]
    const label = cells?.cell(first)
    if (!cells || !label || grid.lines[first] !== firstLine || first < start || first >= end) continue
    if (typeof label === 'number' && cells !== grid.columns.find(Boolean)) continue
    for (let row = first + 1; row < end && grid.line(row) <= lastLine && !cells.code(row); row++) cells.set(row, label)
    filled++
  }
  if (filled > 0)
    notes.push({ kind: 'change', message: `Repeated ${counted(filled, 'merged label')} in each row spanned.` })
}
