import { quoted } from '../../table/quoted.ts'
import type { ReadOptions, TableNote } from '../../table/read-options.ts'
import type { Source } from '../grid.ts'
import { capitalized } from '../read-error.ts'
import { headerChoice, type Top } from './header.ts'
import { clashes, firstText, isAfterGap, isWords, profileOf, type Row, rowsOf } from './rows.ts'

const SAMPLE = 12
const MOST_GAPS_TRIED = 50
/** More empty rows than this part the groups of one table, unless the types of the cells say otherwise. */
const FEW_GAPS = 2
const COLUMN_NAME =
  /^(?:(?:first |last |full |sur)?name|id|key|code|title|type|category|status|description|e-?mail|phone|address|city|state|country|region|department|company)$/i

/** Notes the first row that was read as data but may be a header: below a title, or over a second table. */
export function noteOtherHeader(source: Source, top: Top, end: number, options: ReadOptions, notes: TableNote[]): void {
  const { header, start } = top
  if (!header || header.filled < 2) return
  const { grid, unit } = source
  const where = (row: Row): string => `${capitalized(unit)} ${row.line}, ${quoted(firstText(row))},`
  const rows = rowsOf(source, start, Math.min(end, start + SAMPLE))
  const isAllText = !profileOf(rows).some(Boolean)
  const gaps = gapsIn(source, start, end)
  const gapsTell = isAllText && gaps.length <= FEW_GAPS && gaps.length * 2 < end - start

  const real = options.headerRow === undefined && isAllText ? belowTitle(header, rows, gapsTell) : undefined
  if (real) {
    const message = `${where(header)} was taken as the header, but may be a title over ${unit} ${real.line}.`
    notes.push({ kind: 'guess', option: 'headerRow', message, choices: [headerChoice(real, unit)] })
    return
  }
  if (options.lastRow !== undefined) return
  for (const gap of gaps.filter((index) => index > start).slice(0, MOST_GAPS_TRIED)) {
    const block = rowsOf(source, gap, Math.min(end, gap + SAMPLE))
    const [first, ...below] = block[0]?.filled === 1 ? block.slice(1) : block
    if (!first || below.length === 0 || first.filled < 2 || !isWords(first)) continue
    if (first.cells.every((cell, column) => cell === header.cells[column])) continue
    if (!gapsTell && !clashes(first, profileOf(below)) && !clashes(first, profileOf(rows))) continue
    notes.push({
      kind: 'guess',
      option: 'lastRow',
      message: `${where(first)} was read as data, but may be the header of a second table.`,
      choices: [
        { label: 'Read only the table above it', options: { lastRow: grid.line(gap - 1) } },
        headerChoice(first, unit),
      ],
    })
    return
  }
}

/** The rows that follow an empty one. */
function gapsIn(source: Source, start: number, end: number): number[] {
  const gaps: number[] = []
  for (let index = start; index < end; index++) if (isAfterGap(source, index)) gaps.push(index)
  return gaps
}

/** In a table of text alone, types cannot tell a title from a header. Only a gap, a colon or the wording can. */
function belowTitle(header: Row, rows: Row[], gapsTell: boolean): Row | undefined {
  const isLabelled = (row: Row): boolean => firstText(row).endsWith(':') && !String(row.cells[1]).endsWith(':')
  const namesIn = (row: Row): number => row.cells.filter((cell) => COLUMN_NAME.test(String(cell))).length
  const next = isLabelled(header) ? rows.find((row) => !isLabelled(row)) : rows[0]
  if (!next || next === rows.at(-1) || next.filled < header.filled) return undefined
  if (isLabelled(header)) return next
  return namesIn(header) === 0 && ((next.afterGap && gapsTell) || namesIn(next) * 2 >= next.filled) ? next : undefined
}
