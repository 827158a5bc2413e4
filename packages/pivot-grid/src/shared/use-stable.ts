import { useRef } from 'react'
import { same, useBrowserLayoutEffect } from '#react'

/** A ref to the value of the last render, for callbacks that must not change with it. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value)
  useBrowserLayoutEffect(() => {
    latest.current = value
  })
  return latest
}

/** The same object for as long as the value stays equal, so that an inline prop restarts nothing. */
export function useStable<T>(value: T, equal: (a: T, b: T) => boolean = sameJson): T {
  const kept = useRef(value)
  if (kept.current !== value && !equal(kept.current, value)) kept.current = value
  return kept.current
}

export function sameJson(a: unknown, b: unknown): boolean {
  return same(a, b, 8)
}
