import { type Grid, type GridColumn, type Source, trimmed } from '../grid.ts'
import { profileOf, rowsOf } from '../layout/rows.ts'
import { count, forEach, type Steps } from '../steps.ts'
import { kindOf } from '../typing/cell-kind.ts'
import { type TotalLabel, totalLabel } from './labels.ts'

/** A row that has the shape of a total: it has a total's label, or lacks the words that the other rows have. */
export interface Candidate {
  label: TotalLabel | undefined
  /** The label as it is written. */
  text: string
  /** Where the label stands. */
  column?: GridColumn
  /** Which of the descriptive columns it leaves empty, as a key. `''` for none. */
  gaps: string
  /** The descriptive columns in which it has other text. */
  worded: GridColumn[]
}

const SAMPLE = 30
const MOST_LABELLED = 0.9
const EVERY = /^(?:all|alle|tous|toutes|todos|todas|tutti|tutte)$/i

/** By the grid's row. */
export function* findCandidates(source: Source, rows: Int32Array): Steps<Map<number, Candidate>> {
  const { grid } = source
  const labelled = yield* labelledRows(grid, rows)
  const descriptive = descriptiveColumns(source, rows, labelled)
  const candidates = new Map<number, Candidate>()
  const unlabelled = new Map<string, Candidate>()
  yield* forEach(rows, (row) => {
    let gaps = ''
    for (let index = 0; index < descriptive.length; index++)
      if (descriptive[index]?.code(row) === 0) gaps += `${index} `
    const found = labelled.get(row)
    if (found) {
      const isWorded = (column: GridColumn): boolean => {
        const cell = trimmed(column.cell(row))
        return (
          kindOf(cell) === 'text' && column !== found.column && !EVERY.test(String(cell)) && !isPlainLabel(String(cell))
        )
      }
      candidates.set(row, { ...found, gaps, worded: descriptive.filter(isWorded) })
    } else if (gaps) {
      const worded = (): GridColumn[] => descriptive.filter((column) => column.code(row) !== 0)
      if (!unlabelled.has(gaps)) unlabelled.set(gaps, { label: undefined, text: '', gaps, worded: worded() })
      candidates.set(row, unlabelled.get(gaps) as Candidate)
    }
  })
  return candidates
}

function isPlainLabel(text: string): boolean {
  return totalLabel(text)?.isPlain === true
}

type Labelled = Map<number, { label: TotalLabel; text: string; column: GridColumn }>

function* labelledRows({ columns }: Grid, rows: Int32Array): Steps<Labelled> {
  const labelled: Labelled = new Map()
  for (const column of columns) {
    if (!column) continue
    const labels = new Map<number, TotalLabel>()
    yield* forEach(column.pool, (cell, code) => {
      const label = typeof cell === 'string' && totalLabel(cell)
      if (label) labels.set(code, label)
    })
    if (labels.size === 0) continue
    // A column that says "Total" nearly throughout names what is measured.
    const labelledCount = yield* count(rows, (row) => labels.has(column.code(row)))
    if (labelledCount > rows.length * MOST_LABELLED) continue
    yield* forEach(rows, (row) => {
      const label = labels.get(column.code(row))
      // "Total Wine, Total" is the total of Total Wine.
      if (label && (!labelled.has(row) || (label.isPlain && !labelled.get(row)?.label.isPlain)))
        labelled.set(row, { label, text: String(trimmed(column.cell(row))), column })
    })
  }
  return labelled
}

/** The columns of text or dates that most rows fill. */
function descriptiveColumns(source: Source, rows: Int32Array, labelled: Labelled): GridColumn[] {
  const data = rows.subarray(0, SAMPLE * 4).filter((row) => !labelled.has(row))
  const sample = Array.from(data.subarray(0, SAMPLE)).flatMap((row) => rowsOf(source, row, row + 1))
  const profile = profileOf(sample)
  return source.grid.columns.flatMap((column, index) => {
    const isFilled = sample.filter(({ kinds }) => kinds[index]).length * 2 >= sample.length
    return column && isFilled && profile[index] !== 'number' ? [column] : []
  })
}
