// The bullets and numbers of a list, as Markdown, Word and a browser put them on the clipboard.

// Word's bullets are a letter or a private character of a symbol font, and always come with a tab.
const BULLET = /^(?:[-*+•◦▪▫‣⁃∙·●○■□–—][ \t\u00a0]|[o§\uf0a7\uf0b7\uf0d8\uf0fc]\t)\s*(?=\S)/
const NUMBER = /^\(?(?:\d{1,3}(?:\.\d{1,3})*|[a-z]|[ivxl]{2,6})[.)]([ \t])\s*(?=\S)/i
const SECTION = /^\d{1,3}(?:\.\d{1,3})+([ \t])\s*(?=\S)/

/**
 * Removes the bullets or numbers from the lines, if they form a list. Otherwise a leading dash or number is part of a
 * title. `isHeading` says which lines may be unmarked headings of a list.
 */
export function withoutMarkers(lines: readonly string[], isHeading: (index: number) => boolean): readonly string[] {
  const hasNumbers = lines.some((line) => /^\d{1,3}[.)]\s/.test(line))
  const found = lines.map((line) => BULLET.exec(line) ?? NUMBER.exec(line) ?? (hasNumbers ? SECTION.exec(line) : null))
  // "2. Methods" and "J. Smith" are titles, unless all lines have such a start.
  const isWeak = (match: RegExpExecArray | null): boolean => match?.[1] === ' '
  const isAll = found.every(Boolean) && (!found.every(isWeak) || /^[1a]/.test(lines[0] ?? ''))
  const markers = isAll ? found : found.map((match) => (isWeak(match) ? null : match))
  const count = markers.filter(Boolean).length
  const isList = count * 2 > lines.length || (count > 1 && markers.every((match, index) => !match === isHeading(index)))
  return isList ? lines.map((line, index) => line.slice(markers[index]?.[0].length ?? 0)) : lines
}
