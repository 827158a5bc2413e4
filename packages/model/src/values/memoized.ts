const MEMO_SIZE = 50_000

/**
 * Caches a function's recent results. Formatting or parsing a date takes a microsecond, and so a second for a million
 * rows.
 */
export function memoized<K, V>(compute: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>()
  return (key) => {
    let result = results.get(key)
    if (result === undefined) {
      if (results.size >= MEMO_SIZE) results.clear()
      result = compute(key)
      results.set(key, result)
    }
    return result
  }
}
