import { unguardFormula } from '#model'
import type { PastedCell } from '../../core/contract/input.ts'
import { parseHtmlCells } from './html-cells.ts'
import { parseTsv } from './tsv.ts'

/** The clipboard's plain text and HTML. */
export interface Clip {
  text: string
  html: string
}

const FROM_SPREADSHEET = /schemas-microsoft-com:office:excel|data-sheets-|google-sheets-html|content="LibreOffice/
// Parsing more HTML than this would freeze the page for seconds.
const LONGEST_HTML = 20_000_000

/**
 * Whether two texts differ only in whitespace, and the plain one has kept its line breaks. LibreOffice replaces them
 * with spaces.
 */
function hasSameLines(plain: string, fromHtml: string): boolean {
  const keepsBreaks = plain.includes('\n') || !fromHtml.includes('\n')
  return keepsBreaks && plain.replace(/\s/g, '') === fromHtml.replace(/\s/g, '')
}

/**
 * Reads the cells on the clipboard. Plain text is ambiguous about quotes, and has no raw values for numbers, so the
 * HTML table is preferred if it has the same content. The exact spaces are still taken from the text.
 */
export function pastedCells({ text, html }: Clip): PastedCell[][] {
  const plain = parseTsv(text)
  const guarded = (): PastedCell[][] => plain.map((cells) => cells.map((cell) => ({ text: unguardFormula(cell) })))
  const mayHaveCells = /<table|data-sheets-/i.test(html) && (!text || html.length <= LONGEST_HTML)
  const table = mayHaveCells ? parseHtmlCells(html) : []
  if (table.length === 0) return guarded()
  if (html.includes('data-rowan-cells')) return table

  const letters = (content: string): string => content.replace(/[\s"]/g, '')
  const isSame = (): boolean =>
    letters(table.flatMap((cells) => cells.map((cell) => cell.text)).join('')) === letters(text)
  const isSpreadsheet = FROM_SPREADSHEET.test(html)
  // Any other page's table may be only a part of what was selected.
  if (text && !isSpreadsheet && !isSame()) return guarded()
  const fits = plain.length === table.length && plain.every((cells, row) => cells.length === table[row]?.length)
  return table.map((cells, row) =>
    cells.map((cell, column) => {
      const other = fits ? (plain[row]?.[column] as string) : undefined
      // Excel's HTML has #### for a number that is too wide for its column.
      const isBetter = other !== undefined && (hasSameLines(other, cell.text) || /^#+$/.test(cell.text))
      const best = isBetter ? other : cell.text
      return { ...cell, text: isSpreadsheet ? best : unguardFormula(best) }
    }),
  )
}
