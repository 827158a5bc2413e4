import { displayText, isoToSerial, memoized } from '#model'
import { progressReporter } from '../reading/progress.ts'
import { type ExportCell, exportCell, isEndAligned } from './cell.ts'
import { type HeaderCell, headerRows } from './columns.ts'
import { grandTotals } from './live/grand-totals.ts'
import { LiveCells } from './live/live-cells.ts'
import type { ExportOptions } from './options.ts'
import { isBranch, type Outline, type OutlineRow } from './outline.ts'
import type { Style } from './workbook/styles.ts'
import { WorkbookWriter } from './workbook/workbook-writer.ts'

const MOST_ROWS = 1_048_576
const MOST_COLUMNS = 16_384
const MOST_CELLS = 10_000_000
const DEEPEST_OUTLINE = 7
const DEEPEST_INDENT = 15
const WIDTH_SAMPLE = 500
const LONGEST_TEXT = 32_767

export async function xlsxBytes<N>(outline: Outline<N>, options: ExportOptions<N>): Promise<Uint8Array<ArrayBuffer>> {
  const { columns, rows } = outline
  const header = headerRows(columns)
  const totals = options.formulas ? grandTotals(outline, options.labels?.total ?? 'Total') : undefined
  if (
    rows.length + header.length + (totals ? 1 : 0) > MOST_ROWS ||
    columns.length > MOST_COLUMNS ||
    rows.length * columns.length > MOST_CELLS
  ) {
    const size = `${rows.length.toLocaleString('en-US')} rows by ${columns.length.toLocaleString('en-US')} columns`
    throw new Error(`XLSX holds 1,048,576 rows, 16,384 columns and 10,000,000 cells, but this is ${size}. Use CSV.`)
  }
  const progress = progressReporter({ signal: options.signal })
  const live = options.formulas ? new LiveCells(outline, header.length, totals) : undefined
  const book = new WorkbookWriter({
    name: sheetName(options.title),
    widths: columnWidths(outline, totals !== undefined),
    frozenRows: header.length,
    frozenColumns: columns.length > 1 ? 1 : 0,
    levels: Math.min(outline.depth, DEEPEST_OUTLINE),
  })
  try {
    writeHeader(book, outline, header)
    const body = new Body(book, outline, live)
    for (let row = 0; row < rows.length; row++) {
      body.writeRow(row)
      if (!book.isFull) continue
      await book.flush()
      await progress(0)
    }
    if (totals) body.writeTotals(totals)
    return await book.finish(progress)
  } catch (error) {
    book.abort()
    throw error
  }
}

function writeHeader<N>(book: WorkbookWriter, { model, columns, rows }: Outline<N>, header: HeaderCell[][]): void {
  const sample = rows.slice(0, 50)
  const atEnd = columns.map(({ index }) => sample.some(({ node }) => isEndAligned(model, node, index)))
  // A cell that a merged one covers has its style.
  const styles: string[] = []
  for (const cells of header) {
    const texts: string[] = []
    book.startRow()
    for (const { text, column, columnSpan, rowSpan } of cells) {
      const align = columnSpan > 1 ? 'center' : atEnd[column] ? 'right' : 'left'
      const style = book.styles.of({ isBold: true, isShaded: true, align })()
      for (let covered = 0; covered < columnSpan; covered++) styles[column + covered] = style
      texts[column] = checkedText(text, 0)
      if (columnSpan > 1 || rowSpan > 1) book.merge(column, columnSpan, rowSpan)
    }
    for (const column of columns.keys()) book.value(column, styles[column] ?? '', texts[column] ?? '')
  }
}

/** Writes the rows below the header. */
class Body<N> {
  readonly #book: WorkbookWriter
  readonly #outline: Outline<N>
  readonly #live: LiveCells<N> | undefined
  /** A date that has no day number stays text. */
  readonly #serialOf = memoized((date: string): number | string => isoToSerial(date) ?? date)
  /** By indent. */
  readonly #plain: Style[]
  readonly #bold: Style[]

