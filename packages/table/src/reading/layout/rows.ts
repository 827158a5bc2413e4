import type { FieldType } from '../../table/column.ts'
import type { Cell, Source } from '../grid.ts'
import { kindOf } from '../typing/cell-kind.ts'

/** A row with what the search for the table's edges asks about it. */
export interface Row {
  index: number
  line: number
  cells: Cell[]
  kinds: (FieldType | undefined)[]
  /** The number of cells that are not empty. */
  filled: number
  /** Whether an empty row stands before it. */
  afterGap: boolean
}

export function isAfterGap({ grid, text }: Source, index: number): boolean {
  return index > 0 && (text ? text.afterGap.has(index) : grid.line(index) > grid.line(index - 1) + 1)
}

export function rowsOf(source: Source, from: number, to: number): Row[] {
  const { grid } = source
  return Array.from({ length: Math.max(0, Math.min(to, grid.rowCount) - from) }, (_, offset) => {
    const index = from + offset
    const cells = grid.row(index)
    return {
      index,
      line: grid.line(index),
      cells,
      kinds: cells.map(kindOf),
      filled: cells.filter((cell) => cell !== '').length,
      afterGap: isAfterGap(source, index),
    }
  })
}

/** For each column, the kind other than text that most of these rows have in it. */
export type Profile = (FieldType | undefined)[]

export function profileOf(rows: readonly Row[]): Profile {
  return (rows[0]?.kinds ?? []).map((_, column) => {
    const kinds = rows.map((row) => row.kinds[column]).filter(Boolean)
    const isMost = (kind: FieldType): boolean => kinds.filter((other) => other === kind).length * 2 > kinds.length
    return (['number', 'date', 'boolean'] as const).find(isMost)
  })
}

/** Whether the row has a number where the others have numbers, or the like. */
export function fits(row: Row, profile: Profile): boolean {
  return profile.some((kind, column) => kind && row.kinds[column] === kind)
}

/** Whether the row has something else where the others have numbers, or the like. */
export function clashes(row: Row, profile: Profile): boolean {
  return profile.some((kind, column) => kind && row.kinds[column] && row.kinds[column] !== kind)
}

export function isWords(row: Row): boolean {
  return row.kinds.every((kind) => kind === undefined || kind === 'text')
}

export function firstText(row: Row): string {
  return String(row.cells.find((cell) => cell !== '') ?? '')
}

/** `line 4`, or `lines 4 to 6`. */
export function span(unit: string, first: number, last: number): string {
  return first === last ? `${unit} ${first}` : `${unit}s ${first} to ${last}`
}
