import type { CodedColumn, NumberColumn, Value } from '../../table/column.ts'
import { forEach, map, type Steps } from '../steps.ts'
import { DistinctValues } from './distinct-values.ts'
import type { Spellings } from './spellings.ts'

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
  const distinct = new DistinctValues(read.length)
  const renumbered = yield* map(read, (value) => (value === undefined || value === '' ? 0 : distinct.codeOf(value)))
  const codes = new Int32Array(spellings.length)
  yield* forEach(spellings, (spelling, row) => {
    codes[row] = renumbered[spelling] as number
  })
  return { name, type, codes, dictionary: distinct.dictionary }
}
