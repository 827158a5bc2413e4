import { parseNumber } from '#model'
import type { Cell, GridColumn, Source } from '../grid.ts'
import type { TableNote } from '../options.ts'
import { capitalized, quoted } from '../read-error.ts'
import { clashes, firstText, fits, type Profile, profileOf, type Row, rowsOf, span } from './rows.ts'

const LONGEST_FOOTER = 50
const SAMPLE = 30
const REMARK =
  /^(?:(?:notes?|sources?|quelle) ?:|(?:generated|exported|printed) (?:on|at|by)\b|[*†©]|# |```|\(\d+ rows?)/i
const TOTAL = /^(?:(?:grand |sub-?)?totals?\b|(?:sum|summe|gesamt\w*|insgesamt|totale|totaal|合计|合計|итого):?$)/i

/** Finds the row after the table's last, above any remarks and totals. */
export function findEnd(source: Source, start: number, width: number, notes: TableNote[]): number {
  const { grid, unit } = source
  const profile = profileOf(rowsOf(source, start, start + SAMPLE).filter((row) => row.filled * 2 > width))
  const tail = rowsOf(source, Math.max(start + 1, grid.rowCount - LONGEST_FOOTER), grid.rowCount)
  const keep = (label: string, { line }: Row): TableNote['choices'] => [{ label, options: { lastRow: line } }]

  const remarks = width > 1 ? remarksOf(tail, profile, width, source) : []
  let end = grid.rowCount - remarks.length
  const last = tail.find((row) => row.index === end - 1)
  if (last && width > 1 && TOTAL.test(firstText(last))) {
    const where = `${capitalized(unit)} ${last.line}, ${quoted(firstText(last))},`
    // A title such as "Total War" may happen to equal the one row above it.
    const isTelling = last.index - start > 1 || !firstText(last).includes(' ')
    if (isTelling && last.cells.some((cell, column) => isSumOf(cell, grid.columns[column], start, last.index))) {
      end--
      const message = `${where} sums the rows above it, and was left out.`
      notes.push({ kind: 'skip', option: 'lastRow', message, choices: keep('Keep it as data', last) })
    } else {
      const message = `${where} was kept as data, since it is not the sum of the rows above it.`
      const choices = [{ label: 'Leave it out', options: { lastRow: last.line - 1 } }]
      notes.push({ kind: 'guess', option: 'lastRow', message, choices })
    }
  }
  if (remarks[0]) {
    const final = remarks.at(-1) as Row
    const lines = capitalized(span(unit, remarks[0].line, final.line))
    const message = `${lines}, below the table, ${remarks.length > 1 ? 'were' : 'was'} left out: ${quoted(firstText(remarks[0]))}.`
    notes.push({ kind: 'skip', option: 'lastRow', message, choices: keep('Keep as data', final) })
  }
  return end
}

/** A row with little in it may be data too, so it takes a sign: a gap, a word among numbers, or a remark's wording. */
function remarksOf(tail: Row[], profile: Profile, width: number, { text }: Source): Row[] {
  const isThin = (row: Row): boolean =>
    (row.filled * 2 <= width || (row.afterGap && REMARK.test(firstText(row)))) && !fits(row, profile)
  const run = tail.slice(tail.findLastIndex((row) => !isThin(row)) + 1)
  const isRemark = (row: Row): boolean => {
    const isOneWord = /^[\p{L}\d]+$/u.test(firstText(row))
    if (row.afterGap) return run.length > 1 || row.filled > 1 || !isOneWord
    return REMARK.test(firstText(row)) || (text?.widths[row.index] === 1 && firstText(row).includes(' '))
  }
  const first = run.findIndex(isRemark)
  const before = first < 0 ? run : run.slice(0, first)
  if (before.some((row) => clashes(row, profile))) return run
  return first < 0 ? [] : run.slice(first)
}

function isSumOf(cell: Cell, column: GridColumn | undefined, start: number, end: number): boolean {
  return (['.', ','] as const).some((decimal) => {
    const read = (value: Cell): number | undefined =>
      typeof value === 'number' ? value : parseNumber(String(value), decimal)
    const total = read(cell)
    if (!total || !column) return false
    let sum = 0
    for (let row = start; row < end; row++) sum += read(column.cell(row)) ?? 0
    // The rows may be shown rounded, and the total be taken before rounding.
    return Math.abs(sum - total) <= Math.abs(total) * 1e-3
  })
}
