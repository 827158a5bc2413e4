import { counted } from '#model'
import { quoted } from '../../table/quoted.ts'
import type { ReadOptions, TableNote } from '../../table/read-options.ts'
import type { Source } from '../grid.ts'
import { capitalized } from '../read-error.ts'
import { filterRows, type Steps } from '../steps.ts'
import { type Candidate, findCandidates } from './candidates.ts'
import { type Certainty, Search } from './search.ts'

type Candidates = ReadonlyMap<number, Candidate>

/** Rows of the grid, in order: the totals, and those that only look like totals. */
interface Found {
  totals: number[]
  doubtful: number[]
}

const MOST_NAMED = 3
const FEW_WRONG = 4
const LABELLED = 'labelled'

/** The rows without the totals among them, which would be counted again. */
export function* withoutTotals(
  source: Source,
  rows: Int32Array,
  { totalRows, lastRow }: ReadOptions,
): Steps<{ rows: Int32Array; notes: TableNote[] }> {
  const candidates = totalRows === 'keep' || rows.length < 2 ? undefined : yield* findCandidates(source, rows)
  if (!candidates?.size) return { rows, notes: [] }
  const found = yield* findTotals(source, rows, candidates)
  const last = rows.at(-1) as number
  const lineOf = (row: number): number => source.grid.line(row)
  const isLast = (list: number[]): boolean => list.length === 1 && list[0] === last
  const subject = (list: number[]): string => nameRows(source, list, candidates)
  const notes: TableNote[] = []

  // With an explicit `lastRow`, every row down to it is kept.
  if (totalRows === undefined && lastRow !== undefined) {
    if (found.totals.length > 0 && !isLast(found.totals)) {
      const message = `${subject(found.totals)} ${were(found.totals)} kept as data, and will count again as totals.`
      notes.push({ kind: 'guess', message, choices: [{ label: 'Leave out totals', options: { totalRows: 'auto' } }] })
    }
    return { rows, notes }
  }

  const doubtful = totalRows === 'skip' ? [] : found.doubtful
  const left = totalRows === 'skip' ? [...found.totals, ...found.doubtful].sort((a, b) => a - b) : found.totals
  const isPlainEnd = totalRows === undefined && !source.names && isLast([...left, ...doubtful])
  if (left.length > 0 && isPlainEnd) {
    const how = (candidates.get(last)?.label?.summary ?? 'sum') === 'sum' ? 'sums' : 'sums up'
    const message = `${subject(left)} ${how} the rows above it, and was left out.`
    const choices = [{ label: 'Keep it as data', options: { lastRow: lineOf(last) } }]
    notes.push({ kind: 'skip', option: 'lastRow', message, choices })
  } else if (left.length > 0) {
    const message = `${subject(left)} ${left.length > 1 ? 'are totals' : 'is a total'} of other rows, and ${were(left)} left out.`
    const label = `Keep ${left.length > 1 ? 'them' : 'it'} as data`
    notes.push({ kind: 'skip', message, choices: [{ label, options: { totalRows: 'keep' } }] })
  }
  if (doubtful.length > 0 && isPlainEnd) {
    const message = `${subject(doubtful)} was kept as data, since it may not be the sum of the rows above it.`
    const choices = [{ label: 'Leave it out', options: { lastRow: lineOf(last) - 1 } }]
    notes.push({ kind: 'guess', option: 'lastRow', message, choices })
  } else if (doubtful.length > 0) {
    const [what, them] = doubtful.length > 1 ? ['totals', 'them'] : ['a total', 'it']
    const message = `${subject(doubtful)} ${were(doubtful)} kept as data, but may be ${what}, which would count again.`
    notes.push({ kind: 'guess', message, choices: [{ label: `Leave ${them} out`, options: { totalRows: 'skip' } }] })
  }
  const gone = new Set(left)
  return { rows: gone.size > 0 ? yield* filterRows(rows, (row) => !gone.has(row)) : rows, notes }
}

function were(rows: readonly number[]): string {
  return rows.length > 1 ? 'were' : 'was'
}

