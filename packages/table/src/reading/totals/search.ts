import type { GridColumn } from '../grid.ts'
import { forEach, type Steps } from '../steps.ts'
import { DECIMAL_MARKS } from '../typing/numbers.ts'
import { agrees, Figures } from './arithmetic.ts'
import type { Candidate } from './candidates.ts'
import { groupName } from './labels.ts'

/**
 * `sure`: its label or shape and its arithmetic both say so. `likely`: it adds up, but so may a row of data, by
 * chance. `unproven`: it is labelled as a total, and does not add up.
 */
export type Certainty = 'sure' | 'likely' | 'unproven'

/** How many earlier groups a total may span, unless it names its group or spans them all. */
const MOST_GROUPS = 200
/** Once a row shape has this many more failures than matches, fewer ranges are tried for it. */
const MOST_MISSES = 20

/** Judges each candidate by the rows that come before it in `rows`. */
export class Search {
  readonly #rows: Int32Array
  readonly #columns: readonly GridColumn[]
  readonly #figures: Figures[][]
  readonly #isTotal: Uint8Array
  /** The number of data rows before each position. */
  readonly #counts: Int32Array
  /** Where the groups start that no total has gathered yet. */
  readonly #starts = [0]

  constructor(columns: readonly GridColumn[], rows: Int32Array) {
    this.#rows = rows
    this.#columns = columns
    this.#isTotal = new Uint8Array(rows.length)
    this.#counts = new Int32Array(rows.length + 1)
    this.#figures = columns.map((column) => DECIMAL_MARKS.map((mark) => new Figures(column, mark, rows, this.#isTotal)))
  }

  /** The verdicts, by the grid's row. */
  *judge(candidates: ReadonlyMap<number, Candidate>): Steps<Map<number, Certainty>> {
    const rows = this.#rows
    const verdicts = new Map<number, Certainty>()
    // By shape: how much more often it failed than it added up.
    const misses = new Map<Candidate | 'labelled', number>()
    let previous = -1
    yield* forEach(rows, (row, position) => {
      const candidate = candidates.get(row)
      let certainty: Certainty | undefined
      if (candidate) {
        const shape = candidate.label ? 'labelled' : candidate
        const missed = misses.get(shape) ?? 0
        const isHopeful = missed < MOST_MISSES || position === rows.length - 1
        if (isHopeful || candidate.label) certainty = this.#certaintyOf(candidate, position, previous, isHopeful)
        if (certainty || !candidate.label) misses.set(shape, missed + (certainty && certainty !== 'unproven' ? -1 : 1))
      }
      if (certainty) {
        verdicts.set(row, certainty)
        this.#isTotal[position] = 1
        this.#starts.push(position + 1)
      } else previous = position
      this.#counts[position + 1] = (this.#counts[position] as number) + Number(!certainty)
    })
    return verdicts
  }

  /** `previous` is the position of the last row of data. */
  #certaintyOf(candidate: Candidate, position: number, previous: number, isHopeful: boolean): Certainty | undefined {
    const { label, gaps, worded, column } = candidate
    const row = this.#rows[position] as number
    const isLast = position === this.#rows.length - 1
    // A total repeats its group's keys at most. Words of its own make a row data, as in "Total Wine, Boston".
    const hasOwnWords = worded.some((other) => other.cell(row) !== this.#nearestText(other, previous))
    const hasGaps = gaps !== '' && !hasOwnWords
    const places = hasGaps ? this.#columns : [column as GridColumn, ...(hasOwnWords ? [] : worded)]
    const named = label?.group ? this.#groupStart(label.group, places, previous) : undefined
    const isAlone =
      label !== undefined && (label.isPlain || (label.group === '' && (hasGaps || (isLast && !hasOwnWords))))
    const isShaped = isAlone || named !== undefined || (label?.summary === 'sum' && hasGaps)
    if (label && label.summary !== 'sum' && !isShaped) return undefined

    const mayBeTotal = !hasOwnWords || named !== undefined || (isAlone && isLast)
    const starts = mayBeTotal ? this.#startsFor(position, named, isHopeful && (isShaped || !label)) : []
    const start = starts.find((from) => this.#addsUp(candidate, from, position))
    if (start === undefined) return isShaped ? 'unproven' : undefined

    while ((this.#starts.at(-1) as number) > start) this.#starts.pop()
    const isGrand = isLast && start === 0 && worded.length === 0 && this.#count(0, position) > 1
    return isShaped || isGrand ? 'sure' : 'likely'
  }

  #count(start: number, end: number): number {
    return (this.#counts[end] as number) - (this.#counts[start] as number)
  }

  #startsFor(position: number, named: number | undefined, triesAll: boolean): number[] {
    const recent = this.#starts.slice(triesAll ? -MOST_GROUPS : -2).reverse()
    const starts = named === undefined ? [...recent, 0] : [named, recent[0] as number]
    return starts.filter((start) => this.#count(start, position) > 0)
  }

  /** Reports often write a group's name in its first row alone. */
  #nearestText(column: GridColumn, from: number): unknown {
    for (let position = from; position >= 0; position--) {
      const row = this.#rows[position] as number
      if (column.code(row) !== 0 && !this.#isTotal[position]) return column.cell(row)
    }
    return undefined
  }

  /** Where the run of rows starts that ends at `previous` and has this name in some column. */
  #groupStart(group: string, columns: readonly GridColumn[], previous: number): number | undefined {
    const isNamed = (cell: unknown): boolean => groupName(String(cell ?? '')) === group
    const floor = Math.max(0, previous - 1000)
    for (const column of columns) {
      let start: number | undefined
      let known: unknown
      for (let position = previous; position >= (start === undefined ? floor : 0); position--) {
        const cell = column.cell(this.#rows[position] as number)
        if (cell === '') continue
        if (cell !== known && !isNamed(cell)) break
        known = cell
        if (!this.#isTotal[position]) start = position
      }
      if (start !== undefined) return start
    }
    return undefined
  }

  /** One figure is proof enough under a label, since a total row may have rates too. Without one it takes half. */
  #addsUp({ label }: Candidate, start: number, end: number): boolean {
    const count = this.#count(start, end)
    let [figures, zeros, agreeing] = [0, 0, 0]
    for (const readings of this.#figures) {
      const written = readings.filter((each) => !Number.isNaN(each.at(end)))
      if (written.length === 0) continue
      const fits = written.some((each) =>
        each
          .results(label?.summary ?? 'sum', start, end)
          .some((result) => agrees(each.at(end), result, count, !!label)),
      )
      const isZero = written[0]?.at(end) === 0
      if (fits && isZero) zeros++
      else figures++
      if (fits && !isZero) agreeing++
      if (label && agreeing > 0) return true
    }
    return label ? zeros > 0 && figures === 0 : agreeing > 0 && agreeing * 2 >= figures
  }
}
