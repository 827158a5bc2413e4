import { unguardFormula } from '#model'
import { quoted } from '../../table/quoted.ts'
import type { ReadOptions, TableNote } from '../../table/read-options.ts'
import { Grid, type Source } from '../grid.ts'
import { checkLimit } from '../limits.ts'
import type { ReportProgress } from '../progress.ts'
import { ReadError } from '../read-error.ts'
import { guessDelimiter } from './delimiter.ts'
import { type QuoteFault, Scanner } from './scanner.ts'

const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(?:\r\n?|\n)/i
const CHARACTERS_PER_REPORT = 200_000

export async function readDelimited(whole: string, options: ReadOptions, progress: ReportProgress): Promise<Source> {
  const notes: TableNote[] = []
  const sepLine = SEP_LINE.exec(whole)
  // DOS ends a file with Ctrl+Z.
  const text = whole.slice(sepLine?.[0].length, whole.endsWith('\x1a') ? -1 : undefined)
  const delimiter = options.delimiter ?? sepLine?.[1] ?? guessDelimiter(text, notes)
  const scanner = new Scanner(text, delimiter, sepLine ? 2 : 1)
  const grid = new Grid()
  const widths: number[] = []
  const afterGap = new Set<number>()
  for (let paced = 0; ; ) {
    const { line } = scanner
    const cells = scanner.next(20_000)
    if (!cells) break
    checkLimit('column', cells.length, line)
    for (let index = 0; index < cells.length; index++) cells[index] = unwrapped(cells[index] as string)
    if (grid.add(cells, line)) widths.push(cells.length)
    else afterGap.add(grid.rowCount)
    if (scanner.offset - paced > CHARACTERS_PER_REPORT) {
      paced = scanner.offset
      await progress(paced / text.length)
    }
  }
  if (scanner.fault) throw quoteError(scanner.fault, grid, widths)
  return { grid, unit: 'line', notes, text: { delimiter, widths, afterGap } }
}

/** Takes off what writers add to keep a spreadsheet from running or retyping a text: `'=x` and `="007"`. */
function unwrapped(cell: string): string {
  if (cell[0] === "'") return unguardFormula(cell)
  return cell[0] === '=' && /^="[^"]*"$/.test(cell) ? cell.slice(2, -1) : cell
}

function quoteError({ line, cell, strayLine }: QuoteFault, grid: Grid, widths: number[]): ReadError {
  const header = widths.indexOf(widths.at(-1) as number)
  const name = header < 0 ? '' : grid.columns[cell]?.cell(header)
  const column = name ? quoted(name) : cell + 1
  const fault =
    strayLine === undefined ? 'never closes' : `the next one, on line ${strayLine}, is not at the end of a cell`
  return new ReadError(`a quote opens in column ${column} and ${fault}. Close it, or double it ("").`, { line })
}
