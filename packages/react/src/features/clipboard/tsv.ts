/** Rows of cells as spreadsheets put them on the clipboard. */
export function formatTsv(rows: readonly (readonly string[])[]): string {
  const quoted = (cell: string): string => (/[\t\r\n]|^"/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)
  const lines = rows.map((cells) => cells.map(quoted).join('\t'))
  // A reader drops a final line end, so an empty last row needs an extra one.
  return lines.join('\r\n') + (lines.at(-1) === '' ? '\r\n' : '')
}

const BARE = /[^\t\r\n]*/y

/**
 * Returns the end of the quoted cell at `start`, or -1 if it is not one. Spreadsheets do not quote a cell just because
 * it starts with a quote.
 */
function quotedEnd(text: string, start: number): number {
  if (text[start] !== '"') return -1
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 2)) {
    const next = text[quote + 1] ?? '\n'
    if (next !== '"') return '\t\r\n'.includes(next) ? quote + 1 : -1
  }
  return -1
}

export function parseTsv(input: string): string[][] {
  const text = input.replace(/^\ufeff/, '')
  const rows: string[][] = []
  let cells: string[] = []
  for (let at = 0; at < text.length || cells.length > 0; at++) {
    const end = quotedEnd(text, at)
    BARE.lastIndex = at
    const raw = end < 0 ? (BARE.exec(text)?.[0] ?? '') : text.slice(at, end)
    cells.push(end < 0 ? raw : raw.slice(1, -1).replaceAll('""', '"'))
    at += raw.length
    if (text[at] === '\t') continue
    if (text[at] === '\r' && text[at + 1] === '\n') at++
    rows.push(cells)
    cells = []
  }
  return rows
}
