import type { PlainValue, ValueRange, ValueTests } from '../contract/column-filter.ts'
import { DAY, isoText } from '../text/iso.ts'
import { clockOfIso, parseIsoDate, relativeRange } from './calendar.ts'

/**
 * One test, in the form that both memory and SQL run. A blank passes only an `in` that lists `null` or a `notIn` that
 * does not. Dates are ISO text with no zone.
 */
export type Condition =
  | { test: 'in' | 'notIn'; values: readonly PlainValue[] }
  | { test: keyof ValueRange; value: number | string }
  /** These ignore case. */
  | { test: 'contains' | 'startsWith' | 'endsWith'; value: string }

/** Turns tests into conditions, resolving relative dates and a `max` that is a whole day. `today` is an ISO date. */
export function toConditions(tests: ValueTests, today: string): Condition[] {
  const conditions: Condition[] = []
  for (const test of ['in', 'notIn'] as const) {
    const values = tests[test]
    if (values) conditions.push({ test, values })
  }
  for (const test of ['min', 'max', 'below'] as const) {
    const value = tests[test]
    if (typeof value === 'number') conditions.push({ test, value })
    if (typeof value !== 'string') continue
    const wholeDay = test === 'max' && value.length === 10
    if (wholeDay && value === '9999-12-31') conditions.push({ test, value: `${value}T23:59:59.999` })
    else if (wholeDay) conditions.push({ test: 'below', value: isoText(parseIsoDate(value) + DAY) })
    else conditions.push({ test, value: isoText(parseIsoDate(value)) })
  }
  for (const test of ['contains', 'startsWith', 'endsWith'] as const) {
    const value = tests[test]
    if (value) conditions.push({ test, value })
  }
  if (tests.relative) conditions.push(...toConditions(relativeRange(tests.relative, today), today))
  return conditions
}

export function conditionTest(condition: Condition): (value: PlainValue) => boolean {
  switch (condition.test) {
    case 'in':
    case 'notIn': {
      const values = new Set(condition.values)
      const wanted = condition.test === 'in'
      return (value) => values.has(value) === wanted
    }
    case 'min':
    case 'max':
    case 'below': {
      const numberOf =
        typeof condition.value === 'string'
          ? (value: PlainValue): number => clockOfIso(String(value))
          : (value: PlainValue): number => (value as number | null) ?? Number.NaN
      const bound = numberOf(condition.value)
      if (condition.test === 'min') return (value) => numberOf(value) >= bound
      return condition.test === 'max' ? (value) => numberOf(value) <= bound : (value) => numberOf(value) < bound
    }
    default: {
      const text = condition.value.toLowerCase()
      const method = condition.test === 'contains' ? 'includes' : condition.test
      return (value) => value !== null && String(value).toLowerCase()[method](text)
    }
  }
}
