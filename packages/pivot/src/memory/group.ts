import { scratchInts, unclearedInts } from './scratch.ts'

/** The distinct pairs among some entries, in the order of their first appearance. */
export interface Pairs {
  firsts: Int32Array
  seconds: Int32Array
}

// A table with a slot for every possible pair is quicker than hashing, as long as it is not much larger than the input.
const DENSE_SLOTS_PER_ENTRY = 4

/**
 * Numbers the distinct pairs `(first[i], second[i])` and writes each entry's number to `into`, which may be one of the
 * inputs. The counts are bounds on the values in each array.
 */
export function groupPairs(
  first: Int32Array,
  firstCount: number,
  second: Int32Array,
  secondCount: number,
  into: Int32Array,
): Pairs {
  const possible = firstCount * secondCount
  const most = Math.min(possible, first.length)
  const firsts = unclearedInts(most)
  const seconds = unclearedInts(most)
  const count =
    possible <= first.length * DENSE_SLOTS_PER_ENTRY
      ? groupDense(first, second, into, firsts, seconds, scratchInts(possible), secondCount)
      : groupHashed(first, second, into, firsts, seconds)
  return { firsts: firsts.subarray(0, count), seconds: seconds.subarray(0, count) }
}

// In both tables a slot holds a pair's number plus one, so that 0 is empty.

function groupDense(
  first: Int32Array,
  second: Int32Array,
  into: Int32Array,
  firsts: Int32Array,
  seconds: Int32Array,
  slots: Int32Array,
  width: number,
): number {
  let count = 0
  for (let i = 0; i < first.length; i++) {
    const a = first[i] as number
    const b = second[i] as number
    let held = slots[a * width + b] as number
    if (held === 0) {
      firsts[count] = a
      seconds[count] = b
      held = ++count
      slots[a * width + b] = held
    }
    into[i] = held - 1
  }
  return count
}

function groupHashed(
  first: Int32Array,
  second: Int32Array,
  into: Int32Array,
  firsts: Int32Array,
  seconds: Int32Array,
): number {
  const shift = Math.clz32(first.length * 2 + 1)
  const slots = scratchInts(2 ** (32 - shift))
  const mask = slots.length - 1
  let count = 0
  for (let i = 0; i < first.length; i++) {
    const a = first[i] as number
    const b = second[i] as number
    let slot = Math.imul(Math.imul(a, 0x85ebca6b) ^ b, 0x9e3779b1) >>> shift
    let held = slots[slot] as number
    while (held !== 0 && (firsts[held - 1] !== a || seconds[held - 1] !== b)) {
      slot = (slot + 1) & mask
      held = slots[slot] as number
    }
    if (held === 0) {
      firsts[count] = a
      seconds[count] = b
      held = ++count
      slots[slot] = held
    }
    into[i] = held - 1
  }
  return count
}

/** Replaces each entry by what `map` holds for it. */
export function remap(entries: Int32Array, map: Int32Array): void {
  for (let i = 0; i < entries.length; i++) entries[i] = map[entries[i] as number] as number
}
