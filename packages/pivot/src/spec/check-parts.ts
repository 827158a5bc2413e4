import type { Field } from 'rowan-grid/table'
import {
  type Attempt,
  checkOptions,
  expectBoolean,
  expectChoice,
  expectField,
  expectList,
  expectObject,
  expectText,
  expectType,
  expectValue,
  expectValues,
  expectWhole,
  type Json,
  levelRules,
  mismatch,
  type Rules,
  rangeRules,
  SpecError,
} from '#database'
import { isOthers, type Key, OTHERS } from './keys.ts'
import { AGGREGATES, type AggregateSpec, type GuideSpec, SHOW_AS, type ValueSpec } from './spec.ts'

export interface Context {
  fields: readonly Field[]
  attempt: Attempt
  /** Checks a measure's index, and gives the index that it has once others have been dropped. */
  measure(input: unknown, place: string): number
}

const MAX_TOP = 10_000

export function checkPath(input: unknown, place: string): Key[] {
  return expectList(input, place).map((key, index) =>
    isOthers(key as Key) ? OTHERS : expectValue(key, `${place}[${index}]`),
  )
}

function checkCategory(input: unknown, place: string, field: Field): Json {
  const category = expectObject(input, place)
  const tests = checkOptions(category, place, ['name'], {
    in: (values, at) => expectValues(values, at, field),
    ...rangeRules(field),
  })
  if (Object.keys(tests).length === 0) throw new SpecError(place, 'A category needs "in", or a range.')
  return { name: expectText(category.name, `${place}.name`), ...tests }
}

function checkSort(input: unknown, place: string, context: Context): Json {
  const sort = expectObject(input, place)
  const by = expectChoice(sort.by, `${place}.by`, ['label', 'order', 'value'])
  if (by === 'order') {
    expectObject(sort, place, ['by', 'order'])
    return { by, order: expectValues(sort.order, `${place}.order`) }
  }
  const rules: Rules = by === 'value' ? { measure: context.measure, path: checkPath } : {}
  return { by, ...checkOptions(sort, place, ['by'], { ...rules, descending: expectBoolean }) }
}

export function checkGuide(input: unknown, place: string, context: Context): GuideSpec {
  const guide = typeof input === 'string' ? { field: input } : expectObject(input, place)
  const field = expectField(guide.field, place, context.fields)
  const kinds = ['labelField', 'by', 'bins', 'categories'].filter((kind) => guide[kind] !== undefined)
  if (kinds.length > 1) throw new SpecError(place, `"${field.name}" can have "${kinds[0]}" or "${kinds[1]}", not both.`)
  const rules: Rules = {
    title: expectText,
    labelField: (name, at) => expectField(name, at, context.fields).name,
    ...levelRules(field),
    categories: (list, at) => expectList(list, at).map((entry, i) => checkCategory(entry, `${at}[${i}]`, field)),
    otherwise: expectText,
    sort: (sort, at) => checkSort(sort, at, context),
    top(value, at) {
      const top = expectObject(value, at)
      const count = expectWhole(top.count, `${at}.count`, 1, MAX_TOP)
      return { count, ...checkOptions(top, at, ['count'], { measure: context.measure, bottom: expectBoolean }) }
    },
  }
  return { field: field.name, ...checkOptions(guide, place, ['field'], rules, context.attempt) }
}

function checkAggregate(input: Json, place: string, fields: readonly Field[]): AggregateSpec {
  const aggregate = expectChoice(input.aggregate, `${place}.aggregate`, AGGREGATES)
  if (aggregate === 'count' && input.field === undefined) return { aggregate }
  const field = expectField(input.field, place, fields)
  if (aggregate === 'min' || aggregate === 'max') expectType(field, place, `"${aggregate}"`, 'number', 'date')
  else if (aggregate !== 'count' && aggregate !== 'distinct') expectType(field, place, `"${aggregate}"`, 'number')
  if (aggregate !== 'weightedAvg') return { field: field.name, aggregate }
  const weight = expectField(input.weight, `${place}.weight`, fields)
  expectType(weight, `${place}.weight`, 'A weight', 'number')
  return { field: field.name, aggregate, weight: weight.name }
}

const AGGREGATE_OPTIONS = ['field', 'aggregate', 'weight']

const SHOWING_RULES: Rules = {
  title: expectText,
  showAs: (input, place) => expectChoice(input, place, SHOW_AS),
  along: (input, place) => expectChoice(input, place, ['rows', 'columns']),
  acrossParents: expectBoolean,
  format: (input, place) =>
    checkOptions(expectObject(input, place), place, [], {
      decimals: (count, at) => expectWhole(count, at, 0, 20),
      percent: expectBoolean,
      currency(code, at) {
        if (!/^[A-Za-z]{3}$/.test(expectText(code, at))) throw mismatch(at, 'a currency code such as "EUR"', code)
        return code
      },
    }),
}

export function checkValue(input: unknown, place: string, { fields, attempt }: Omit<Context, 'measure'>): ValueSpec {
  const value = expectObject(input, place)
  const showing = (known: string[]): Json => checkOptions(value, place, known, SHOWING_RULES, attempt)
  if (expectChoice(value.aggregate, `${place}.aggregate`, [...AGGREGATES, 'ratio']) !== 'ratio')
    return { ...checkAggregate(value, place, fields), ...showing(AGGREGATE_OPTIONS) }
  const side = (name: string): AggregateSpec =>
    checkAggregate(expectObject(value[name], `${place}.${name}`, AGGREGATE_OPTIONS), `${place}.${name}`, fields)
  const sides = { numerator: side('numerator'), denominator: side('denominator') }
  return { aggregate: 'ratio', ...sides, ...showing(['aggregate', 'numerator', 'denominator']) }
}
