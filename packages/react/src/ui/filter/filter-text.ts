import type { PlainValue, ValueTests } from '#model'
import type { FilterLabels } from './labels.ts'

export const TEXT_TESTS = ['contains', 'startsWith', 'endsWith'] as const

const MOST_NAMED = 3

/** Describes a filter briefly, or returns '' if it lets every row pass. `textOf` writes a value that is not blank. */
export function filterText(
  filter: ValueTests,
  labels: FilterLabels,
  textOf: (value: NonNullable<PlainValue>) => string = String,
): string {
  const { relative, min, max, below } = filter
  const list = (values: readonly PlainValue[]): string =>
    values.length > MOST_NAMED
      ? labels.memberCount(values.length, false)
      : values.map((value) => (value === null ? labels.blank : textOf(value))).join(', ') || labels.none
  const parts = [
    filter.in && list(filter.in),
    filter.notIn?.length && labels.except(list(filter.notIn)),
    min !== undefined && (max === undefined ? `≥ ${textOf(min)}` : `${textOf(min)} – ${textOf(max)}`),
    min === undefined && max !== undefined && `≤ ${textOf(max)}`,
    below !== undefined && `< ${textOf(below)}`,
    ...TEXT_TESTS.map((test) => filter[test] && `${labels.tests[test]} “${filter[test]}”`),
    typeof relative === 'string' && labels.periods[relative],
    typeof relative === 'object' && labels.last(relative.last, labels.periodUnits[relative.unit]),
  ]
  return parts.filter(Boolean).join(', ')
}
