import { parseNumber } from '#model'
import type { TableNote } from '../../table/read-options.ts'
import { Scanner } from './scanner.ts'

// The least likely to turn up inside a cell comes first, and wins a tie.
const NAMES: Record<string, string> = { '\t': 'tabs', ';': 'semicolons', '|': 'pipes', ',': 'commas' }
const SAMPLE_ROWS = 200
const SAMPLE_CELLS = 20_000

interface Fit {
  delimiter: string
  /** The number of rows that agree on their width. */
  score: number
  width: number
}

/** The delimiter that splits the most rows evenly, or `''` for a file of one column. */
export function guessDelimiter(text: string, notes: TableNote[]): string {
  const fits = Object.keys(NAMES).map((delimiter) => fitOf(text, delimiter))
  const [best, ...others] = fits.filter((fit) => fit.score > 0).sort((a, b) => b.score - a.score)
  if (!best) return ''
  const rivals = others.filter((fit) => fit.score === best.score && fit.width >= best.width)
  if (rivals.length > 0) {
    notes.push({
      kind: 'guess',
      option: 'delimiter',
      message: `Cells were split at ${NAMES[best.delimiter]}, but ${NAMES[(rivals[0] as Fit).delimiter]} fit as well.`,
      choices: rivals.map(({ delimiter }) => ({ label: `Split at ${NAMES[delimiter]}`, options: { delimiter } })),
    })
  }
  return best.delimiter
}

function fitOf(text: string, delimiter: string): Fit {
  const scanner = new Scanner(text, delimiter)
  const rows: string[][] = []
  for (let read = 0; rows.length < SAMPLE_ROWS && read < SAMPLE_ROWS * 50; read++) {
    const cells = scanner.next(SAMPLE_CELLS)
    if (!cells) break
    if (cells.length > 1 || cells[0] !== '') rows.push(cells)
  }
  const split = rows.filter((cells) => cells.length > 1)
  const first = rows[0]?.length ?? 0
  if (first === 1 && isOneColumn(rows, split, delimiter)) return { delimiter, score: 0, width: 1 }
  const counts = new Map<number, number>()
  for (const { length } of split) counts.set(length, (counts.get(length) ?? 0) + 1)
  const [width, even] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [1, 0]
  // Rows of another width count for a little, since some writers leave out empty cells at the end.
  const score = even + (split.length - even) / 2 + (first > 1 ? 0.5 : 0) - scanner.strays / 2
  return { delimiter, width, score: split.length > 0 ? Math.max(score, 0.1) : 0 }
}

/** Under a first line without the delimiter: is that line a title, or the header of cells that hold the delimiter? */
function isOneColumn(rows: string[][], split: string[][], delimiter: string): boolean {
  const isNumber = (text: string): boolean => (parseNumber(text, ',') ?? parseNumber(text, '.')) !== undefined
  if (split.length < 2 || split.every((cells) => isNumber(cells.join(delimiter)))) return true
  const span = rows.lastIndexOf(split.at(-1) as string[]) - rows.indexOf(split[0] as string[]) + 1
  return split.length <= span * 0.7 && split.length <= rows.length / 2
}
