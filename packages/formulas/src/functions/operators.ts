import { COMPARISONS, compare } from '../values/compare.ts'
import { add } from '../values/rounding.ts'
import { checkLength, fail } from '../values/value.ts'
import { define, type FormulaFunction, type Functions, number, text, value } from './define.ts'

export function divide(a: number, b: number): number {
  return b === 0 ? fail('#DIV/0!', 'The formula divides by zero, or by a blank cell.') : a / b
}

export function power(base: number, exponent: number): number {
  if (base === 0 && exponent === 0) fail('#NUM!', 'Zero to the power of zero has no value.')
  if (base < 0 && !Number.isInteger(exponent)) fail('#NUM!', 'A negative number has no fractional power.')
  return base === 0 && exponent < 0 ? divide(1, 0) : base ** exponent
}

function arithmetic(run: (a: number, b: number) => number): FormulaFunction {
  return define('', [number(''), number('')], run)
}

const comparisons = Object.entries(COMPARISONS).map(([sign, holds]) => [
  sign,
  define('', [value(''), value('')], (a, b) => holds(compare(a, b))),
])

/** The operators between two values, from those that bind least to those that bind most. All go from left to right. */
export const INFIX: readonly Functions[] = [
  Object.fromEntries(comparisons),
  {
    '&': define('', [text(''), text('')], (a, b) => {
      checkLength(a.length + b.length)
      return a + b
    }),
  },
  { '+': arithmetic(add), '-': arithmetic((a, b) => add(a, -b)) },
  { '*': arithmetic((a, b) => a * b), '/': arithmetic(divide) },
  { '^': arithmetic(power) },
]

export const PREFIX: Functions = {
  '-': define('', [number('')], (a) => -a),
  '+': define('', [value('')], (a) => a),
}

export const PERCENT: FormulaFunction = define('', [number('')], (a) => a / 100)
