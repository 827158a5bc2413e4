import { type KeyboardEvent, type ReactElement, useId, useLayoutEffect, useRef } from 'react'
import type { Grid } from '../../core/contract/grid.ts'
import { Glyph } from '../../ui/icons.tsx'
import { LinkButton } from '../../ui/link-button.tsx'
import { useClaimEscape } from '../../ui/use-claim-escape.ts'
import type { Question } from './state.ts'

/** A confirmation dialog. Its Cancel button takes the focus, and Escape or moving the focus away cancels. */
export function Confirmation({ grid, question }: { grid: Grid; question: Question }): ReactElement {
  const ref = useRef<HTMLDivElement>(null)
  const id = useId()
  useClaimEscape(ref)
  useLayoutEffect(() => ref.current?.querySelector<HTMLElement>('button:last-child')?.focus(), [])
  const answer = (isYes: boolean): void => {
    grid.set({ question: undefined })
    grid.focus.take()
    if (isYes) question.confirm()
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return
    event.preventDefault()
    event.stopPropagation()
    answer(false)
  }
  return (
    <div
      ref={ref}
      role="alertdialog"
      aria-labelledby={id}
      tabIndex={-1}
      className="rowan-notice"
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget, relatedTarget }) =>
        currentTarget.contains(relatedTarget) || grid.set({ question: undefined })
      }
    >
      <Glyph name="warning" />
      <span id={id}>{question.text}</span>
      <LinkButton label={question.action} run={() => answer(true)} />
      <LinkButton label={grid.labels.cancel} run={() => answer(false)} />
    </div>
  )
}
