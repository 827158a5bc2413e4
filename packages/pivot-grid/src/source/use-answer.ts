import { useCallback, useEffect, useState } from 'react'
import { messageOf } from '#model'

export type Ask<T> = (signal: AbortSignal) => Promise<T>

export interface Answer<T> {
  /** The last answer that came, also while a newer question is open or has failed. */
  value: T | undefined
  status: 'waiting' | 'done' | 'failed' | 'cancelled'
  /** Why it failed. */
  reason?: string
  /** Whether it would fail in the same way again. */
  isFinal?: boolean
  retry(): void
  cancel(): void
}

interface Outcome<T> {
  ask?: Ask<T>
  value?: T
  status: Answer<T>['status']
  reason?: string
  isFinal?: boolean
}

function isFinal(error: unknown): boolean {
  const { name, code } = Object(error) as { name?: string; code?: string }
  return name === 'ReadError' || code === 'tooLarge'
}

/** Asks again whenever `ask` changes, and aborts the question before. Without `ask` it waits. */
export function useAnswer<T>(ask: Ask<T> | undefined): Answer<T> {
  const [outcome, setOutcome] = useState<Outcome<T>>({ ask, status: 'waiting' })
  const [attempt, setAttempt] = useState(0)
  if (outcome.ask !== ask) setOutcome({ ask, value: outcome.value, status: 'waiting' })
  const status = outcome.ask === ask ? outcome.status : 'waiting'
  const cancelled = status === 'cancelled'

  // biome-ignore lint/correctness/useExhaustiveDependencies: a new attempt asks the same question again
  useEffect(() => {
    if (!ask || cancelled) return
    const controller = new AbortController()
    const settle = (result: Outcome<T>): void => {
      if (!controller.signal.aborted) setOutcome((last) => (last.ask === ask ? { ...last, ...result } : last))
    }
    // Starting late lets a question that is withdrawn at once, as under StrictMode, cost nothing.
    Promise.resolve()
      .then(() => (controller.signal.aborted ? undefined : ask(controller.signal)))
      .then(
        (value) => settle({ status: 'done', value }),
        (error: unknown) => settle({ status: 'failed', reason: messageOf(error), isFinal: isFinal(error) }),
      )
    return () => controller.abort()
  }, [ask, attempt, cancelled])

  const retry = useCallback(() => {
    setOutcome((last) => ({ ...last, status: 'waiting' }))
    setAttempt((count) => count + 1)
  }, [])
  const cancel = useCallback(() => setOutcome((last) => ({ ...last, status: 'cancelled' })), [])
  return { value: outcome.value, status, reason: outcome.reason, isFinal: outcome.isFinal, retry, cancel }
}
