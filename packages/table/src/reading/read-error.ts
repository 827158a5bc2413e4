export interface Place {
  name?: string
  sheet?: string
  /** A text file's line, or a sheet's row. */
  line?: number
  column?: number
}

/** Why a file cannot be read, and where. */
export class ReadError extends Error {
  override readonly name = 'ReadError'
  /** The message without the place. */
  readonly reason: string
  /** In a workbook, the sheet's name. */
  readonly sheet: string | undefined
  /** A text file's line or a sheet's row, counted from 1. */
  readonly line: number | undefined
  /** Counted from 1. */
  readonly column: number | undefined

  /** @internal */
  constructor(reason: string, { name, sheet, line, column }: Place = {}) {
    const row = line && `${sheet === undefined ? 'line' : 'row'} ${line}`
    const place = [name, sheet && `sheet "${sheet}"`, row, column && `column ${column}`].filter(Boolean).join(', ')
    const message = place ? `${place}: ${reason}` : reason
    super(name ? message : capitalized(message))
    this.reason = reason
    this.sheet = sheet
    this.line = line
    this.column = column
  }
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}
