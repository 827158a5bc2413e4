import writeXlsxFile, { type CellObject, type Feature, type Row } from 'write-excel-file/universal'
import { displayText, isoToSerial } from '#model'
import { progressReporter } from '../reading/progress.ts'
import { type ExportCell, exportCell, isEndAligned } from './cell.ts'
import { headerRows } from './columns.ts'
import { completeFormulas } from './live/cell-xml.ts'
import { grandTotals } from './live/grand-totals.ts'
import { LiveCells } from './live/live-cells.ts'
import type { LiveCell } from './live/totals.ts'
import type { ExportOptions } from './options.ts'
import { isBranch, type Outline } from './outline.ts'

const MOST_ROWS = 1_048_576
const MOST_COLUMNS = 16_384
// The sheet is made as one string, and a string ends at 512 MB.
const MOST_CELLS = 10_000_000
const DEEPEST_OUTLINE = 7
const DEEPEST_INDENT = 15
const WIDTH_SAMPLE = 500
const ROWS_PER_REPORT = 1_000
const LONGEST_TEXT = 32_767
// What XML cannot hold, or would read as an escape. A tab and a line feed are fine.
const UNWRITABLE = /[^\P{Cc}\t\n]|[\ufffd-\uffff]|_(?=x[\dA-Fa-f]{4}_)/gu

export async function xlsxBytes<N>(outline: Outline<N>, options: ExportOptions<N>): Promise<Uint8Array<ArrayBuffer>> {
  const { model, columns, rows } = outline
  const sheet = headerCells(outline)
  const headerHeight = sheet.length
  const totals = options.formulas ? grandTotals(outline, options.labels?.total ?? 'Total') : undefined
  if (
    rows.length + headerHeight + (totals ? 1 : 0) > MOST_ROWS ||
    columns.length > MOST_COLUMNS ||
    rows.length * columns.length > MOST_CELLS
  ) {
    const size = `${rows.length.toLocaleString('en-US')} rows by ${columns.length.toLocaleString('en-US')} columns`
    throw new Error(`XLSX holds 1,048,576 rows, 16,384 columns and 10,000,000 cells, but this is ${size}. Use CSV.`)
  }
  const progress = progressReporter({ signal: options.signal })
  const live = options.formulas ? new LiveCells(outline, headerHeight, totals) : undefined
  const formulas: LiveCell[] = []
  const bodyCell = (given: ExportCell, code: () => string | undefined, row: number, column: number): CellObject => {
    const cell = plainCell(given, code, row)
    const { formula, value = null } = live?.at(row, column) ?? {}
    if (formula === undefined) return /number|boolean/.test(typeof value) ? { ...cell, value: value as number } : cell
    return { type: 'Formula', value: String(formulas.push({ formula, value }) - 1), format: cell.format ?? code() }
  }
  for (const [row, { node, depth }] of rows.entries()) {
    const isBold = isBranch(outline, row) || model.data(node, 0, 'font')?.bold
    const cells = columns.map(({ index }, column) => {
      const code = (): string | undefined =>
        model.data(node, index, 'formatCode') ?? model.headerData(index, 'formatCode')
      const cell = bodyCell(exportCell(model, node, index), code, row, column)
      if (isBold) cell.fontWeight = 'bold'
      if (column === 0 && depth > 0) Object.assign(cell, { align: 'left', indent: Math.min(depth, DEEPEST_INDENT) })
      return cell
    })
    sheet.push(cells)
    if (row % ROWS_PER_REPORT === 0) await progress(0)
  }
  const totalCells = totals?.map((total, column): CellObject => {
    const code = (): string | undefined => model.headerData(columns[column]?.index as number, 'formatCode')
    return { ...bodyCell(total, code, rows.length, column), fontWeight: 'bold', topBorderStyle: 'thin' }
  })
  if (totalCells) sheet.push(totalCells)
  const layout = {
    sheet: sheetName(options.title),
    columns: columnWidths(outline, totals !== undefined),
    stickyRowsCount: headerHeight,
    stickyColumnsCount: columns.length > 1 ? 1 : undefined,
  }
  const features = [rowOutline(outline, headerHeight), formulaValues(formulas)]
  const blob = await writeXlsxFile(sheet, layout, { features }).toBlob()
  options.signal?.throwIfAborted()
  return new Uint8Array(await blob.arrayBuffer())
}

function headerCells<N>({ model, columns, rows }: Outline<N>): Row[] {
  const sample = rows.slice(0, 50)
  const atEnd = columns.map(({ index }) => sample.some(({ node }) => isEndAligned(model, node, index)))
  return headerRows(columns).map((cells) => {
    const row: Row = columns.map(() => null)
    for (const { text, column, columnSpan, rowSpan } of cells) {
      row[column] = {
        value: cellText(text, 0),
        columnSpan,
        rowSpan,
        fontWeight: 'bold',
        backgroundColor: '#F2F2F2',
        align: columnSpan > 1 ? 'center' : atEnd[column] ? 'right' : 'left',
      }
    }
    return row
  })
}

function plainCell(cell: ExportCell, formatCode: () => string | undefined, row: number): CellObject {
  if (cell.type === 'boolean') return { value: cell.value }
  const value = cell.type === 'date' ? (isoToSerial(cell.value) ?? cell.value) : cell.value
  if (typeof value === 'string') return { value: cellText(value, row) }
  const format = formatCode()
  if (cell.type === 'number') return { value, format }
  return { value, format: format ?? (cell.value.length > 10 ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd') }
}

function cellText(text: string, row: number): string {
  if (text.length > LONGEST_TEXT) {
    throw new Error(`Row ${row + 1} has a text of more than 32,767 characters, which XLSX cannot hold. Use CSV.`)
  }
  // write-excel-file looks texts up in a plain object, where it would find `constructor`. It drops the NUL on writing.
  if (text in Object.prototype) return `\0${text}`
  return escaped(text)
}

function escaped(text: string): string {
  return text.replace(UNWRITABLE, (found) => `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`)
}

/** In characters. A number that does not fit would show as ###, so the last rows, where totals are, count too. */
function columnWidths<N>({ model, columns, rows }: Outline<N>, hasTotals: boolean): { width: number }[] {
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
    return { width: Math.min(60, Math.ceil(width * 1.1) + 2) }
  })
}

function sheetName(title = ''): string {
  const name = title.replace(/[\\/?*[\]:\p{Cc}]/gu, ' ').slice(0, 31)
  return name.replace(/^[\s']+|[\s']+$/g, '') || 'Sheet1'
}

/** Groups the rows, with each branch's own row above its children. */
function rowOutline<N>({ rows, depth }: Outline<N>, headerHeight: number): Feature<Blob> {
  if (depth === 0) return {}
  const deepest = Math.min(depth, DEEPEST_OUTLINE)
  return {
    files: {
      transform: {
        'xl/worksheets/sheet{id}.xml': {
          transformElementAttributes(tag, attributes) {
            const level = tag === 'row' && rows[Number(attributes.r) - 1 - headerHeight]?.depth
            return level ? { ...attributes, outlineLevel: Math.min(level, deepest) } : attributes
          },
          transform: (xml) =>
            xml
              .replace(/<worksheet[^>]*>/, '$&<sheetPr><outlinePr summaryBelow="0"/></sheetPr>')
              .replace('<cols>', `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${deepest}"/>$&`),
        },
      },
    },
  }
}

function formulaValues(formulas: readonly LiveCell[]): Feature<Blob> {
  if (formulas.length === 0) return {}
  const transform = (xml: string): string => completeFormulas(xml, formulas, escaped)
  return { files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform } } } }
}
