/** A line that is not blank, cut where its indentation ends. */
export interface Line {
  indent: string
  text: string
}

/**
 * Splits each line into cells. Qt's files align their columns with runs of tabs, while in text from a spreadsheet each
 * tab starts a cell, even an empty one. The text is taken for a spreadsheet's if all lines have as many tabs, or if no
 * line has more than the line with the most cells needs.
 */
export function cellsOf(lines: readonly Line[]): string[][] {
  const rows = lines.map(({ text }) => text.split('\t').map((cell) => cell.trim()))
  const filled = rows.map((cells) => cells.filter(Boolean))
  const leads = lines.map(({ indent }) => indent.split('\t').length - 1)
  const most = (numbers: number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0)
  const fullest = most(filled.map(({ length }) => length))
  const widths = rows.map(({ length }, line) => length + (leads[line] as number))
  const isAligned = filled.every(({ length }, line) => length === fullest && rows[line]?.at(-1) !== '')
  if (!isAligned && widths.every((width) => width === widths[0])) {
    // In a spreadsheet an outline takes a column for each level, and its other cells stand to the right of them all.
    const deepest = most(leads)
    const unused = (cells: string[], line: number): string[] => cells.slice(1, 1 + deepest - (leads[line] as number))
    const isStepped = rows.every((cells, line) => !unused(cells, line).some(Boolean))
    return rows.map((cells, line) => trimEnd(isStepped ? cells.toSpliced(1, unused(cells, line).length) : cells))
  }
  const trimmed = rows.map(trimEnd)
  return trimmed.every(({ length }) => length <= fullest) ? trimmed : filled
}

function trimEnd(cells: string[]): string[] {
  return cells.slice(0, cells.findLastIndex(Boolean) + 1)
}
