import { guardFormula } from '#model'
import { type ExportCell, exportCell } from './cell.ts'
import { flatHeader } from './columns.ts'
import type { ExportOptions } from './options.ts'
import type { Outline } from './outline.ts'

/** One header row, so that any program can read it. A tree gets its depths, from 1, as the first column. */
export function* csvParts<N>(
  { model, columns, rows, depth }: Outline<N>,
  { labels }: ExportOptions<N>,
): Generator<string> {
  const names = columns.map(flatHeader)
  if (depth > 0) names.unshift(labels?.level ?? 'Level')
  // Without the byte order mark, Excel does not take the file for UTF-8.
  yield `\ufeff${names.map(textField).join(',')}\r\n`
  for (const row of rows) {
    const fields = columns.map(({ index }) => field(exportCell(model, row.node, index))).join(',')
    yield depth > 0 ? `${row.depth + 1},${fields}\r\n` : `${fields || '""'}\r\n`
  }
}

function field(cell: ExportCell): string {
  if (cell.type === 'number') return numberField(cell.value)
  return cell.type === 'text' ? textField(cell.value) : String(cell.value)
}

/** 2.3600000000000003 is written as 2.36, but a number that needs all its digits keeps them. */
function numberField(value: number): string {
  if (Number.isInteger(value)) return String(value)
  const short = Number(value.toPrecision(12))
  return String(short === Number(value.toPrecision(15)) ? short : value)
}

function textField(text: string): string {
  const guarded = guardFormula(text)
  // Spreadsheets in other locales split at semicolons or tabs.
  return /[",;|\t\r\n]|^\s|\s$/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded
}
