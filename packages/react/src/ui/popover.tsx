import { type ReactElement, type ReactNode, useLayoutEffect, useRef } from 'react'
import { activeElementNear } from './dom.ts'
import { type Anchor, useFloating, useOutsidePress, useReturnFocus } from './floating.ts'
import { useClaimEscape } from './use-claim-escape.ts'

export interface PopoverProps {
  anchor: Anchor
  /** The element that the panel opens under, if that is not the anchor. */
  under?: Anchor
  label: string
  className?: string
  onClose(): void
  children: ReactNode
}

/** A small panel beside a control. It takes the focus; Escape, a press outside and tabbing away close it. */
export function Popover({
  anchor,
  under = anchor,
  label,
  className = '',
  onClose,
  children,
}: PopoverProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null)
  useReturnFocus(ref)
  useClaimEscape(ref)
  useFloating(ref, under, 'below')
  // A press on the anchor is ignored here, because the anchor's own click closes the panel.
  useOutsidePress(ref, (event) => event.composedPath().includes(anchor as Element) || onClose())
  useLayoutEffect(() => {
    const first = ref.current?.querySelector<HTMLElement>('input, select, textarea, button:enabled, [tabindex="0"]')
    ;(first ?? ref.current)?.focus({ preventScroll: true })
  }, [])
  return (
    <div
      ref={ref}
      role="dialog"
      aria-label={label}
      className={`rowan-popup rowan-popover ${className}`}
      tabIndex={-1}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || event.defaultPrevented) return
        event.preventDefault()
        event.stopPropagation()
        onClose()
      }}
      onBlur={({ currentTarget: panel, relatedTarget }) => {
        if (!relatedTarget || relatedTarget === anchor || panel.contains(relatedTarget)) return
        // StrictMode gives the focus back and takes it again at once.
        const hasFocus = (): boolean => panel.contains(activeElementNear(panel))
        queueMicrotask(() => panel.isConnected && !hasFocus() && onClose())
      }}
    >
      {children}
    </div>
  )
}
