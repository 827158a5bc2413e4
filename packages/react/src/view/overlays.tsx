import { type ReactElement, useEffect, useRef } from 'react'
import type { Grid } from '../grid/grid.ts'
import { Menu } from '../popups/menu.tsx'
import { Glyph } from './icons.tsx'

export function Failure({ message }: { message: string }): ReactElement {
  return (
    <div role="alert" className="rowan-notice" data-tone="error">
      <Glyph name="warning" />
      <span>{message}</span>
    </div>
  )
}

/** Problems with the props, and what the last gesture has to say. The live region is there before it speaks. */
export function Notices({ grid }: { grid: Grid }): ReactElement {
  const { notice } = grid.state
  const dismiss = (): void => {
    grid.set({ notice: undefined })
    grid.focus.take()
  }
  return (
    <div className="rowan-notices">
      {[...grid.problems].map(([prop, message]) => (
        <Failure key={prop} message={message} />
      ))}
      <div aria-live="polite">
        {notice && (
          <div role={notice.tone === 'error' ? 'alert' : undefined} className="rowan-notice" data-tone={notice.tone}>
            {notice.tone === 'error' && <Glyph name="warning" />}
            <span>{notice.text}</span>
            {notice.tone === 'error' && (
              <button type="button" aria-label={grid.labels.dismiss} onClick={dismiss}>
                <Glyph name="close" />
              </button>
            )}
          </div>
        )}
      </div>
    </div>
  )
}

export function GridMenu({ grid }: { grid: Grid }): ReactElement | undefined {
  const { menu } = grid.state
  return menu && <Menu {...menu} onClose={() => grid.set({ menu: undefined })} />
}

/** The checked ids as hidden inputs, which follow the form's reset. */
export function FormFields({ grid, name }: { grid: Grid; name: string }): ReactElement {
  const ref = useRef<HTMLSpanElement>(null)
  useEffect(() => {
    const form = ref.current?.closest('form')
    const reset = (): void => grid.checking.reset()
    form?.addEventListener('reset', reset)
    return () => form?.removeEventListener('reset', reset)
  }, [grid])
  return (
    <span ref={ref} hidden>
      {grid.checking.ids.map((id) => (
        <input key={`${typeof id} ${id}`} type="hidden" name={name} value={id} />
      ))}
    </span>
  )
}
