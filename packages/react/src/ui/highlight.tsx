import type { ReactNode } from 'react'
import { matchRanges } from '#model'

/** The text, with a `mark` around each match of the query. */
export function highlighted(text: string, query: string): ReactNode {
  const ranges = matchRanges(text, query)
  if (ranges.length === 0) return text
  const parts = ranges.flatMap(([start, end], at) => [
    text.slice(ranges[at - 1]?.[1] ?? 0, start),
    <mark key={start}>{text.slice(start, end)}</mark>,
  ])
  // A browser that translates the page replaces text nodes, so these are made anew with their element, never updated.
  return <span key={text + ranges}>{[...parts, text.slice(ranges.at(-1)?.[1])]}</span>
}
