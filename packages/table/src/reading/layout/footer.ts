import { quoted } from '../../table/quoted.ts'
import type { TableNote } from '../../table/read-options.ts'
import type { Source } from '../grid.ts'
import { capitalized } from '../read-error.ts'
import { clashes, firstText, fits, type Profile, profileOf, type Row, rowsOf, span } from './rows.ts'

const LONGEST_FOOTER = 50
const SAMPLE = 30
const REMARK =
  /^(?:(?:notes?|sources?|quelle) ?:|(?:generated|exported|printed) (?:on|at|by)\b|[*†©]|# |```|\(\d+ rows?)/i

/** Finds the row after the table's last, above any remarks. */
export function findEnd(source: Source, start: number, width: number, notes: TableNote[]): number {
  const { grid, unit } = source
  const profile = profileOf(rowsOf(source, start, start + SAMPLE).filter((row) => row.filled * 2 > width))
  const tail = rowsOf(source, Math.max(start + 1, grid.rowCount - LONGEST_FOOTER), grid.rowCount)

  const remarks = width > 1 ? remarksOf(tail, profile, width, source) : []
  if (remarks[0]) {
    const final = remarks.at(-1) as Row
    const lines = capitalized(span(unit, remarks[0].line, final.line))
    const message = `${lines}, below the table, ${remarks.length > 1 ? 'were' : 'was'} left out: ${quoted(firstText(remarks[0]))}.`
    notes.push({
      kind: 'skip',
      option: 'lastRow',
      message,
      choices: [{ label: 'Keep as data', options: { lastRow: final.line } }],
    })
  }
  return grid.rowCount - remarks.length
}

/** A sparse row may be data, so a remark needs evidence: a gap, a word among numbers, or typical wording. */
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
