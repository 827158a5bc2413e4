import { type ReactElement, type ReactNode, useEffect, useState } from 'react'
import { Glyph } from '#react'
import { Button } from '../controls/button.tsx'
import { useSurroundings } from '../shared/context.ts'
import type { Answer } from './use-answer.ts'
import type { FileReading } from './use-source.ts'

export const NOTICEABLE_MS = 300
const SLOW_MS = 4000

export function useLasted(waiting: boolean, milliseconds: number): boolean {
  const [lasted, setLasted] = useState(false)
  useEffect(() => {
    if (!waiting) return setLasted(false)
    const timer = setTimeout(() => setLasted(true), milliseconds)
    return () => clearTimeout(timer)
  }, [waiting, milliseconds])
  return waiting && lasted
}

interface NoticeProps {
  tone: 'error' | 'info' | 'busy'
  text: string
  children?: ReactNode
}

export function Notice({ tone, text, children }: NoticeProps): ReactElement {
  return (
    <div className="rowan-pivot-notice" data-tone={tone}>
      <Glyph name={tone === 'busy' ? 'spinner' : 'warning'} />
      <p role={tone === 'error' ? 'alert' : 'status'}>{text}</p>
      {children}
    </div>
  )
}

interface SourceStateProps {
  answer: Answer<unknown>
  /** Given while the answer is the reading of a file. */
  file?: FileReading
  /** Whether an earlier result is on show. */
  hasResult: boolean
}

/** Says why there is no answer yet, and offers what can be done about it. */
export function SourceState({ answer, file, hasResult }: SourceStateProps): ReactElement | null {
  const { labels } = useSurroundings()
  const { status, reason = '', retry, cancel } = answer
  const noticeable = useLasted(status === 'waiting', NOTICEABLE_MS)
  const slow = useLasted(status === 'waiting', SLOW_MS) && !file
  const withLast = (text: string): string =>
    hasResult ? `${text}${/[\p{L}\d]$/u.test(text) ? '.' : ''} ${labels.showingLast}` : text
  const retryButton = <Button label={labels.retry} framed onClick={retry} />

  if (status === 'failed' || status === 'cancelled') {
    const cancelled = file ? labels.readingCancelled : labels.stopped
    const failed = status === 'failed'
    return (
      <Notice tone={failed ? 'error' : 'info'} text={withLast(failed ? labels.failed(reason) : cancelled)}>
        {!(failed && answer.isFinal) && retryButton}
        {file && Object.keys(file.corrections).length > 0 && (
          <Button label={labels.readAsGuessed} framed onClick={() => file.correct({})} />
        )}
      </Notice>
    )
  }
  if (!noticeable) return null
  const text = file ? labels.reading(file.name ?? labels.file) : slow ? withLast(labels.slow) : labels.working
  return (
    <Notice tone="busy" text={text}>
      {file && <progress aria-label={text} value={file.progress} />}
      {slow && retryButton}
      <Button label={labels.cancel} framed onClick={cancel} />
    </Notice>
  )
}
