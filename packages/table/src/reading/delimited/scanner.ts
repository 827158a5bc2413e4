const QUOTE = 0x22
const SPACE = 0x20
const CR = 0x0d
const LF = 0x0a

/** A quote that opens a cell and does not close it. */
export interface QuoteFault {
  line: number
  /** The cell's position in its row. */
  cell: number
  /** Where a quote comes next, with more text after it. Absent when none does. */
  strayLine?: number
}

/**
 * Splits delimited text into rows. Beyond RFC 4180 it takes any mix of line ends, padding around quotes, and quotes
 * that are part of an unquoted cell; and it counts lines, which every message needs.
 */
export class Scanner {
  offset = 0
  /** The line on which the next row starts. */
  line: number
  /** Set when `next` has stopped short of the end. */
  fault: QuoteFault | undefined
  /** The number of cells that started with a quote and ended without one. */
  strays = 0
  private readonly text: string
  private readonly delimiter: number

  /** With `''` as the delimiter, each line is one cell. */
  constructor(text: string, delimiter: string, firstLine = 1) {
    this.text = text
    this.delimiter = delimiter === '' ? -1 : delimiter.charCodeAt(0)
    this.line = firstLine
  }

  /** The next row's cells. It stops after `most` of them. */
  next(most = Number.POSITIVE_INFINITY): string[] | undefined {
    const { text } = this
    if (this.offset >= text.length) return undefined
    const cells: string[] = []
    let end: number
    do {
      this.offset = this.skipSpaces(this.offset)
      const cell = text.charCodeAt(this.offset) === QUOTE ? this.quoted(cells.length) : this.bare()
      if (cell === undefined) return undefined
      cells.push(cell)
      end = text.charCodeAt(this.offset++)
    } while (end === this.delimiter && cells.length < most)
    if (end === CR && text.charCodeAt(this.offset) === LF) this.offset++
    this.line++
    return cells
  }

  private bare(): string {
    const start = this.offset
    let end = start
    while (!this.endsCell(end)) end++
    this.offset = end
    return this.text.slice(start, end).trimEnd()
  }

  private quoted(cell: number): string | undefined {
    const { text } = this
    let close = text.indexOf('"', this.offset + 1)
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2)
    if (close < 0) {
      this.fault = { line: this.line, cell }
      return undefined
    }
    const content = text.slice(this.offset + 1, close)
    const breaks = content.match(/\r\n?|\n/g)?.length ?? 0
    const after = this.skipSpaces(close + 1)
    if (this.endsCell(after)) {
      this.offset = after
      this.line += breaks
      return content.replaceAll('""', '"')
    }
    // As in `"Big" Ben`: the quotes are the cell's own. Not so if they enclose what would end it.
    const { offset, line } = this
    const bare = this.bare()
    this.strays++
    if (this.offset > close) return bare
    this.offset = offset
    this.fault = { line, cell, strayLine: line + breaks }
    return undefined
  }

  private endsCell(offset: number): boolean {
    if (offset >= this.text.length) return true
    const code = this.text.charCodeAt(offset)
    return code === this.delimiter || code === LF || code === CR
  }

  private skipSpaces(from: number): number {
    let offset = from
    if (this.delimiter !== SPACE) while (this.text.charCodeAt(offset) === SPACE) offset++
    return offset
  }
}
