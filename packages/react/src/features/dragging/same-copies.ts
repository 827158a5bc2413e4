import type { RowCopy } from 'rowan-grid/model'

/** Compares by content, because a refetch makes new objects. Values nested deeper than `depth` count as equal. */
function isEqual(a: unknown, b: unknown, depth = 8): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false
  if (a instanceof Date) return b instanceof Date && Object.is(a.getTime(), b.getTime())
  const [old, current] = [a, b] as [Record<string, unknown>, Record<string, unknown>]
  const keys = new Set([...Object.keys(old), ...Object.keys(current)])
  return depth === 0 || [...keys].every((key) => isEqual(old[key], current[key], depth - 1))
}

/** Whether two lists of copies hold the same rows, down to the fields that no column shows. */
export function areSameCopies(before: readonly RowCopy[], now: readonly RowCopy[]): boolean {
  const lists = [[before, now] as const]
  for (const [old, current] of lists) {
    if (old.length !== current.length) return false
    for (const [row, copy] of old.entries()) {
      const other = current[row] as RowCopy
      // A row with an item is compared by the item alone, because its cells may be computed from other rows.
      const parts = ({ item, cells, content }: RowCopy): unknown => item ?? [cells, content]
      if (!isEqual(parts(copy), parts(other))) return false
      lists.push([copy.children, other.children])
    }
  }
  return true
}
