import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef } from 'react'
import { useReturnFocus } from './floating.ts'
import { useClaimEscape } from './use-claim-escape.ts'

export interface DialogProps {
  title: string
  className?: string
  /** Is called when Escape is pressed. */
  onClose(): void
  children: ReactNode
}

/** A modal dialog, open for as long as it is rendered. The element with `data-autofocus` takes the focus. */
export function Dialog({ title, className = '', onClose, children }: DialogProps): ReactElement {
  const ref = useRef<HTMLDialogElement>(null)
  const titleId = useId()
  useLayoutEffect(() => () => ref.current?.close?.(), [])
  useReturnFocus(ref)
  useClaimEscape(ref)
  useLayoutEffect(() => {
    const dialog = ref.current as HTMLDialogElement
    if (dialog.showModal) dialog.showModal()
    else dialog.open = true
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus()
  }, [])
  return (
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      className={`rowan-popup rowan-dialog ${className}`}
      onCancel={(event) => {
        event.preventDefault()
        onClose()
      }}
      onKeyDown={(event) => event.stopPropagation()}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
    </dialog>
  )
}
