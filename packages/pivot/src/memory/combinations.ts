import type { Coding } from './coding.ts'
import { scratchInts, unclearedInts } from './scratch.ts'

/** The distinct combinations of codes among some facts, in the order of their first appearance. */
export interface Combinations {
  /** Each fact's combination. */
  ofFact: Int32Array
  /** Each combination's first fact. */
  firstFacts: Int32Array
}

// Short runs let the JIT optimise the loop as a whole function, and early.
export const FACTS_PER_RUN = 2_048
const CODINGS_PER_PASS = 4

/** Codes below `size`. */
interface Digit {
  codes: Int32Array
  size: number
}

/**
 * Finds the combinations in one pass over the facts, so that members and cells can be found among far fewer entries.
 * `undefined` where there may be about as many combinations as facts.
 */
export function combinationsOf(codings: readonly Coding[]): Combinations | undefined {
  const digits = codings.map(({ codes, dictionary }): Digit => ({ codes, size: dictionary.length }))
  const factCount = digits[0]?.codes.length ?? 0
  const possible = digits.reduce((product, { size }) => product * size, 1)
  if (possible * 2 > factCount) return undefined

  while (digits.length > CODINGS_PER_PASS) digits.push(joined(digits.pop() as Digit, digits.pop() as Digit))
  const ofFact = unclearedInts(factCount)
  const combinations = { ofFact, firstFacts: unclearedInts(possible) }
  const slots = scratchInts(possible)
  let count = 0
  for (let from = 0; from < factCount; from += FACTS_PER_RUN) {
    const to = Math.min(factCount, from + FACTS_PER_RUN)
    writeKeys(digits, from, to, ofFact)
    count = numberKeys(combinations, from, to, slots, count)
  }
  return { ofFact, firstFacts: combinations.firstFacts.subarray(0, count) }
}

function joined({ codes: high, size: highSize }: Digit, { codes: low, size }: Digit): Digit {
  const codes = unclearedInts(low.length)
  for (let i = 0; i < codes.length; i++) codes[i] = (high[i] as number) * size + (low[i] as number)
  return { codes, size: highSize * size }
}

/** Reads a fact's codes as the digits of one number. Where a digit is missing, the first stands in with no weight. */
function writeKeys(digits: readonly Digit[], from: number, to: number, keys: Int32Array): void {
  const { codes: a, size } = digits[0] as Digit
  const b = digits[1]?.codes ?? a
  const c = digits[2]?.codes ?? a
  const d = digits[3]?.codes ?? a
  const weightB = digits[1] ? size : 0
  const weightC = digits[2] ? size * (digits[1] as Digit).size : 0
  const weightD = digits[3] ? weightC * (digits[2] as Digit).size : 0
  for (let fact = from; fact < to; fact++) {
    const low = (a[fact] as number) + Math.imul(b[fact] as number, weightB)
    keys[fact] = low + Math.imul(c[fact] as number, weightC) + Math.imul(d[fact] as number, weightD)
  }
}

/** Replaces keys by numbers, and gives the new count. A slot holds a number plus one, so that 0 is empty. */
function numberKeys(
  { ofFact, firstFacts }: Combinations,
  from: number,
  to: number,
  slots: Int32Array,
  known: number,
): number {
  let count = known
  for (let fact = from; fact < to; fact++) {
    const key = ofFact[fact] as number
    let held = slots[key] as number
    if (held === 0) {
      firstFacts[count] = fact
      held = ++count
      slots[key] = held
    }
    ofFact[fact] = held - 1
  }
  return count
}
