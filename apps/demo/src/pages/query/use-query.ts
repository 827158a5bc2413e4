import { useCallback, useEffect, useRef, useState } from 'react'
import type { Answer, Question } from './query-worker.ts'
import type { Source } from './source.ts'

/** How long typing must pause before the query runs, in milliseconds. */
const PAUSE = 250

export interface QueryRun {
  state: 'running' | 'done' | 'stopped'
  /** The latest, which stays while the next is on its way. */
  answer: Answer | undefined
  run: () => void
  stop: () => void
}

/** Keeps a question answered. A query cannot be interrupted, so it runs in a worker, and stopping ends the worker. */
export function useQuery(source: Source, question: Question): QueryRun {
  const [state, setState] = useState<QueryRun['state']>('running')
  const [answer, setAnswer] = useState<Answer>()
  const thread = useRef<{ worker: Worker; source: Source; busy: boolean }>(undefined)
  const timer = useRef<number>(undefined)

  const end = useCallback((): void => {
    clearTimeout(timer.current)
    thread.current?.worker.terminate()
    thread.current = undefined
  }, [])

  const run = useCallback((): void => {
    clearTimeout(timer.current)
    if (thread.current?.busy || thread.current?.source !== source) end()
    const isNew = !thread.current
    const worker =
      thread.current?.worker ?? new Worker(new URL('./query-worker.ts', import.meta.url), { type: 'module' })
    const current = { worker, source, busy: true }
    const finish = (next: Answer): void => {
      current.busy = false
      setAnswer((previous) => ({ ...next, serial: (previous?.serial ?? 0) + 1 }))
      setState('done')
    }
    thread.current = current
    worker.onmessage = ({ data }) => finish(data)
    worker.onerror = ({ message }) => {
      end()
      finish({ problem: { reason: message || 'The worker that runs queries could not be loaded.' } })
    }
    worker.postMessage({ source: isNew ? source : undefined, question })
    setState('running')
  }, [source, question, end])

  useEffect(() => {
    // An answer to an earlier question would put its error in the wrong place.
    if (thread.current) thread.current.worker.onmessage = null
    timer.current = window.setTimeout(run, thread.current?.source === source ? PAUSE : 0)
    return () => clearTimeout(timer.current)
  }, [run, source])

  useEffect(() => end, [end])

  function stop(): void {
    end()
    setAnswer(undefined)
    setState('stopped')
  }

  return { state, answer, run, stop }
}
