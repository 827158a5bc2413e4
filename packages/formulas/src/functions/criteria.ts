import { CellError } from '#model'
import { COMPARISONS, compare } from '../values/compare.ts'
import { fail, numberInText, type Result, type Value } from '../values/value.ts'
import { patternTest } from '../values/wildcards.ts'
import type { Parameter } from './define.ts'

export type Test = (cell: Result) => boolean

export function checkSameLength(lists: readonly (readonly Result[])[]): void {
  if (lists.some((list) => list.length !== lists[0]?.length)) fail('#VALUE!', 'The lists differ in length.')
}

/** Text matches as a pattern. Any other value matches only its own kind. */
export function equalTo(wanted: NonNullable<Value>): Test {
  if (typeof wanted !== 'string') return (cell) => typeof cell === typeof wanted && compare(cell as Value, wanted) === 0
  const fits = patternTest(wanted)
  return (cell) => typeof cell === 'string' && fits(cell)
}

function testOf(given: Result): Test {
  if (given instanceof CellError) return (cell) => cell instanceof CellError && cell.code === given.code
  const [, sign = '', rest = ''] = typeof given === 'string' ? (/^(<>|[<>]?=?)(.*)$/s.exec(given) ?? []) : []
  if (given === '') return (cell) => (cell ?? '') === ''
  if (rest === '' && (sign === '=' || sign === '<>')) return (cell) => (cell === null) === (sign === '=')
  const truth = /^(true|false)$/i.test(rest) ? rest.length === 4 : undefined
  const wanted = typeof given === 'string' ? (numberInText(rest) ?? truth ?? rest) : (given ?? 0)
  const isEqual = equalTo(wanted)
  if (sign === '<>') return (cell) => !isEqual(cell)
  // Only equality also takes text that reads as the number.
  if (sign === '' || sign === '=')
    return (cell) =>
      isEqual(typeof wanted === 'number' && typeof cell === 'string' ? (numberInText(cell) ?? cell) : cell)
  const holds = COMPARISONS[sign as keyof typeof COMPARISONS]
  return (cell) => typeof cell === typeof wanted && holds(compare(cell as Value, wanted))
}

/** A value to equal, or text such as `">=10"`, `"<>done"` or `"a*"`. */
export const criterion: Parameter<Test> = {
  name: 'criterion',
  takes: 'value',
  read: (operand) => testOf(operand as Result),
}
