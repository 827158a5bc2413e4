import { type ReactElement, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react'
import type { TextSpan } from '#model'
import type { Grid } from '../../../core/contract/grid.ts'
import { scaleOf } from '../../../ui/dom.ts'
import type { ColouredReference } from './outlines.ts'

interface HighlightsProps {
  grid: Grid
  input: HTMLInputElement
  draft: string
  references: readonly ColouredReference[]
  mistake: TextSpan | undefined
}

/** Moves an element toward the start of its row by as much as it sticks out of the grid, up to `most` pixels. */
function pullIn({ element: scroller, rtl }: Grid, element: HTMLElement | null, most: () => number): void {
  if (!scroller || !element) return
  element.style.marginInlineStart = ''
  const scale = scaleOf(scroller)
  const left = scroller.getBoundingClientRect().left + scroller.clientLeft * scale
  const box = element.getBoundingClientRect()
  const past = (rtl ? left - box.left : box.right - left - scroller.clientWidth * scale) / scale
  if (past > 0) element.style.marginInlineStart = `${-Math.min(past, most())}px`
}

/** The field grows with its text toward the end of the row, and toward the start only where there is no more room. */
function keepInView(grid: Grid, editor: HTMLElement): void {
  editor.style.maxWidth = `${grid.element?.clientWidth}px`
  pullIn(grid, editor, () => editor.offsetWidth - (editor.parentElement?.offsetWidth ?? 0))
  const reason = editor.querySelector<HTMLElement>('.rowan-reason')
  pullIn(grid, reason, () => reason?.offsetWidth ?? 0)
}

/** An unseen copy of the draft behind the field. It gives the field its width, and tints references and the mistake. */
export function Highlights({ grid, input, draft, references, mistake }: HighlightsProps): ReactElement {
  const ref = useRef<HTMLSpanElement>(null)
  useLayoutEffect(() => {
    if (input.parentElement) keepInView(grid, input.parentElement)
    if (ref.current) ref.current.scrollLeft = input.scrollLeft
  })
  useEffect(() => {
    const follow = (): void => {
      if (ref.current) ref.current.scrollLeft = input.scrollLeft
    }
    input.addEventListener('scroll', follow)
    return () => input.removeEventListener('scroll', follow)
  }, [input])

  const apart = references.filter(({ start, end }) => !mistake || end <= mistake.start || start >= mistake.end)
  const spans: (TextSpan & { colour?: number })[] = mistake ? [...apart, mistake] : apart
  const parts: ReactNode[] = []
  let at = 0
  for (const { start, end, colour } of spans.sort((a, b) => a.start - b.start)) {
    parts.push(
      draft.slice(at, start),
      <span key={`${start} ${end}`} data-reference={colour} data-mistake={colour === undefined ? '' : undefined}>
        {draft.slice(start, end)}
      </span>,
    )
    at = end
  }
  return (
    <span ref={ref} className="rowan-formula-text" dir="ltr" translate="no" aria-hidden>
      {parts}
      {`${draft.slice(at)} `}
    </span>
  )
}
