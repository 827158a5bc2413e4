import { significant, type Value } from './value.ts'

const RANKS: Record<string, number> = { number: 0, string: 1, boolean: 2 }
let collator: Intl.Collator | undefined

/** What a blank counts as beside another value. */
function emptyLike(other: Value): NonNullable<Value> {
  return typeof other === 'string' ? '' : typeof other === 'boolean' ? false : 0
}

/** Excel's order: numbers to 15 digits, then text whatever its case, then FALSE and TRUE. */
export function compare(left: Value, right: Value): number {
  const a = left ?? emptyLike(right)
  const b = right ?? emptyLike(left)
  if (a === b) return 0
  if (typeof a !== typeof b) return (RANKS[typeof a] as number) - (RANKS[typeof b] as number)
  if (typeof a !== 'string') return significant(Number(a)) - significant(Number(b))
  // A fixed locale, so that everybody gets the same result.
  collator ??= new Intl.Collator('en', { sensitivity: 'accent' })
  return collator.compare(a, b as string)
}

/** What each comparison asks of the result of `compare`. */
export const COMPARISONS = {
  '=': (order: number): boolean => order === 0,
  '<>': (order: number): boolean => order !== 0,
  '<': (order: number): boolean => order < 0,
  '<=': (order: number): boolean => order <= 0,
  '>': (order: number): boolean => order > 0,
  '>=': (order: number): boolean => order >= 0,
}
