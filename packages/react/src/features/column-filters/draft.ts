import type { ColumnFilter } from 'rowan-grid/model'
import type { PlainValue } from '#model'
import { type Choice, chosenTest, withValues } from '../../ui/filter/choice.ts'
import type { ValueLine } from '../../ui/filter/value-list.tsx'
import { hasTests } from './has-tests.ts'

/** A column's filters as its panel edits them. */
export interface Start {
  draft: ColumnFilter
  /** Further filters on the column that repeat a test of `draft`. The panel leaves them unchanged. */
  kept: readonly ColumnFilter[]
}

export function withoutUndefined(filter: ColumnFilter): ColumnFilter {
  return Object.fromEntries(Object.entries(filter).filter(([, value]) => value !== undefined)) as ColumnFilter
}

/** Merges a column's filters into one draft. A filter that repeats one of the draft's tests is kept apart. */
export function startOf(filters: readonly ColumnFilter[], column: string): Start {
  const draft = { column }
  const own = filters.filter((filter) => filter.column === column)
  const replaced = own.filter((filter) => {
    const tests = withoutUndefined(filter)
    return Object.keys(tests).every((test) => test === 'column' || !(test in draft)) && Object.assign(draft, tests)
  })
  return { draft, kept: own.filter((filter) => !replaced.includes(filter)) }
}

/**
 * Replaces the column's filters with the draft, at the position of the first or else at the end. A draft without tests
 * is left out.
 */
export function withDraft(
  filters: readonly ColumnFilter[],
  draft: ColumnFilter,
  kept: readonly ColumnFilter[],
): ColumnFilter[] {
  const isOwn = (filter: ColumnFilter): boolean => filter?.column === draft.column
  const place = filters.findIndex(isOwn)
  const filter = withoutUndefined({ ...draft, notIn: draft.notIn?.length ? draft.notIn : undefined })
  const own = hasTests(filter) ? [filter, ...kept] : kept
  return filters.filter((other) => !isOwn(other)).toSpliced(place < 0 ? filters.length : place, 0, ...own)
}

/** Returns a choice with both `in` and `notIn` as keys, so that spreading it over a filter replaces both. */
export function asLists(choice: Choice): Choice {
  return { in: choice.in, notIn: choice.notIn }
}

/** The matches of a search that are ticked, or those that are not. */
export function valuesAmong(matches: readonly ValueLine[], ticks: Choice, ticked: boolean): PlainValue[] {
  const isTicked = chosenTest(ticks)
  return matches.filter(({ value }) => isTicked(value) === ticked).map(({ value }) => value)
}

/** Applies the ticks of a search's matches to `choice`. */
export function withSearch(choice: Choice, matches: readonly ValueLine[], ticks: Choice): Choice {
  return withValues(
    withValues(choice, valuesAmong(matches, ticks, true), true),
    valuesAmong(matches, ticks, false),
    false,
  )
}

export type BlankTest = 'any' | 'only' | 'never'

export function blankTestOf(choice: Choice): BlankTest {
  if (choice.in?.length === 1 && choice.in[0] === null) return 'only'
  return choice.notIn?.includes(null) ? 'never' : 'any'
}

export function withBlankTest(choice: Choice, test: BlankTest): Choice {
  if (test === 'only') return { in: [null], notIn: undefined }
  const others = choice.notIn?.filter((value) => value !== null) ?? []
  return {
    in: blankTestOf(choice) === 'only' ? undefined : choice.in,
    notIn: test === 'never' ? [...others, null] : others,
  }
}
