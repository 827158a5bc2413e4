import { quoted } from '../../table/quoted.ts'
import type { TableNote } from '../../table/read-options.ts'
import type { Source } from '../grid.ts'
import { capitalized, ReadError } from '../read-error.ts'
import { clashes, firstText, fits, isWords, profileOf, type Row, rowsOf, span } from './rows.ts'

const DEEPEST_HEADER = 50
const SAMPLE = 12

export interface Top {
  /** Absent when the table has none. */
  header?: Row
  /** The row straight above the header, which may name groups of its columns. */
  groups?: Row
  /** The first row of data. */
  start: number
}

type Choice = NonNullable<TableNote['choices']>[number]

export function headerChoice({ line }: Row, unit: Source['unit']): Choice {
  return { label: `Take ${unit} ${line} as the header`, options: { headerRow: line } }
}

/** Finds where the table starts, below any titles. */
export function findTop(source: Source, headerRow: number | undefined, notes: TableNote[]): Top {
  const { grid, unit } = source
  if (headerRow === 0) return { start: 0 }
  if (headerRow !== undefined) {
    const index = grid.rowAt(headerRow)
    if (grid.lines[index] !== headerRow) throw new ReadError(`${unit} ${headerRow} is empty, so it is not the header.`)
    return { header: rowsOf(source, index, index + 1)[0], start: index + 1 }
  }
  const rows = rowsOf(source, 0, DEEPEST_HEADER + SAMPLE)
  const first = firstOfTable(rows, source)
  const below = rows.slice(first.index + 1, first.index + 1 + SAMPLE)
  const above = rows.slice(0, first.index)
  const choice = (row: Row): Choice => headerChoice(row, unit)
  if (above[0]) {
    const lines = capitalized(span(unit, above[0].line, (above.at(-1) as Row).line))
    const message = `${lines}, above the table, ${above.length > 1 ? 'were' : 'was'} left out: ${quoted(firstText(above[0]))}.`
    notes.push({ kind: 'skip', option: 'headerRow', message, choices: above.slice(-3).reverse().map(choice) })
  }
  if (isData(first, below)) {
    const message = `${capitalized(unit)} ${first.line} looks like data, so the columns are numbered instead of named.`
    notes.push({ kind: 'guess', option: 'headerRow', message, choices: [choice(first)] })
    return { start: first.index }
  }
  const units = below[0] && isUnits(below[0], below.slice(1)) ? below[0] : undefined
  if (units) {
    const message = `${capitalized(unit)} ${units.line} looks like units, and was left out: ${quoted(firstText(units))}.`
    notes.push({
      kind: 'skip',
      option: 'headerRow',
      message,
      choices: [{ ...choice(first), label: 'Keep it as data' }],
    })
  }
  return { header: first, groups: first.afterGap ? undefined : above.at(-1), start: (units ?? first).index + 1 }
}

/** Walks down from the top, moving on to each row that makes a better header than all above it. */
function firstOfTable(rows: Row[], source: Source): Row {
  let best = rows[0] as Row
  let widest = best.filled
  for (const row of rows.slice(1, DEEPEST_HEADER)) {
    const block = rows.slice(best.index + 1, row.index)
    const below = rows.slice(row.index + 1, row.index + 1 + SAMPLE)
    const profile = profileOf(below)
    const namesValues = clashes(row, profile) && (!fits(row, profile) || isSeries(row, below))
    const blockIsData = block.length > 0 && clashes(best, profileOf(block)) && !firstText(best).endsWith(':')
    if (isTitle(best, row, source) && block.every((other) => other.filled === 1)) {
      best = row
    } else if (!isComment(row) && [best, ...block].every(isComment) && (namesValues || block.length > 0)) {
      best = row
    } else if (row.filled > widest && !isComment(row)) {
      const standsApart = row.afterGap || (row.filled >= 2 * widest && row.filled > 2)
      if (namesValues && (block.length < 10 || standsApart)) best = row
      else if (standsApart && (isWords(row) || isSeries(row, below)) && below.length > 0) best = row
    } else if (row.filled === widest && row.afterGap && namesValues && !blockIsData && block.length < 10) {
      best = row
    }
    widest = best === row ? row.filled : Math.max(widest, row.filled)
    if (block.length >= 20) break
  }
  return best
}

function isComment(row: Row): boolean {
  return firstText(row).startsWith('# ')
}

/** A lone cell over a wider row, unless it heads the second of two columns, as in a saved series. */
function isTitle(row: Row, next: Row, { text }: Source): boolean {
  if (row.filled !== 1 || next.filled < 2) return false
  const headsValues = next.filled === 2 && next.index === row.index + 1 && !next.afterGap
  if (!headsValues || text?.widths[row.index] === 1) return true
  return row.cells.findIndex((cell) => cell !== '') === next.cells.findIndex((cell) => cell !== '')
}

/** Whether the first row is like those below it in every column that is not text. */
function isData(row: Row, below: Row[]): boolean {
  const profile = profileOf(below)
  return fits(row, profile) && !clashes(row, profile) && !isSeries(row, below)
}

/** Whether its numbers are names: years over other values, or a count such as the months 1 to 12. */
function isSeries(row: Row, below: Row[]): boolean {
  const isYear = (cell: unknown): boolean => /^(?:19|20)\d\d$/.test(String(cell))
  const columns = row.kinds.flatMap((kind, column) => (kind === 'number' ? column : []))
  if (columns.length === 0) return false
  const isYearOverValues = (column: number): boolean =>
    isYear(row.cells[column]) && !below.every((other) => isYear(other.cells[column]))
  if (columns.every(isYearOverValues)) return true
  const numbers = columns.map((column) => Number(row.cells[column]))
  const isCount = numbers.length > 2 && numbers.every((value, index) => value === (numbers[0] as number) + index)
  return isCount && row.kinds[0] !== 'number'
}

/** Words over the numbers, with nothing over the text but what stands in brackets. */
function isUnits(row: Row, below: Row[]): boolean {
  const profile = profileOf(below)
  if (below.length < 2 || !clashes(row, profile) || fits(row, profile)) return false
  const isUnit = (cell: unknown, column: number): boolean =>
    !row.kinds[column] || /^[([].*[)\]]$/.test(String(cell)) || (!!profile[column] && !/^\d| \d/.test(String(cell)))
  return row.cells.length > 1 && row.cells.every(isUnit)
}
