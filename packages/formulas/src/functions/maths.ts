import { add, roundTo, roundToMultiple, sumOf } from '../values/rounding.ts'
import { fail, type Result, significant, unlessError } from '../values/value.ts'
import { checkSameLength } from './criteria.ts'
import {
  cells,
  define,
  defineMany,
  type FormulaFunction,
  type Functions,
  integer,
  number,
  numbers,
  optional,
} from './define.ts'
import { divide, power } from './operators.ts'

// The factorial of the next number is too large for a double.
const LARGEST_FACTORIAL = 170

function positive(x: number): number {
  return x > 0 ? x : fail('#NUM!', 'Only a number above zero has a logarithm.')
}

function rounding(summary: string, round: (size: number) => number): FormulaFunction {
  return define(summary, [number('number'), integer('places')], (x, places) => roundTo(x, places, round))
}

function toMultiple(x: number, step: number, round: (count: number) => number): number {
  if (x > 0 && step < 0) fail('#NUM!', 'A positive number cannot be rounded to a negative step.')
  return x === 0 || step === 0 ? 0 : roundToMultiple(x, step, round)
}

function factorial(x: number): number {
  if (x < 0 || x > LARGEST_FACTORIAL) fail('#NUM!', 'FACT takes a number from 0 to 170.')
  let product = 1
  for (let factor = 2; factor <= x; factor++) product *= factor
  return product
}

function sumOfProducts(...lists: (readonly Result[])[]): number {
  const [first = []] = lists
  checkSameLength(lists)
  const factor = (cell: Result = null): number => (typeof unlessError(cell) === 'number' ? (cell as number) : 0)
  return sumOf(first.map((_, index) => lists.reduce((product, list) => product * factor(list[index]), 1)))
}

export const MATHS: Functions = {
  SUM: defineMany('Adds numbers.', [], numbers('numbers'), sumOf),
  PRODUCT: defineMany('Multiplies numbers.', [], numbers('numbers'), (all) =>
    all.length === 0 ? 0 : all.reduce((a, b) => a * b),
  ),
  SUMPRODUCT: {
    summary: 'Multiplies lists row by row, and adds the products.',
    parameters: [cells('list')],
    repeats: 1,
    run: sumOfProducts,
  },
  ABS: define('A number without its sign.', [number('number')], Math.abs),
  SIGN: define('1 for a positive number, -1 for a negative one, and 0 for zero.', [number('number')], Math.sign),
  INT: define('Rounds down to a whole number.', [number('number')], (x) => Math.floor(significant(x))),
  TRUNC: define('Cuts off decimal places.', [number('number'), optional(integer('places'), 0)], (x, places) =>
    roundTo(x, places, Math.floor),
  ),
  ROUND: rounding('Rounds to a number of decimal places.', Math.round),
  ROUNDUP: rounding('Rounds away from zero.', Math.ceil),
  ROUNDDOWN: rounding('Rounds toward zero.', Math.floor),
  MROUND: define('Rounds to the nearest multiple of a step.', [number('number'), number('step')], (x, step) =>
    x < 0 && step > 0
      ? fail('#NUM!', 'MROUND needs a number and a step of the same sign.')
      : toMultiple(x, step, Math.round),
  ),
  CEILING: define('Rounds up to a multiple of a step.', [number('number'), number('step')], (x, step) =>
    toMultiple(x, step, Math.ceil),
  ),
  FLOOR: define('Rounds down to a multiple of a step.', [number('number'), number('step')], (x, step) =>
    x !== 0 && step === 0 ? divide(x, step) : toMultiple(x, step, Math.floor),
  ),
  MOD: define(
    'The remainder of a division, with the sign of the divisor.',
    [number('number'), number('divisor')],
    (x, by) => add(x, -by * Math.floor(significant(divide(x, by)))),
  ),
  QUOTIENT: define('The whole part of a division.', [number('number'), number('divisor')], (x, by) =>
    Math.trunc(significant(divide(x, by))),
  ),
  POWER: define('Raises a number to a power.', [number('number'), number('power')], power),
  SQRT: define('The square root.', [number('number')], (x) =>
    x < 0 ? fail('#NUM!', 'A negative number has no square root.') : Math.sqrt(x),
  ),
  EXP: define('Raises e to a power.', [number('power')], Math.exp),
  LN: define('The natural logarithm.', [number('number')], (x) => Math.log(positive(x))),
  LOG: define('The logarithm, by default to base 10.', [number('number'), optional(number('base'), 10)], (x, base) =>
    divide(Math.log10(positive(x)), Math.log10(positive(base))),
  ),
  LOG10: define('The logarithm to base 10.', [number('number')], (x) => Math.log10(positive(x))),
  FACT: define('The factorial.', [number('number')], (x) => factorial(x < 0 ? x : Math.floor(x))),
  PI: define('The number π.', [], () => Math.PI),
}
