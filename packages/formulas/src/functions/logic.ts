import { CellError } from '#model'
import { compare } from '../values/compare.ts'
import { fail, type Result, toBoolean, unlessError } from '../values/value.ts'
import {
  boolean,
  type Choosing,
  define,
  defineMany,
  type FormulaFunction,
  type Functions,
  integer,
  optional,
  type Parameter,
  result,
  values,
} from './define.ts'

/** Text and blanks in cells are skipped. */
const conditions: Parameter<boolean[]> = {
  name: 'conditions',
  takes: 'any',
  read: (operand, isReference) =>
    values('')
      .read(operand, isReference)
      .filter((each) => !isReference || (each !== null && typeof each !== 'string'))
      .map(toBoolean),
}

function combining(summary: string, holds: (trues: number, count: number) => boolean): FormulaFunction {
  return defineMany(summary, [], conditions, (all) =>
    all.length === 0
      ? fail('#VALUE!', 'There is no TRUE, FALSE or number among the conditions.')
      : holds(all.filter(Boolean).length, all.length),
  )
}

function asking(summary: string, test: (given: Result) => boolean): FormulaFunction {
  return define(summary, [result('value')], test)
}

function recovering(summary: string, test: (given: Result) => boolean): FormulaFunction {
  return {
    summary,
    parameters: [result('value'), result('otherwise')],
    repeats: 0,
    *choose(): Choosing {
      const first = yield 0
      return test(first) ? yield 1 : first
    },
  }
}

const isError = (given: Result): boolean => given instanceof CellError
const isMissing = (given: Result): boolean => given instanceof CellError && given.code === '#N/A'

export const LOGIC: Functions = {
  IF: {
    summary: 'One value if a condition holds, and another if not.',
    parameters: [result('condition'), result('then'), optional(result('otherwise'), false)],
    repeats: 0,
    *choose(count): Choosing {
      if (toBoolean(yield 0)) return yield 1
      return count > 2 ? yield 2 : false
    },
  },
  IFS: {
    summary: 'The value after the first condition that holds.',
    parameters: [result('condition'), result('then')],
    repeats: 2,
    *choose(count): Choosing {
      for (let index = 0; index < count; index += 2) if (toBoolean(yield index)) return yield index + 1
      return fail('#N/A', 'None of the conditions of IFS holds.')
    },
  },
  SWITCH: {
    summary: 'The value after the first case that equals a value. A last value on its own is the default.',
    parameters: [result('value'), result('case'), result('then')],
    repeats: 1,
    *choose(count): Choosing {
      const wanted = unlessError(yield 0)
      for (let index = 1; index + 1 < count; index += 2)
        if (compare(wanted, unlessError(yield index)) === 0) return yield index + 1
      return count % 2 === 0 ? yield count - 1 : fail('#N/A', 'None of the cases of SWITCH fits.')
    },
  },
  CHOOSE: {
    summary: 'The value at a place, counted from 1.',
    parameters: [result('place'), result('value')],
    repeats: 1,
    *choose(count): Choosing {
      const place = integer('').read(yield 0, false)
      return place >= 1 && place < count ? yield place : fail('#VALUE!', `CHOOSE has no value at place ${place}.`)
    },
  },
  IFERROR: recovering('A value, or another if it is an error.', isError),
  IFNA: recovering('A value, or another if it is #N/A.', isMissing),
  AND: combining('Whether every condition holds.', (trues, count) => trues === count),
  OR: combining('Whether any condition holds.', (trues) => trues > 0),
  XOR: combining('Whether an odd number of conditions hold.', (trues) => trues % 2 === 1),
  NOT: define('The opposite of a condition.', [boolean('condition')], (holds) => !holds),
  TRUE: define('The value TRUE.', [], () => true),
  FALSE: define('The value FALSE.', [], () => false),
  ISBLANK: asking('Whether a cell is blank.', (given) => given === null),
  ISNUMBER: asking('Whether a value is a number or a date.', (given) => typeof given === 'number'),
  ISTEXT: asking('Whether a value is text.', (given) => typeof given === 'string'),
  ISERROR: asking('Whether a value is an error.', isError),
  ISNA: asking('Whether a value is #N/A.', isMissing),
  ISEVEN: define('Whether a number is even.', [integer('number')], (x) => x % 2 === 0),
  ISODD: define('Whether a number is odd.', [integer('number')], (x) => x % 2 !== 0),
  NA: define('The error #N/A.', [], () => fail('#N/A', 'The value is not available.')),
}
