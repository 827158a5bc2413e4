import { type RefObject, useState } from 'react'
import { useBrowserLayoutEffect, watchBox } from '#react'

/** Stands in on a server, and wherever there is no layout. */
const ASSUMED_WIDTH = 1000

export function useWidth(ref: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(ASSUMED_WIDTH)
  useBrowserLayoutEffect(() => {
    const element = ref.current as HTMLElement
    const measure = (): void => setWidth((before) => element.offsetWidth || before)
    measure()
    return watchBox(element, measure)
  }, [ref])
  return width
}
