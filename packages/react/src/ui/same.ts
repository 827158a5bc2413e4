function isPlain(value: unknown): value is Record<string, unknown> {
  return (
    Array.isArray(value) ||
    (value !== null && typeof value === 'object' && Object.getPrototypeOf(value) === Object.prototype)
  )
}

/** Compares settings that are written inline: arrays and plain objects by content, to a depth, and all else by identity. */
export function same(a: unknown, b: unknown, depth = 4): boolean {
  if (Object.is(a, b)) return true
  if (depth === 0 || !isPlain(a) || !isPlain(b)) return false
  for (const key in a) if (a[key] !== b[key] && !same(a[key], b[key], depth - 1)) return false
  return Object.keys(a).length === Object.keys(b).length
}

/** Keeps the last result for as long as the inputs stay identical. */
export function memoizeLast<Inputs extends unknown[], Result>(
  make: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  let last: { inputs: Inputs; result: Result } | undefined
  return (...inputs) => {
    if (!last || !same(last.inputs, inputs, 1)) last = { inputs, result: make(...inputs) }
    return last.result
  }
}
