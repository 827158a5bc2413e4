import { compare } from '../values/compare.ts'
import { sumOf } from '../values/rounding.ts'
import { fail, type Result, significant, toNumber } from '../values/value.ts'
import {
  attempt,
  boolean,
  cells,
  define,
  defineMany,
  type Functions,
  number,
  numbers,
  optional,
  type Parameter,
  results,
} from './define.ts'

export function average(all: readonly number[]): number {
  return all.length === 0 ? fail('#DIV/0!', 'There are no numbers to average.') : sumOf(all) / all.length
}

export function least(all: readonly number[]): number {
  return all.reduce((a, b) => Math.min(a, b), all[0] ?? 0)
}

export function greatest(all: readonly number[]): number {
  return all.reduce((a, b) => Math.max(a, b), all[0] ?? 0)
}

function ascending(all: readonly number[]): Float64Array {
  return Float64Array.from(all).sort()
}

function median(all: readonly number[]): number {
  if (all.length === 0) fail('#NUM!', 'There are no numbers to take the median of.')
  const sorted = ascending(all)
  return ((sorted[(all.length - 1) >> 1] as number) + (sorted[all.length >> 1] as number)) / 2
}

function nth(sorted: Float64Array, place: number): number {
  const found = place < 1 ? undefined : sorted[Math.ceil(significant(place)) - 1]
  return found ?? fail('#NUM!', `There is no place ${place} in a list of ${sorted.length}.`)
}

/** `lost` is 1 for a sample, and 0 for a whole population. */
function variance(all: readonly number[], lost: number): number {
  if (all.length <= lost) fail('#DIV/0!', 'There are too few numbers to measure their spread.')
  const mean = average(all)
  return sumOf(all.map((each) => (each - mean) ** 2)) / (all.length - lost)
}

function rank(x: number, all: readonly number[], isAscending: boolean): number {
  const orders = all.map((each) => compare(each, x))
  if (!orders.includes(0)) fail('#N/A', `${x} is not in the list.`)
  return 1 + orders.filter((order) => (isAscending ? order < 0 : order > 0)).length
}

/** COUNT passes over errors, and takes a value that is written out if it converts to a number. */
const countable: Parameter<readonly Result[]> = {
  ...results('values'),
  read: (operand, isReference) =>
    isReference ? results('').read(operand, true) : [attempt(() => toNumber(operand as Result))],
}

export const STATISTICS: Functions = {
  AVERAGE: defineMany('The mean of numbers.', [], numbers('numbers'), average),
  MIN: defineMany('The smallest number.', [], numbers('numbers'), least),
  MAX: defineMany('The largest number.', [], numbers('numbers'), greatest),
  MEDIAN: defineMany('The middle number.', [], numbers('numbers'), median),
  COUNT: defineMany('Counts numbers.', [], countable, (all) => all.filter((each) => typeof each === 'number').length),
  COUNTA: defineMany(
    'Counts values that are not blank.',
    [],
    results('values'),
    (all) => all.filter((each) => each !== null).length,
  ),
  COUNTBLANK: define('Counts blank cells.', [cells('list')], (all) => all.filter((each) => (each ?? '') === '').length),
  LARGE: define(
    'The number at a place, counted from the largest.',
    [numbers('list', 'cells'), number('place')],
    (all, place) => nth(ascending(all).reverse(), place),
  ),
  SMALL: define(
    'The number at a place, counted from the smallest.',
    [numbers('list', 'cells'), number('place')],
    (all, place) => nth(ascending(all), place),
  ),
  RANK: define(
    'The place of a number in a list, by default from the largest.',
    [number('number'), numbers('list', 'cells'), optional(boolean('ascending'), false)],
    rank,
  ),
  STDEV: defineMany('The standard deviation of a sample.', [], numbers('numbers'), (all) =>
    Math.sqrt(variance(all, 1)),
  ),
  STDEVP: defineMany('The standard deviation of a population.', [], numbers('numbers'), (all) =>
    Math.sqrt(variance(all, 0)),
  ),
  VAR: defineMany('The variance of a sample.', [], numbers('numbers'), (all) => variance(all, 1)),
}