  constructor(book: WorkbookWriter, outline: Outline<N>, live: LiveCells<N> | undefined) {
    const byIndent = (isBold: boolean): Style[] =>
      Array.from({ length: DEEPEST_INDENT + 1 }, (_, indent) =>
        book.styles.of(indent > 0 ? { isBold, align: 'left', indent } : { isBold }),
      )
    this.#book = book
    this.#outline = outline
    this.#live = live
    this.#plain = byIndent(false)
    this.#bold = byIndent(true)
  }

  writeRow(row: number): void {
    const { model, columns, rows } = this.#outline
    const { node, depth } = rows[row] as OutlineRow<N>
    const styles = isBranch(this.#outline, row) || model.data(node, 0, 'font')?.bold ? this.#bold : this.#plain
    this.#book.startRow(Math.min(depth, DEEPEST_OUTLINE))
    let column = 0
    for (const { index } of columns) {
      const style = styles[column === 0 ? Math.min(depth, DEEPEST_INDENT) : 0] as Style
      this.#writeCell(exportCell(model, node, index), style, row, column++)
    }
  }

  writeTotals(totals: readonly ExportCell[]): void {
    const style = this.#book.styles.of({ isBold: true, hasLineAbove: true })
    this.#book.startRow()
    for (const [column, total] of totals.entries()) this.#writeCell(total, style, this.#outline.rows.length, column)
  }

  #writeCell(cell: ExportCell, style: Style, row: number, column: number): void {
    const plain = cell.type === 'date' ? this.#serialOf(cell.value) : cell.value
    if (typeof plain === 'string') checkedText(plain, row)
    let format: string | undefined
    if (typeof plain === 'number') {
      format = this.#formatCode(row, column)
      if (cell.type === 'date') format ??= cell.value.length > 10 ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd'
    }
    const live = this.#live?.at(row, column)
    if (live?.formula !== undefined) {
      this.#book.formula(column, style(format ?? this.#formatCode(row, column)), live)
      return
    }
    const result = live?.value
    this.#book.value(column, style(format), typeof result === 'number' || typeof result === 'boolean' ? result : plain)
  }

  #formatCode(row: number, column: number): string | undefined {
    const { model, columns, rows } = this.#outline
    const index = columns[column]?.index as number
    const own = rows[row] && model.data(rows[row].node, index, 'formatCode')
    return own ?? model.headerData(index, 'formatCode') ?? undefined
  }
}

function checkedText(text: string, row: number): string {
  if (text.length <= LONGEST_TEXT) return text
  throw new Error(`Row ${row + 1} has a text of more than 32,767 characters, which XLSX cannot hold. Use CSV.`)
}

/** In characters. A number that does not fit would show as ###, so the last rows, where totals are, count too. */
function columnWidths<N>({ model, columns, rows }: Outline<N>, hasTotals: boolean): number[] {
  const sample = rows.slice(0, WIDTH_SAMPLE).concat(rows.slice(-1))
  return columns.map(({ index, path }, column) => {
    let width = Math.max(
      8,
      path.at(-1)?.text.length ?? 0,
      (hasTotals && model.headerData(index, 'totalText')?.length) || 0,
    )
    for (const { node, depth } of sample) {
      const { type, value } = exportCell(model, node, index)
      const length = Math.max(displayText(model, node, index).length, type === 'date' ? value.length : 0)
      width = Math.max(width, length + (column === 0 ? depth * 2 : 0))
    }
    return Math.min(60, Math.ceil(width * 1.1) + 2)
  })
}

function sheetName(title = ''): string {
  const start = title.slice(0, 31).replace(/[\\/?*[\]:\p{Cc}\p{Cs}]/gu, ' ')
  const name = start.replace(/^[\s']+|[\s']+$/g, '') || 'Sheet1'
  // Excel keeps this name for itself.
  return /^history$/i.test(name) ? `${name} 1` : name
}