/** `Line 5, "Total",` or `4 lines ("North Total" on line 4, …)`. */
function nameRows({ grid, unit }: Source, rows: readonly number[], candidates: Candidates): string {
  const named = rows.slice(0, MOST_NAMED).map((row) => ({ text: candidates.get(row)?.text, line: grid.line(row) }))
  const [first] = named
  if (first && rows.length === 1) return `${capitalized(unit)} ${first.line}${first.text && `, ${quoted(first.text)},`}`
  const list = named.map(({ text, line }) => `${text && `${quoted(text)} on `}${unit} ${line}`).join(', ')
  const more = rows.length > MOST_NAMED ? `, and ${(rows.length - MOST_NAMED).toLocaleString('en-US')} more` : ''
  return `${counted(rows.length, unit)} (${list}${more})`
}

function* findTotals({ grid }: Source, rows: Int32Array, candidates: Candidates): Steps<Found> {
  const columns = grid.columns.filter((column) => column !== undefined)
  const search = (order: Int32Array, among: Candidates): Steps<Found> =>
    settle(among, order.at(-1) as number, (some) => new Search(columns, order).judge(some))

  const below = yield* search(rows, candidates)
  const labelled = new Map([...candidates].filter(([, { label }]) => label))
  const proven = new Set(below.totals)
  const rest = new Map([...labelled].filter(([row]) => !proven.has(row)))
  if (rest.size > 0) {
    // Excel can also write each total above its group. A lone one up there is how a pivot is exported, and stays.
    const above = yield* search(rows.toReversed(), labelled)
    if (above.totals.length > Math.max(1, below.totals.length)) return above
    const first = rows[0] as number
    if (proven.size > 0 && rest.has(first)) {
      const data = (yield* filterRows(rows, (row) => !proven.has(row))).reverse()
      if ((yield* search(data, rest)).totals.includes(first))
        return { totals: [first, ...below.totals], doubtful: below.doubtful.filter((row) => row !== first) }
    }
  }
  const last = rows.at(-1) as number
  const isOdd = rest.get(last)?.label?.summary === 'sum' && !below.doubtful.includes(last)
  return isOdd ? { totals: below.totals, doubtful: [...below.doubtful, last] } : below
}

/** A row that only adds up is a total if it is labelled among other totals, or nearly all rows of its shape add up. */
function* settle(
  candidates: Candidates,
  last: number,
  judge: (some: Candidates) => Steps<Map<number, Certainty>>,
): Steps<Found> {
  const remaining = new Map(candidates)
  const doubtful: number[] = []
  for (;;) {
    const verdicts = yield* judge(remaining)
    const having = (...wanted: Certainty[]): number[] =>
      [...verdicts].flatMap(([row, certainty]) => (wanted.includes(certainty) ? [row] : []))
    const totals = having('sure', 'likely')
    const tally = (rows: Iterable<number>): Map<string, number> => {
      const counts = new Map<string, number>()
      for (const row of rows) counts.set(shapeOf(remaining, row), (counts.get(shapeOf(remaining, row)) ?? 0) + 1)
      return counts
    }
    const [added, all] = [tally(totals), tally(remaining.keys())]
    const isChance = (shape: string): boolean =>
      (shape === LABELLED ? totals.length : (added.get(shape) as number)) < 2 ||
      (added.get(shape) as number) < (all.get(shape) as number) * (shape === LABELLED ? 0.5 : 0.9)
    const chance = new Set(
      having('likely')
        .map((row) => shapeOf(remaining, row))
        .filter(isChance),
    )
    if (chance.size === 0) {
      const inOrder = (rows: number[]): number[] => rows.sort((a, b) => a - b)
      const unproven = doubtful.concat(having('unproven'))
      // Where few of many add up, the table is laid out some other way, and those few did so by chance.
      const isErratic = unproven.length > Math.max(FEW_WRONG, totals.length)
      return {
        totals: isErratic ? [] : inOrder(totals),
        doubtful: inOrder(isErratic ? unproven.concat(totals) : unproven),
      }
    }
    for (const row of [...remaining.keys()]) {
      const certainty = verdicts.get(row)
      if (!chance.has(shapeOf(remaining, row)) || certainty === 'sure' || certainty === 'unproven') continue
      // A row taken for a total by chance may have hidden the real one at the end.
      if (row === last && !certainty) continue
      if (certainty && remaining.get(row)?.label && (all.get(LABELLED) as number) <= FEW_WRONG) doubtful.push(row)
      remaining.delete(row)
    }
  }
}

function shapeOf(candidates: Candidates, row: number): string {
  const { label, gaps } = candidates.get(row) as Candidate
  return label ? LABELLED : gaps
}
