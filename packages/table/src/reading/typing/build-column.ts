import type { CodedColumn, NumberColumn, Value } from '../../table/column.ts'
import type { Spellings } from './spellings.ts'

/** `read` has a value for each spelling. */
export function numberColumn({ name, codes }: Spellings, read: readonly (number | undefined)[]): NumberColumn {
  const values = new Float64Array(codes.length)
  for (let row = 0; row < codes.length; row++) values[row] = read[codes[row] as number] ?? Number.NaN
  return { name, type: 'number', values }
}

/** `read` has a value for each spelling. Spellings of the same value come to share a code. */
export function codedColumn(
  { name, codes }: Spellings,
  type: CodedColumn['type'],
  read: readonly (Value | undefined)[],
): CodedColumn {
  const dictionary: Value[] = [null]
  const known = new Map<Value | undefined, number>([
    [undefined, 0],
    ['', 0],
  ])
  const renumbered = read.map((value) => {
    let code = known.get(value)
    if (code === undefined) {
      code = dictionary.push(value as Value) - 1
      known.set(value, code)
    }
    return code
  })
  return { name, type, codes: codes.map((code) => renumbered[code] as number), dictionary }
}
