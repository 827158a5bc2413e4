import { Fault, unsupported } from '../fault.ts'
import { type Atom, derives } from '../values/atom.ts'
import { compareCodepoints, compareKeys, familyOf, type Key, keyOf, scaleOf } from '../values/compare.ts'

export const CODEPOINT = 'http://www.w3.org/2005/xpath-functions/collation/codepoint'
const UCA = 'http://www.w3.org/2013/collation/UCA'

export interface SortKey {
  descending: boolean
  emptyGreatest: boolean
  collation: string
}

type Compare<T> = (a: T, b: T) => number

/** An atom's family or scale, the JavaScript type of its key, that key, and what a number needs for `promote`. */
type Packed = [kind: string, keyType: string, key: string, numberType?: 'float' | 'decimal']

function collator(uri: string): Compare<string> {
  if (uri === CODEPOINT) return compareCodepoints
  const [base, query = ''] = uri.split('?')
  if (base !== UCA) throw unsupported(`The collation "${uri}"`, undefined, `Use "${UCA}?lang=en".`)
  const settings = new URLSearchParams(query.replaceAll(';', '&'))
  const strength = settings.get('strength')
  return new Intl.Collator(settings.get('lang') ?? 'en', {
    numeric: settings.get('numeric') === 'yes',
    sensitivity: strength === 'primary' ? 'base' : strength === 'secondary' ? 'accent' : 'variant',
  }).compare
}

function pack(atom: Atom, purpose: 'equality' | 'order'): string {
  const key = keyOf(atom)
  const kind = purpose === 'order' ? (scaleOf(atom.type) ?? '') : familyOf(atom.type)
  const packed: Packed = [kind, typeof key, String(key)]
  if (atom.type === 'float' || derives(atom.type, 'decimal')) packed[3] = atom.type === 'float' ? 'float' : 'decimal'
  return JSON.stringify(packed)
}

/** The rows as text that is the same for equal ones. A decimal equals a float of its column that it rounds to. */
function promote(packed: readonly string[]): string[] {
  const untagged = (row: string): string => row.replace(/(,"number","[^"]*"),"decimal"\]/g, '$1]')
  if (!packed.some((row) => row.includes(',"float"]'))) return packed.map(untagged)
  const rows = packed.map((row): (Packed | null)[] => JSON.parse(`[${row}]`))
  const floats = new Set(rows.flatMap((row) => row.flatMap((key, k) => (key?.[3] === 'float' ? `${k} ${key[2]}` : []))))
  const promoted = (key: Packed | null, k: number): string => {
    const float = key?.[3] === 'decimal' && String(Math.fround(Number(key[2])))
    return JSON.stringify(key && [key[0], key[1], float && floats.has(`${k} ${float}`) ? float : key[2]])
  }
  return rows.map((row) => row.map(promoted).join())
}

function unpack([, keyType, key]: Packed): Key {
  return keyType === 'string' ? key : keyType === 'number' ? Number(key) : BigInt(key)
}

/** Atoms as text, for `sortRows` and `groupRows`. The keys of a row are joined by commas. */
export function packKeys(atoms: readonly Atom[], purpose: 'equality' | 'order' = 'equality'): string {
  return atoms.map((atom) => pack(atom, purpose)).join()
}

/** One key of an `order by` or a `group by`. */
export function packKey(atoms: readonly Atom[], clause: string): string {
  if (atoms.length > 1)
    throw new Fault('XPTY0004', `A key of "${clause}" must be one value or none, but it is ${atoms.length} values.`)
  return packKeys(atoms, clause === 'order by' ? 'order' : 'equality') || 'null'
}

/** Compares the entries of one column of keys by their index. An empty key, then NaN, comes at one end. */
function columnComparer(column: readonly (Packed | null | undefined)[], order: SortKey): Compare<number> {
  const compareText = collator(order.collation)
  const kinds = new Set(column.flatMap((key) => key?.[0] ?? []))
  const [kind, stranger] = kinds
  if (kinds.has('') && column.length > 1)
    throw new Fault('XPTY0004', 'An xs:duration, an xs:QName or a part of a date, such as xs:gYear, has no order.')
  if (stranger) throw new Fault('XPTY0004', `Cannot sort ${kind} together with ${stranger}. Cast the key to one type.`)
  const values = column.map((key) => (key ? unpack(key) : undefined))
  const ranks = values.map((value) => (value === undefined ? 2 : Number.isNaN(value) ? 1 : 0))
  const compare: Compare<number> = (i, j) => {
    if (ranks[i] || ranks[j]) return ((ranks[i] as number) - (ranks[j] as number)) * (order.emptyGreatest ? 1 : -1)
    const [a, b] = [values[i] as Key, values[j] as Key]
    return kind === 'text' ? compareText(a as string, b as string) : compareKeys(a, b)
  }
  return order.descending ? (i, j) => compare(j, i) : compare
}

/** The indexes of rows of packed keys, in a stable order. The last of `orders` goes for any further keys. */
export function sortRows(packed: readonly string[], orders: readonly SortKey[]): number[] {
  const rows = promote(packed).map((row): (Packed | null)[] => JSON.parse(`[${row}]`))
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0)
  const comparers = Array.from({ length: width }, (_, k) => {
    const column = rows.map((row) => row[k])
    return columnComparer(column, orders[k] ?? (orders.at(-1) as SortKey))
  })
  return Array.from(rows.keys()).sort((i, j) => {
    for (const comparer of comparers) {
      const order = comparer(i, j)
      if (order) return order
    }
    return 0
  })
}

/** The indexes of the rows with the same packed keys, groups in the order of their first. */
export function groupRows(packed: readonly string[]): number[][] {
  const groups = new Map<string, number[]>()
  for (const [i, keys] of promote(packed).entries()) {
    const group = groups.get(keys)
    if (group) group.push(i)
    else groups.set(keys, [i])
  }
  return [...groups.values()]
}
