import { DATE_PARTS, PERIOD_UNITS, PERIODS } from '#model'
import {
  checkOptions,
  expectChoice,
  expectField,
  expectNumber,
  expectObject,
  expectText,
  expectType,
  expectValue,
  expectValues,
  expectWhole,
  mismatch,
  type Rules,
} from './expect.ts'
import type { Field, FieldFilter } from './field.ts'

export function rangeRules(field: Field): Rules {
  const bound = (input: unknown, place: string): unknown => {
    expectType(field, place, 'A range', 'number', 'date')
    const type = field.type === 'text' ? (typeof input === 'string' ? 'date' : 'number') : field.type
    return expectValue(input, place, { ...field, type }) ?? undefined
  }
  return { min: bound, max: bound, below: bound }
}

/** The ways to group a field by something other than its values. */
export function levelRules(field: Field): Rules {
  return {
    by(part, at) {
      expectType(field, at, 'Grouping by date', 'date')
      return expectChoice(part, at, DATE_PARTS)
    },
    fiscalStart: (month, at) => expectWhole(month, at, 1, 12),
    bins(value, at) {
      expectType(field, at, 'Grouping into bins', 'number')
      const bins = expectObject(value, at)
      if (expectNumber(bins.size, `${at}.size`) <= 0) throw mismatch(`${at}.size`, 'a number above 0', bins.size)
      return { size: bins.size, ...checkOptions(bins, at, ['size'], { start: expectNumber }) }
    },
  }
}

export function checkFilter(input: unknown, place: string, fields: readonly Field[]): FieldFilter {
  const filter = expectObject(input, place)
  const field = expectField(filter.field, place, fields)
  const members = (values: unknown, at: string): unknown => expectValues(values, at, field)
  const text = (value: unknown, at: string): string => {
    expectType(field, at, 'A text filter', 'text')
    return expectText(value, at)
  }
  const tests = checkOptions(filter, place, ['field'], {
    in: members,
    notIn: members,
    ...rangeRules(field),
    contains: text,
    startsWith: text,
    endsWith: text,
    relative(period, at) {
      expectType(field, at, 'A relative filter', 'date')
      if (typeof period === 'string') return expectChoice(period, at, PERIODS)
      const { last, unit } = expectObject(period, at, ['last', 'unit'])
      const checkedUnit = expectChoice(unit, `${at}.unit`, PERIOD_UNITS)
      return { last: expectWhole(last, `${at}.last`, 1, checkedUnit === 'day' ? 100_000 : 1000), unit: checkedUnit }
    },
  })
  return { field: field.name, ...tests }
}
