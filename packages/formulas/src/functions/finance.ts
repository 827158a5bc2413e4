import { FV, IPMT, NPER, NPV, PMT, PPMT, PV, SLN } from '@formulajs/formulajs'
import { fail } from '../values/value.ts'
import {
  define,
  defineMany,
  type FormulaFunction,
  type Functions,
  number,
  numbers,
  optional,
  type Parameter,
} from './define.ts'
import { divide } from './operators.ts'

const MOST_STEPS = 100
const TOLERANCE = 1e-12

const [rate, periods, payment, present] = [number('rate'), number('periods'), number('payment'), number('present')]
const future = optional(number('future'), 0)
const guess = optional(number('guess'), 0.1)
/** Any number but zero means that payments are due at the start of each period. */
const atStart = optional<number>({ ...number('at_start'), read: (given) => Number(rate.read(given, false) !== 0) }, 0)

/** Formula.js gives an `Error` where it has no result. */
function numeric(result: unknown): number {
  return typeof result === 'number' ? result : Number.NaN
}

function annuity(
  summary: string,
  parameters: Parameter<number>[],
  run: (...inputs: never[]) => unknown,
): FormulaFunction {
  return define(summary, [...parameters, atStart], (...inputs) => numeric(run(...(inputs as number[] as never[]))))
}

function ofOnePeriod(summary: string, run: typeof IPMT): FormulaFunction {
  return annuity(summary, [rate, number('period'), periods, present, future], (...inputs: Parameters<typeof IPMT>) => {
    const [, period, count] = inputs as number[] as [number, number, number]
    return period >= 1 && period <= count
      ? run(...inputs)
      : fail('#NUM!', `There is no period ${period} among ${count}.`)
  })
}

/**
 * The rate at which `balance` is zero, by Newton's method. The RATE and IRR of Formula.js return their last try where
 * there is no such rate, and its IRR may never end.
 */
function solve(balance: (rate: number) => number, start: number): number {
  let tried = start
  for (let step = 0; step < MOST_STEPS && tried > -1; step++) {
    const nudge = (1 + tried) * 1e-6
    const change = (balance(tried) * 2 * nudge) / (balance(tried + nudge) - balance(tried - nudge))
    if (Math.abs(change) < TOLERANCE * (1 + tried)) return tried - change
    tried = Math.max(tried - change, (tried - 1) / 2)
  }
  return fail('#NUM!', 'No rate fits these payments. Check their signs, or give another guess.')
}

function rateOfAnnuity(
  count: number,
  paid: number,
  now: number,
  later: number,
  isEarly: number,
  start: number,
): number {
  if (count <= 0) fail('#NUM!', 'The number of periods must be above zero.')
  return solve((tried) => {
    const growth = Math.expm1(count * Math.log1p(tried))
    return now * (1 + growth) + paid * (1 + tried * isEarly) * (tried === 0 ? count : growth / tried) + later
  }, start)
}

export const FINANCE: Functions = {
  NPV: defineMany('The present value of payments at the end of each period.', [rate], numbers('payments'), (all, by) =>
    by === -1 ? divide(1, 0) : numeric(NPV(by, all)),
  ),
  IRR: define(
    'The rate at which payments have a present value of zero.',
    [numbers('payments', 'cells'), guess],
    (all, start) => solve((tried) => all.reduceRight((sum, paid) => sum / (1 + tried) + paid, 0), start),
  ),
  PMT: annuity('The payment for each period of a loan.', [rate, periods, present, future], PMT),
  IPMT: ofOnePeriod('The interest in the payment of one period.', IPMT),
  PPMT: ofOnePeriod('The repayment in the payment of one period.', PPMT),
  PV: annuity('The present value of equal payments.', [rate, periods, payment, future], PV),
  FV: annuity('The future value of equal payments.', [rate, periods, payment, optional(present, 0)], FV),
  NPER: annuity('The number of periods that a loan takes.', [rate, payment, present, future], NPER),
  RATE: define(
    'The interest rate for each period of a loan.',
    [periods, payment, present, future, atStart, guess],
    rateOfAnnuity,
  ),
  SLN: define(
    'The straight-line depreciation for one period.',
    [number('cost'), number('salvage'), periods],
    (cost, salvage, life) => (life === 0 ? divide(1, 0) : numeric(SLN(cost, salvage, life))),
  ),
}
