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

/** An atom reduced to what compares with `<`, and its kind; only atoms of one kind can be compared. */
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

/** Compares the entries of one column of keys by their index. An empty key, then NaN, comes at one end. */
function columnComparer(
  atoms: readonly (Atom | undefined)[],
  collation: string,
  emptyGreatest: boolean,
): Compare<number> {
  const compareText = collator(collation)
  let seen: string | undefined
  const values = atoms.map((atom) => {
    if (atom === undefined) return undefined
    const [kind, value] = comparable(atom)
    seen ??= kind
    if (kind !== seen)
      throw new Fault('XPTY0004', `Cannot sort ${seen} together with ${kind}. Cast the key to one type.`)
    return value
  })
  const ranks = values.map((value) => (value === undefined ? 2 : Number.isNaN(value) ? 1 : 0))
  return (i, j) => {
    if (ranks[i] || ranks[j]) return ((ranks[i] as number) - (ranks[j] as number)) * (emptyGreatest ? 1 : -1)
    const [a, b] = [values[i] as number, values[j] as number]
    return seen === 'text' ? compareText(String(a), String(b)) : Number(a > b) - Number(a < b)
  }
}

/** Positions from 1, in a stable order. */
function sortedPositions(count: number, comparers: readonly Compare<number>[]): number[] {
  const compare: Compare<number> = (i, j) => {
    for (const comparer of comparers) {
      const order = comparer(i, j)
      if (order) return order
    }
    return 0
  }
  return Array.from({ length: count }, (_, i) => i)
    .sort(compare)
    .map((i) => i + 1)
}

function single(key: readonly Atom[] | undefined, clause: string): Atom | undefined {
  if (key && key.length > 1)
    throw new Fault('XPTY0004', `A key of "${clause}" must be one value or none, but it is ${key.length} values.`)
  return key?.[0]
}

/** `rows` holds, for each tuple, the atoms of each of its keys. */
export function orderBy(rows: readonly Atom[][][], keys: readonly SortKey[]): number[] {
  const comparers = keys.map(({ descending, emptyGreatest, collation }, k): Compare<number> => {
    const column = rows.map((row) => single(row[k], 'order by'))
    const compare = columnComparer(column, collation, emptyGreatest)
    return descending ? (i, j) => compare(j, i) : compare
  })
  return sortedPositions(rows.length, comparers)
}

/** For `fn:sort`, whose keys are sequences. */
export function sortBy(keys: readonly Atom[][], collation: string): number[] {
  const width = keys.reduce((widest, key) => Math.max(widest, key.length), 0)
  const columns = Array.from({ length: width }, (_, k) => keys.map((key) => key[k]))
  return sortedPositions(
    keys.length,
    columns.map((column) => columnComparer(column, collation, false)),
  )
}

function positionsBy<T>(items: readonly T[], identity: (item: T) => string): number[][] {
  const groups = new Map<string, number[]>()
  for (const [i, item] of items.entries()) {
    const key = identity(item)
    const group = groups.get(key)
    if (group) group.push(i + 1)
    else groups.set(key, [i + 1])
  }
  return [...groups.values()]
}

function identity(atom: Atom | undefined): string {
  return atom === undefined ? '' : comparable(atom).join(':')
}

/** The positions of each group's tuples, groups in the order of their first. */
export function groupBy(rows: readonly Atom[][][]): number[][] {
  return positionsBy(rows, (keys) => JSON.stringify(keys.map((key) => identity(single(key, 'group by')))))
}

/** The position of the first of each value. */
export function distinct(atoms: readonly Atom[]): number[] {
  return positionsBy(atoms, identity).map((group) => group[0] as number)
}
