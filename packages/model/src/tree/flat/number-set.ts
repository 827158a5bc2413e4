/** A set of the whole numbers up to a limit, in two bits each. It also tells a member's rank. */
export class NumberSet {
  // For every 32 numbers: a bit for each, and then how many members come before them.
  readonly #words: Int32Array
  #size = 0

  constructor(limit: number) {
    this.#words = new Int32Array(2 * (limit >> 5) + 2)
  }

  /** Numbers must be added in rising order. */
  add(number: number): void {
    const words = this.#words
    const at = 2 * (number >>> 5)
    if (!words[at]) words[at + 1] = this.#size
    words[at] = (words[at] as number) | (1 << number)
    this.#size++
  }

  /** How many members are less than this one, or -1 if it is none, as any number out of range is. */
  indexOf(number: number): number {
    const words = this.#words
    const at = 2 * (number >>> 5)
    // A shift counts modulo 32. This one makes the number's own bit the sign, and drops the bits of greater numbers.
    let bits = (words[at] as number) << ~number
    if (bits >= 0) return -1
    let index = (words[at + 1] as number) - 1
    for (; bits; bits &= bits - 1) index++
    return index
  }
}
