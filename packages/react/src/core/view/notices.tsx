import type { CSSProperties, ReactElement } from 'react'
import { Glyph } from '../../ui/icons.tsx'
import { LinkButton } from '../../ui/link-button.tsx'
import { Failure } from '../../ui/marks.tsx'
import type { Frame } from '../contract/frame.ts'
import type { Grid } from '../contract/grid.ts'
import type { GridState } from '../contract/state.ts'
import { drawAll } from './draw-all.ts'

export function DismissButton({ grid, state }: { grid: Grid; state: keyof GridState }): ReactElement {
  const dismiss = (): void => {
    grid.set({ [state]: undefined })
    grid.focus.take()
  }
  return (
    <button type="button" aria-label={grid.labels.dismiss} onClick={dismiss}>
      <Glyph name="close" />
    </button>
  )
}

/** Problems with the props, reloads, and what the last command has to say. The live region is there before it speaks. */
export function Notices({ grid, frame, style }: { grid: Grid; frame: Frame; style: CSSProperties }): ReactElement {
  const { labels, loader } = grid
  const { notice } = grid.state
  const failure = loader.unseenFailure(frame)
  return (
    <div className="rowan-notices" style={style}>
      {[...grid.problems].map(([prop, message]) => (
        <Failure key={prop} message={message} />
      ))}
      {failure && (
        <Failure message={labels.loadFailed(failure.error.message)}>
          <LinkButton label={labels.retry} run={() => loader.retry(failure.parent)} />
        </Failure>
      )}
      {drawAll(grid, 'drawNotice')}
      <div aria-live="polite">
        {loader.isReloading(frame) && (
          <div className="rowan-notice" data-tone="busy">
            <Glyph name="spinner" />
            <span>{labels.loading}</span>
          </div>
        )}
        {notice?.tone === 'error' ? (
          <Failure message={notice.text}>
            {notice.retry && <LinkButton label={labels.retry} run={notice.retry} />}
            <DismissButton grid={grid} state="notice" />
          </Failure>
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
