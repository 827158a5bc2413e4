import type { RefObject } from 'react'
import { claimEscape } from './escape.ts'
import { useBrowserLayoutEffect } from './layout-effect.ts'

/** Applies `claimEscape` for as long as a component shows. */
export function useClaimEscape(ref: RefObject<HTMLElement | null>): void {
  useBrowserLayoutEffect(() => (ref.current ? claimEscape(ref.current) : undefined), [ref])
}
