import { columnValues, conditionTest, type PlainValue, type ValueTests } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import { chosenTest } from '../../ui/filter/choice.ts'
import type { ValueLine } from '../../ui/filter/value-list.tsx'

/** A list with more values than this is inverted if that makes it shorter. */
const LONG = 500

export function isLong(tests: ValueTests): boolean {
  return (tests.in?.length ?? 0) + (tests.notIn?.length ?? 0) > LONG
}

/**
 * Whether a `contains` test finds exactly the search's matches. Unlike the search, it respects accents and ignores
 * formats.
 */
export function containsFindsMatches(
  contains: string,
  all: readonly ValueLine[],
  matches: readonly ValueLine[],
): boolean {
  const passes = conditionTest({ test: 'contains', value: contains })
  let next = 0
  return all.every((line) => passes(line.value) === (line === matches[next] && ++next > 0))
}

/** The values that the column has in any row, or `undefined` if they cannot be known. `listed` is the panel's list. */
export async function everyValue(
  grid: Grid,
  column: string,
  listed: readonly ValueLine[] | undefined,
  signal: AbortSignal,
): Promise<readonly ValueLine[] | undefined> {
  const { arranging, columnFilters, source } = grid
  // Rows that have yet to load may bring other values.
  if (arranging.model && source.canFetchMore(null)) return undefined
  const isNarrowed = grid.ask('activeSearch') || columnFilters.applied.some((filter) => filter.column !== column)
  if (!isNarrowed && listed) return listed
  return arranging.model && columnValues(source, column, { signal })
}

/** Expresses the same choice among `all` the values as `in` or as `notIn`, whichever is shorter. */
export function shortened<T extends ValueTests>(tests: T, all: readonly ValueLine[]): T {
  const isChosen = chosenTest(tests)
  const chosen: PlainValue[] = []
  const others: PlainValue[] = []
  for (const { value } of all) (isChosen(value) ? chosen : others).push(value)
  const isFew = chosen.length < others.length
  if (isFew === Boolean(tests.in)) return tests
  return { ...tests, in: isFew ? chosen : undefined, notIn: isFew ? undefined : others }
}
