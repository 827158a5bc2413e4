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
  return [...parts, text.slice(ranges.at(-1)?.[1])]
}
