import type { PastedCell } from '../../core/contract/input.ts'

// Reads the cells that spreadsheets put on the clipboard as HTML.

/** A parsed document is inert: it runs no script and loads nothing. */
export function parseHtml(html: string): Document {
  return new DOMParser().parseFromString(html, 'text/html')
}

const MOST_SPANNED = 1000

/** The first table's cells, with an empty one for each place that a merged cell covers. */
export function parseHtmlCells(html: string): PastedCell[][] {
  const document = parseHtml(html)
  for (const hidden of document.querySelectorAll('style, script, comment')) hidden.remove()
  const table = document.querySelector('table')
  // Google Sheets writes a single cell without a table.
  const single = table ? null : document.querySelector('[data-sheets-value], [data-sheets-root]')
  if (single) return [[cellOf(single)]]
  const keepsSpaces = table?.hasAttribute('data-rowan-cells') ?? false
  const rows = [...(table?.rows ?? [])]
  const grid: PastedCell[][] = rows.map(() => [])
  for (const [down, row] of rows.entries()) {
    let across = 0
    for (const cell of row.cells) {
      while (grid[down]?.[across]) across++
      const width = Math.min(Math.max(1, cell.colSpan), MOST_SPANNED)
      for (const cells of grid.slice(down, down + Math.min(Math.max(1, cell.rowSpan), MOST_SPANNED)))
        for (let offset = 0; offset < width; offset++) cells[across + offset] = { text: '' }
      ;(grid[down] as PastedCell[])[across] = cellOf(cell, keepsSpaces)
    }
  }
  return grid.map((cells) => Array.from(cells, (cell = { text: '' }) => cell))
}

function cellOf(cell: Element, keepsSpaces = false): PastedCell {
  const value = sheetsValue(cell)
  if (typeof value === 'string') return { text: value }
  // LibreOffice writes the value with its locale's decimal mark, and never with groups.
  const number =
    value ?? Number(cell.getAttribute('sdval')?.replace(',', '.') || cell.getAttribute('x:num') || Number.NaN)
  const text = textOf(cell, keepsSpaces)
  return Number.isFinite(number) ? { text, number } : { text }
}

/** Google Sheets' attribute has the type under `1`, text under `2` and a number under `3`. LibreOffice writes it too. */
function sheetsValue(cell: Element): string | number | undefined {
  const attribute = cell.getAttribute('data-sheets-value')
  try {
    const { 1: type, 2: text, 3: number } = attribute ? JSON.parse(attribute) : {}
    if (type === 2 && typeof text === 'string') return text
    return type === 3 && typeof number === 'number' ? number : undefined
  } catch {
    return undefined
  }
}

const BREAK = '\0'

/**
 * Returns a cell's text as a browser would show it. Excel wraps the lines of its HTML, and writes real spaces as
 * non-breaking ones.
 */
function textOf(cell: Element, keepsSpaces: boolean): string {
  if (cell.firstElementChild) for (const lineBreak of cell.querySelectorAll('br')) lineBreak.replaceWith(BREAK)
  const raw = cell.textContent ?? ''
  if (keepsSpaces) return raw.replaceAll(BREAK, '\n')
  const lines = raw.split(BREAK).map((line) => line.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, ''))
  const text = lines.join('\n').replaceAll('\u00a0', ' ')
  return text.trim() === '' ? '' : text
}
