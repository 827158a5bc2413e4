import type { Key } from '../values/order.ts'

/** One level of a sort, with its keys by row. */
export interface Keys {
  keys: readonly (Key | undefined)[]
  sign: number
}

/** From this many rows on, sorting them roughly first saves more than it costs. */
export const WIDE = 500
/** Fewer rows than this are left to the exact comparison. */
const FEW = 12
/** Text is told apart by this many characters at most. */
const LETTERS = 120

/**
 * Puts rows nearly in order, with few calls of `compare`, so that the exact sort that follows has little to do. It
 * turns the keys into numbers and sorts those: first by the kind of key, and then by one piece of the key after another
 * among the rows that still tie. It ignores letters that sort as pairs, such as the Czech "ch".
 */
export function presort(
  rows: number[],
  levels: readonly Keys[],
  compare: (a: number, b: number) => number,
  locale: string | undefined,
): void {
  const textPiece = textPieces(levels, locale)
  const scratch = new Float64Array(rows.length)
  const tasks = [{ start: 0, end: rows.length, level: 0, piece: -1 }]
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const { start, end, level, piece } = task
    if (level === levels.length) continue
    const { keys, sign } = levels[level] as Keys
    const group = rows.slice(start, end)
    const size = group.length
    if (size < FEW) {
      group.sort(compare)
      for (let index = 0; index < size; index++) rows[start + index] = group[index] as number
      continue
    }

    const numbers = scratch.subarray(0, size)
    let least = Infinity
    let greatest = -Infinity
    let previous: Key | undefined
    let number = 0
    for (let index = 0; index < size; index++) {
      const key = keys[group[index] as number] as Key
      if (piece < 0) number = key === null ? 2 : typeof key === 'string' ? sign : 0
      else if (typeof key !== 'string')
        number = piece > 0 ? 0 : Math.max(-1e300, Math.min(1e300, typeof key === 'number' ? key : Number(key))) * sign
      else if (key !== previous) number = textPiece(key, piece) * sign
      previous = key
      numbers[index] = number
      if (number < least) least = number
      if (number > greatest) greatest = number
    }
    if (least === greatest) {
      tasks.push(piece > 0 && least === 0 ? { start, end, level: level + 1, piece: -1 } : { ...task, piece: piece + 1 })
      continue
    }

    // A typed array sorts fast only without a comparator, so each number carries its index in its low bits.
    const room = 2 ** (32 - Math.clz32(size))
    const steps = 2 ** 52 / room
    for (let index = 0; index < size; index++)
      numbers[index] = Math.floor((((numbers[index] as number) - least) / (greatest - least)) * steps) * room + index
    // Positive doubles sort in the same order as their bits, and integers sort twice as fast.
    new BigUint64Array(scratch.buffer, 0, size).sort()
    for (let index = 0, first = 0; index < size; index++) {
      const number = numbers[index] as number
      const step = Math.floor(number / room) * room
      rows[start + index] = group[number - step] as number
      if (index + 1 < size && (numbers[index + 1] as number) < step + room) continue
      if (index > first) tasks.push({ start: start + first, end: start + index + 1, level, piece })
      first = index + 1
    }
  }
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57
}

/** Gives a function that reads the n-th few letters of a text as one number, which is 0 past the text's end. */
function textPieces(levels: readonly Keys[], locale: string | undefined): (text: string, piece: number) => number {
  const ranks = new Uint16Array(0x10000)
  const letters = ['0']
  for (const { keys } of levels) {
    for (let row = 0; row < keys.length; row++) {
      const key = keys[row]
      if (typeof key !== 'string') continue
      for (let at = 0; at < key.length && at < LETTERS; at++) ranks[key.charCodeAt(at)] ||= letters.push(key.charAt(at))
    }
  }
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' })
  let rank = 0
  let previous = ''
  for (const letter of letters.sort(compare)) {
    if (compare(previous, letter) !== 0) rank++
    ranks[letter.charCodeAt(0)] = rank
    previous = letter
  }
  const base = Math.max(rank, 32) + 1
  const width = Math.floor(52 / Math.log2(base))

  return (text, piece) => {
    const length = Math.min(text.length, LETTERS)
    const first = piece * width
    const last = first + width
    let number = 0
    let count = 0
    for (let at = 0, digitsEnd = 0; at < length && count < last; at++) {
      if (at >= digitsEnd && isDigit(text.charCodeAt(at))) {
        // A run of digits reads as a mark, its length without leading zeros, and then the digits.
        for (digitsEnd = at + 1; digitsEnd < length && isDigit(text.charCodeAt(digitsEnd)); ) digitsEnd++
        while (at + 1 < digitsEnd && text[at] === '0') at++
        if (count++ >= first) number = number * base + (ranks[48] as number)
        if (count < last && count++ >= first) number = number * base + Math.min(digitsEnd - at, 32)
      }
      const letter = ranks[text.charCodeAt(at)] as number
      if (letter > 0 && count < last && count++ >= first) number = number * base + letter
    }
    for (; count < last; count++) number *= base
    return number
  }
}
