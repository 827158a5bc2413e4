import { Fault, unsupported } from '../fault.ts'

export const CODEPOINT = 'http://www.w3.org/2005/xpath-functions/collation/codepoint'
const UCA = 'http://www.w3.org/2013/collation/UCA'

/** An atomic value as the engine hands it over. An object other than a date is a duration. */
export type Atom = string | number | boolean | Date | object

export interface SortKey {
  descending: boolean
  emptyGreatest: boolean
  collation: string
}

type Compare<T> = (a: T, b: T) => number

/** An atom reduced to what compares with `<`, and its kind; only atoms of one kind are compared. */
type Comparable = [kind: string, value: string | number]

const DURATION = /^(-)?P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/

function comparable(atom: Atom): Comparable {
  if (typeof atom === 'string') return ['text', atom]
  if (typeof atom === 'number') return ['a number', atom]
  if (typeof atom === 'boolean') return ['a boolean', Number(atom)]
  if (atom instanceof Date) return ['a date or time', atom.getTime()]
  const [, minus, ...fields] = DURATION.exec(String(atom)) ?? []
  const [years = 0, months = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = fields.map((field) =>
    Number(field ?? 0),
  )
  // A month of 30 days and a little never equals a round number of days, as XQuery wants.
  const length = (years * 12 + months) * 2_629_746.0001 + ((days * 24 + hours) * 60 + minutes) * 60 + seconds
  return ['a duration', minus ? -length : length]
}

/** By code point. JavaScript's `<` puts emoji before U+E000 to U+FFFF. */
function compareCodepoints(a: string, b: string): number {
  const length = Math.min(a.length, b.length)
  for (let i = 0; i < length; i++)
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return (a.codePointAt(i) as number) - (b.codePointAt(i) as number)
  return a.length - b.length
}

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

/** Atoms as text that is the same for equal ones. The keys of a row are joined by commas. */
export function packKeys(atoms: readonly Atom[]): string {
  return atoms.map((atom) => JSON.stringify(comparable(atom).map(String))).join()
}

/** One key of an `order by` or a `group by`. */
export function packKey(atoms: readonly Atom[], clause: string): string {
  if (atoms.length > 1)
    throw new Fault('XPTY0004', `A key of "${clause}" must be one value or none, but it is ${atoms.length} values.`)
  return packKeys(atoms) || 'null'
}

/** Compares the entries of one column of keys by their index. An empty key, then NaN, comes at one end. */
function columnComparer(column: readonly (Comparable | null | undefined)[], order: SortKey): Compare<number> {
  const compareText = collator(order.collation)
  const kind = column.find((key) => key)?.[0]
  const stranger = column.find((key) => key && key[0] !== kind)?.[0]
  if (stranger) throw new Fault('XPTY0004', `Cannot sort ${kind} together with ${stranger}. Cast the key to one type.`)
  const values = column.map((key) => (key && kind !== 'text' ? Number(key[1]) : key?.[1]))
  const ranks = values.map((value) => (value === undefined ? 2 : Number.isNaN(value) ? 1 : 0))
  const compare: Compare<number> = (i, j) => {
    if (ranks[i] || ranks[j]) return ((ranks[i] as number) - (ranks[j] as number)) * (order.emptyGreatest ? 1 : -1)
    const [a, b] = [values[i] as number, values[j] as number]
    return kind === 'text' ? compareText(String(a), String(b)) : Number(a > b) - Number(a < b)
  }
  return order.descending ? (i, j) => compare(j, i) : compare
}

/** The indexes of rows of packed keys, in a stable order. The last of `orders` goes for any further keys. */
export function sortRows(packed: readonly string[], orders: readonly SortKey[]): number[] {
  const rows = packed.map((row): (Comparable | null)[] => JSON.parse(`[${row}]`))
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
  for (const [i, keys] of packed.entries()) {
    const group = groups.get(keys)
    if (group) group.push(i)
    else groups.set(keys, [i])
  }
  return [...groups.values()]
}
