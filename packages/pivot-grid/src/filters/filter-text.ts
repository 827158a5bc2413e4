import type { FilterSpec } from 'rowan-grid/pivot'
import type { Value } from 'rowan-grid/table'
import type { PivotLabels } from '../shared/labels.ts'

export const TEXT_TESTS = ['contains', 'startsWith', 'endsWith'] as const

const MOST_NAMED = 3

export function memberText(key: Value, labels: PivotLabels): string {
  return key === null ? labels.blank : String(key)
}

/** A filter's tests in a few words; empty if it lets every fact pass. */
export function filterText(filter: FilterSpec, labels: PivotLabels): string {
  const { relative, min, max, below } = filter
  const list = (keys: readonly Value[]): string =>
    keys.length > MOST_NAMED
      ? labels.memberCount(keys.length, false)
      : keys.map((key) => memberText(key, labels)).join(', ') || labels.none
  const parts = [
    filter.in && list(filter.in),
    filter.notIn?.length && labels.except(list(filter.notIn)),
    min !== undefined && (max === undefined ? `≥ ${min}` : `${min} – ${max}`),
    min === undefined && max !== undefined && `≤ ${max}`,
    below !== undefined && `< ${below}`,
    ...TEXT_TESTS.map((test) => filter[test] && `${labels.tests[test]} “${filter[test]}”`),
    typeof relative === 'string' && labels.periods[relative],
    typeof relative === 'object' && labels.last(relative.last, labels.periodUnits[relative.unit]),
  ]
  return parts.filter(Boolean).join(', ')
}
