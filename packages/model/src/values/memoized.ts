const MEMO_SIZE = 50_000

/** Remembers recent results. `Intl` or parsing a date takes a microsecond a value, and so a second for a million rows. */
export function memoized<K, V>(format: (key: K) => V): (key: K) => V {
  const texts = new Map<K, V>()
  return (key) => {
    let text = texts.get(key)
    if (text === undefined) {
      if (texts.size >= MEMO_SIZE) texts.clear()
      text = format(key)
      texts.set(key, text)
    }
    return text
  }
}
