import type { RowCopy } from 'rowan-grid/model'
import { escapeHtml } from '#model'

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

export function formatHtml(rows: readonly (readonly string[])[], copies: readonly RowCopy[] | undefined): string {
  const cell = (text: string): string =>
    `<td>${escapeHtml(text).replace(/\r?\n/g, '<br style="mso-data-placement:same-cell">')}</td>`
  return `<meta charset="utf-8"><table${copies ? rowsAttribute(copies) : ''}>${rows.map((cells) => `<tr>${cells.map(cell).join('')}</tr>`).join('')}</table>`
}

/** A parsed document is inert: it runs no script and loads nothing. */
function tableOf(html: string): HTMLTableElement | null {
  return new DOMParser().parseFromString(html, 'text/html').querySelector('table')
}

export function parseHtmlCells(html: string): string[][] {
  const table = tableOf(html)
  for (const lineBreak of table?.querySelectorAll('br') ?? []) lineBreak.replaceWith('\n')
  return [...(table?.rows ?? [])].map((row) =>
    [...row.cells].flatMap((cell) => [cell.textContent ?? '', ...new Array(Math.max(0, cell.colSpan - 1)).fill('')]),
  )
}

/** The whole rows in what a grid copied; `undefined` for any other HTML, damaged rows included. */
export function parseHtmlRows(html: string): RowCopy[] | undefined {
  if (!html.includes(ROWS)) return undefined
  try {
    const { version, rows } = JSON.parse(tableOf(html)?.getAttribute(ROWS) ?? '') as {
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
