import { allOf, anyOf, cast } from '#database'
import type { View } from './view.ts'
import { type Carried, walkDown } from './walk.ts'

export interface FactOptions {
  /** Picks the rows to start from. */
  tests: readonly string[]
  /** For each word of the search, whether a row above those has it. */
  wordsAbove?: readonly boolean[]
  /** Gives `fact_key`: a value of each row, or of the row that the walk to it started from. */
  key?: { sql: string; ofBranch: boolean }
  /** Gives `lineage`, in a tree: the ids from the starting row down to each row, as text. */
  withLineage?: boolean
}

/**
 * A subquery for some rows and, in a tree, all rows below them. Each has `branch` (the id of the row that the walk to it
 * started from), `depth`, `matches`, and the input of each total, which is NULL where the total does not count the row.
 * Rows that neither match nor count may be left out of a flat list's.
 */
export function factsSql(view: View, options: FactOptions): string {
  return view.table.parent ? treeFacts(view, options) : flatFacts(view, options)
}

/** Also right for the top rows of a tree, as long as nothing is filtered or totalled. */
export function flatFacts(
  { table, request, columnTests, wordTests, totals }: View,
  { tests, key }: FactOptions,
): string {
  const over = totals.length > 0 ? request.aggregateOver : 'shown'
  const all = [...columnTests, ...wordTests]
  const counted = over === 'shown' ? all : over === 'all' ? [] : columnTests
  const outputs = [
    `${table.id.stored} AS branch`,
    '0 AS depth',
    `${allOf(all.slice(counted.length))} AS matches`,
    ...(key ? [`${key.sql} AS fact_key`] : []),
    ...totals.map(({ value, input }) => `${value} AS ${input}`),
  ]
  return table.select(outputs, [...tests, ...counted])
}

function treeFacts(view: View, { tests, wordsAbove = [], key, withLineage }: FactOptions): string {
  const { table, request, columnTests, wordTests, totals } = view
  const inherited = (above: string): string => above
  const passedOn: Carried[] = [{ name: 'branch', own: table.id.stored, combine: inherited }]
  if (key) passedOn.push({ name: 'fact_key', own: key.sql, combine: key.ofBranch ? inherited : undefined })
  if (withLineage) {
    const own = `ARRAY[${cast(table.id.stored, table.dialect.text)}]`
    passedOn.push({ name: 'lineage', own, combine: (above, id) => `${above} || ${id}` })
  }
  // A single word must be in the row itself, so only several need what the ancestors have.
  const words = (wordTests.length > 1 ? wordTests : []).map(
    (own, index): Carried => ({
      name: `word${index}`,
      own,
      first: wordsAbove[index] ? 'TRUE' : own,
      combine: (above, here) => `(${above} OR ${here})`,
    }),
  )
  const carried = [
    ...passedOn,
    ...words,
    { name: 'has_word', own: wordTests.length > 0 ? anyOf(wordTests) : 'TRUE' },
    { name: 'passes', own: `COALESCE(${allOf(columnTests)}, FALSE)` },
    ...totals.map(({ value, input }) => ({ name: input, own: value })),
  ]
  const matches = allOf(['passes', 'has_word', ...words.map(({ name }) => name)])
  const counts = { shown: matches, all: 'TRUE', default: 'passes' }[request.aggregateOver ?? 'default']
  // Totals count only the leaves, by their repeats, and all else goes by the first coming of each row.
  const outputs = [
    ...passedOn.map(({ name }) => name),
    'depth',
    `${matches} AND NOT is_repeat AS matches`,
    ...totals.map(({ input }) => `CASE WHEN is_repeat AND ${counts} THEN ${input} END AS ${input}`),
  ]
  return `SELECT ${outputs.join(', ')} FROM (${walkDown(table, tests, carried, totals.length > 0)}) AS walk`
}
