import type { ItemModel } from 'rowan-grid/model'
import { displayText } from '#model'
import { headerRows, isEndAligned, outlineOf } from '#table'
import { pad, printable, widthOf } from '../shell/terminal.ts'

const GAP = '  '

/** A model as an indented tree with aligned columns, under its nested headers. */
export async function textTable<N>(model: ItemModel<N>): Promise<string> {
  const { columns, rows } = await outlineOf(model, {})
  const body = rows.map(({ node, depth }) =>
    columns.map(({ index }) => (index === 0 ? '  '.repeat(depth) : '') + printable(displayText(model, node, index))),
  )
  const atEnd = columns.map(({ index }) => rows.some(({ node }) => isEndAligned(model, node, index)))
  const widths = columns.map((_, column) => body.reduce((most, row) => Math.max(most, widthOf(row[column] ?? '')), 0))
  const spanWidth = (column: number, span: number): number =>
    widths.slice(column, column + span).reduce((sum, width) => sum + width + GAP.length, -GAP.length)

  const header = headerRows(columns)
  for (const { text, column, columnSpan } of header.toReversed().flat()) {
    const lacking = widthOf(printable(text)) - spanWidth(column, columnSpan)
    if (lacking > 0) widths[column] = (widths[column] as number) + lacking
  }
  const headerLines = header.map(() => widths.map((width): string | undefined => ' '.repeat(width)))
  for (const [level, cells] of header.entries()) {
    for (const { text, column, columnSpan, rowSpan } of cells) {
      const line = headerLines[level + rowSpan - 1] as (string | undefined)[]
      const width = spanWidth(column, columnSpan)
      line.fill(undefined, column, column + columnSpan)
      line[column] = columnSpan > 1 ? ruled(printable(text), width) : pad(printable(text), width, atEnd[column])
    }
  }
  const lines = [
    ...headerLines.map((line) => line.filter((cell) => cell !== undefined)),
    widths.map((width) => '─'.repeat(width)),
  ].concat(body.map((row) => row.map((text, column) => pad(text, widths[column] as number, atEnd[column]))))
  return lines.map((cells) => `${cells.join(GAP).trimEnd()}\n`).join('')
}

/** A header over several columns, with a rule that shows how far it reaches. */
function ruled(text: string, width: number): string {
  const rest = width - widthOf(text)
  return rest > 0 ? `${text} ${'─'.repeat(rest - 1)}` : text
}
