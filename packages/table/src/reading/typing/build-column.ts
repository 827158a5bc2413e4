import type { CodedColumn, NumberColumn, Value } from '../../table/column.ts'
import { forEach, map, type Steps } from '../steps.ts'
import type { Spellings } from './spellings.ts'

// A map holds the page while it grows, so a great many texts are spread over several, by their last characters.
const MOST_IN_ONE_MAP = 100_000
const MAP_COUNT = 16

/** `read` has a value for each spelling. */
export function* numberColumn({ name, codes }: Spellings, read: readonly (number | undefined)[]): Steps<NumberColumn> {
  const values = new Float64Array(codes.length)
  yield* forEach(codes, (code, row) => {
    values[row] = read[code] ?? Number.NaN
  })
  return { name, type: 'number', values }
}

/** `read` has a value for each spelling. Spellings of the same value come to share a code. */
export function* codedColumn(
  { name, codes: spellings }: Spellings,
  type: CodedColumn['type'],
  read: readonly (Value | undefined)[],
): Steps<CodedColumn> {
  const dictionary: Value[] = [null]
  const maps = Array.from({ length: read.length > MOST_IN_ONE_MAP ? MAP_COUNT : 1 }, () => new Map<Value, number>())
  const renumbered = yield* map(read, (value) => {
    if (value === undefined || value === '') return 0
    const known = maps[typeof value === 'string' ? sumOfEnd(value) % maps.length : 0] as Map<Value, number>
    let code = known.get(value)
    if (code === undefined) {
      code = dictionary.push(value) - 1
      known.set(value, code)
    }
    return code
  })
  const codes = new Int32Array(spellings.length)
  yield* forEach(spellings, (spelling, row) => {
    codes[row] = renumbered[spelling] as number
  })
  return { name, type, codes, dictionary }
}

function sumOfEnd(text: string): number {
  let sum = 0
  for (let at = Math.max(0, text.length - 24); at < text.length; at++) sum += text.charCodeAt(at)
  return sum
}
