type Fields = Record<string, unknown>

/** The keys of a dotted field such as `customer.name`, or `undefined` for any other, such as `name` or `No. of rooms`. */
export function pathOf(field: string): string[] | undefined {
  return field.includes('.') && /^[^.]+(\.[^.\s][^.]*)+$/.test(field) ? field.split('.') : undefined
}

/** Whether a value is an object with this key. A name such as `constructor` counts only as the object's own. */
export function hasKey(value: unknown, key: string): value is Fields {
  if (typeof value !== 'object' || value === null) return false
  return key in Object.prototype ? Object.hasOwn(value, key) : key in value
}

/** The value at a path, or `missing`. */
export function valueAt(item: unknown, path: readonly string[], missing?: unknown): unknown {
  let value = item
  for (const key of path) {
    if (!hasKey(value, key)) return missing
    value = value[key]
  }
  return value
}

/** Whether one dotted field lies inside another field, as `customer.name` does in `customer`. */
export function isInside(field: string, outer: string): boolean {
  return field[outer.length] === '.' && field.startsWith(outer)
}

/** Whether two fields are the same, or one lies inside the other. */
export function overlaps(first: string, second: string): boolean {
  return first === second || isInside(first, second) || isInside(second, first)
}
