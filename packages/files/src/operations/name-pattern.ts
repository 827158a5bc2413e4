function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()
}

/** Matches names that contain `text`, ignoring case and accents. With a `*`, the whole name must fit the pattern. */
export function namePattern(text: string): (name: string) => boolean {
  const [first = '', ...rest] = fold(text.trim()).split('*')
  const last = rest.pop()
  if (last === undefined) return (name) => fold(name).includes(first)
  return (name) => {
    const folded = fold(name)
    if (!folded.startsWith(first)) return false
    let position = first.length
    for (const part of rest) {
      position = folded.indexOf(part, position)
      if (position < 0) return false
      position += part.length
    }
    return folded.slice(position).endsWith(last)
  }
}
