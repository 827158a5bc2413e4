import { isBlank } from '../../contract/values.ts'
import { ABSENT, edited, isPlain } from '../items/fields.ts'
import { hasKey, valueAt } from '../items/paths.ts'

/**
 * Whether a write at this path overwrites no other data. Each step must be an object, a blank, or an array with that
 * index or the one before.
 */
export function canWriteAt(item: unknown, path: readonly string[]): boolean {
  return path.every((key, depth) => {
    const holder = valueAt(item, path.slice(0, depth))
    if (Array.isArray(holder)) return /^\d+$/.test(key) && Number(key) <= holder.length
    return isBlank(holder) || typeof holder === 'object'
  })
}

/** Like `edited`, for a path. It copies the objects along the path, and creates those that are missing. */
export function editedAt(item: unknown, [key, ...rest]: readonly string[], value: unknown, original: unknown): unknown {
  if (key === undefined) return value
  if (value === ABSENT && !hasKey(item, key)) return item
  const inner = editedAt(valueAt(item, [key], ABSENT), rest, value, valueAt(original, [key], ABSENT))
  if (Array.isArray(item)) return item.toSpliced(Number(key), 1, inner === ABSENT ? undefined : inner)
  const isObject = (other: unknown): boolean => typeof other === 'object' && other !== null
  const result = edited(isObject(item) ? item : {}, key, inner, isObject(original) ? original : {})
  // Undoing the write that made an object takes the object away again.
  return !isObject(original) && isPlain(result) && Object.keys(result).length === 0 ? original : result
}
