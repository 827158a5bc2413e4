import { useCallback, useEffect, useState } from 'react'
import type { Member, PivotSource } from 'rowan-grid/pivot'
import { type Answer, useAnswer } from '../source/use-answer.ts'

/** A list grows by these steps as its end comes into sight. One more is asked for, to learn whether there are more. */
const LIMITS = [999, 9_999, 199_999]
const TYPING_MS = 120
const NO_MEMBERS: readonly Member[] = []

export interface Members {
  answer: Answer<unknown>
  list: readonly Member[]
  /** What the list was searched for, which lags behind typing. */
  search: string
  more: boolean
  loadMore(): void
}

export function useMembers(source: PivotSource, field: string, typed: string): Members {
  const [{ search, step }, setQuestion] = useState({ search: '', step: 0 })
  useEffect(() => {
    if (typed === search) return
    const timer = setTimeout(() => setQuestion({ search: typed, step: 0 }), TYPING_MS)
    return () => clearTimeout(timer)
  }, [typed, search])

  const answer = useAnswer(
    useCallback(
      async (signal: AbortSignal) => {
        const limit = LIMITS[step] as number
        const found = await source.members(field, { search, limit: limit + 1, signal })
        return { list: found.slice(0, limit), more: found.length > limit, search }
      },
      [source, field, search, step],
    ),
  )
  const { list = NO_MEMBERS, more = false, search: found = '' } = answer.value ?? {}
  function loadMore(): void {
    if (more && answer.status === 'done' && step < LIMITS.length - 1) setQuestion({ search, step: step + 1 })
  }
  // A server may refuse the longest list. The one before it stands, and says that there are more.
  const refused = step === LIMITS.length - 1 && answer.status === 'failed'
  return { answer: refused ? { ...answer, status: 'done' } : answer, list, search: found, more, loadMore }
}
