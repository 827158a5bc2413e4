import type { RowCopy } from 'rowan-grid/model'
import { escapeHtml, guardFormula } from '#model'
import { parseHtml } from './html-cells.ts'

/** Whole rows travel in this attribute of the table, as JSON: `{ version, rows }`, flat, each row with its parent's position. */
const ROWS = 'data-rowan-rows'

interface StoredRow extends Omit<RowCopy, 'children'> {
  parent: number
}

function flatten(copies: readonly RowCopy[]): StoredRow[] {
  const queue = copies.map((copy) => ({ copy, parent: -1 }))
  for (const [parent, { copy }] of queue.entries())
    for (const child of copy.children) queue.push({ copy: child, parent })
  return queue.map(({ copy: { cells, content }, parent }) => ({ cells, content, parent }))
}

function rowsAttribute(copies: readonly RowCopy[]): string {
  try {
    return ` ${ROWS}="${escapeHtml(JSON.stringify({ version: 1, rows: flatten(copies) }))}"`
  } catch {
    // Items that JSON cannot hold still copy as cells, and as rows within this page.
    return ''
  }
}

/** A cell as it is copied. */
export interface CopiedCell {
  text: string
  /** Whether a spreadsheet is to keep it as text, whatever it looks like. */
  isText: boolean
}

// Matches text that a spreadsheet may read as a number, date, boolean, error or formula, or whose apostrophe it may
// strip.
const CONVERTIBLE =
  /\d|^\s*['=+\-@#＝＋－＠]|^[\t\r]|^\s*(?:true|false|wahr|falsch|vrai|faux|verdade[i]?ro|falso|vero|(?:on)?waar)\s*$/i

/** The cell as it is written in the clipboard's plain text. */
export function guardedText({ text, isText }: CopiedCell): string {
  return isText || /^[=@]|^[+-]\D/.test(text) ? guardFormula(text) : text
}

function cellHtml(cell: CopiedCell): string {
  const { text, isText } = cell
  const content = escapeHtml(text).replace(/\r?\n/g, '<br style="mso-data-placement:same-cell">')
  if (guardedText(cell) === text && !(isText && (CONVERTIBLE.test(text) || text.includes('\r'))))
    return `<td>${content}</td>`
  // These attributes make Excel, LibreOffice and Google Sheets keep the cell as text. An apostrophe would stay in it.
  const value = escapeHtml(JSON.stringify({ 1: 2, 2: cell.text }))
  return `<td style="mso-number-format:'\\@'" sdnum="1033;0;@" data-sheets-value="${value}">${content}</td>`
}

export function formatHtml(rows: readonly (readonly CopiedCell[])[], copies: readonly RowCopy[] | undefined): string {
  const body = rows.map((cells) => `<tr>${cells.map(cellHtml).join('')}</tr>`).join('')
  return `<meta charset="utf-8"><table data-rowan-cells${copies ? rowsAttribute(copies) : ''}>${body}</table>`
}

/** The whole rows in what a grid copied; `undefined` for any other HTML, damaged rows included. */
export function parseHtmlRows(html: string): RowCopy[] | undefined {
  if (!html.includes(ROWS)) return undefined
  try {
    const { version, rows } = JSON.parse(parseHtml(html).querySelector('table')?.getAttribute(ROWS) ?? '') as {
      version: number
      rows: StoredRow[]
    }
    const top: RowCopy[] = []
    const all: RowCopy[] = []
    for (const { cells, content, parent } of rows) {
      const copy = { cells: { ...cells }, content, children: [] }
      ;(parent < 0 ? top : (all[parent] as RowCopy).children).push(copy)
      all.push(copy)
    }
    return version === 1 && top.length > 0 ? top : undefined
  } catch {
    return undefined
  }
}
