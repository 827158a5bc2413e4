import type { KeyboardEvent, PointerEvent, ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { keyName, scaleOf, track } from '#react'

const MIN = 120
const STEP = 16

interface DividerProps {
  label: string
  /** The width of the pane before it, in pixels. */
  value: number
  max: number
  onChange(value: number): void
}

const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl'

export function Divider({ label, value, max, onChange }: DividerProps): ReactElement {
  const change = (next: number): void => onChange(Math.round(Math.max(MIN, Math.min(max, next))))

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return
    event.preventDefault()
    const sign = isRtl(event.currentTarget) ? -1 : 1
    const scale = scaleOf(event.currentTarget.parentElement)
    track(event.nativeEvent, {
      // Left for later, the render would resize the panes inside a grid's ResizeObserver callback, which is an error.
      move: ({ clientX }) => flushSync(() => change(value + (sign * (clientX - event.clientX)) / scale)),
      end: (point) => point ?? change(value),
    })
  }

  function onKeyDown(event: KeyboardEvent): void {
    const values: Record<string, number> = { ArrowLeft: value - STEP, ArrowRight: value + STEP, Home: MIN, End: max }
    const next = values[keyName(event, isRtl(event.currentTarget))]
    if (next === undefined) return
    event.preventDefault()
    change(next)
  }

  return (
    <div
      role="separator"
      className="rowan-explorer-divider"
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuemin={MIN}
      aria-valuemax={max}
      aria-valuenow={value}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
    />
  )
}
