import type { ReactElement, ReactNode } from 'react'
import type { Grid } from '../grid/grid.ts'
import type { GridState } from '../grid/state.ts'
import { Glyph } from './icons.tsx'
import { LinkButton } from './link-button.tsx'

export function Failure({ message, children }: { message: string; children?: ReactNode }): ReactElement {
  return (
    <div role="alert" className="rowan-notice" data-tone="error">
      <Glyph name="warning" />
      <span>{message}</span>
      {children}
    </div>
  )
}

/** Problems with the props, reloads, and what the last gesture has to say. The live region is there before it speaks. */
export function Notices({ grid }: { grid: Grid }): ReactElement {
  const { labels, loader } = grid
  const { notice, lostDraft, question } = grid.state
  const draft = lostDraft?.editing.draft.trimEnd() ?? ''
  const Confirmation = grid.tools.loaded?.Confirmation
  const failure = loader.unseenFailure
  const drawDismiss = (state: keyof GridState): ReactElement => {
    const dismiss = (): void => {
      grid.set({ [state]: undefined })
      grid.focus.take()
    }
    return (
      <button type="button" aria-label={labels.dismiss} onClick={dismiss}>
        <Glyph name="close" />
      </button>
    )
  }
  return (
    <div className="rowan-notices">
      {[...grid.problems].map(([prop, message]) => (
        <Failure key={prop} message={message} />
      ))}
      {failure && (
        <Failure message={labels.loadFailed(failure.error.message)}>
          <LinkButton label={labels.retry} run={() => loader.retry(failure.parent)} />
        </Failure>
      )}
      {lostDraft && (
        <Failure message={lostDraft.cause + labels.draftLost(draft)}>
          <LinkButton label={labels.copy} run={() => navigator.clipboard?.writeText(draft).catch(() => {})} />
          {drawDismiss('lostDraft')}
        </Failure>
      )}
      {question && Confirmation && <Confirmation grid={grid} question={question} />}
      <div aria-live="polite">
        {loader.isReloading && (
          <div className="rowan-notice" data-tone="busy">
            <Glyph name="spinner" />
            {labels.loading}
          </div>
        )}
        {notice?.tone === 'error' ? (
          <Failure message={notice.text}>{drawDismiss('notice')}</Failure>
        ) : (
          notice && (
            <div className="rowan-notice" data-tone={notice.tone}>
              <span>{notice.text}</span>
            </div>
          )
        )}
      </div>
    </div>
  )
}
