import { type ReactElement, useEffect, useRef } from 'react'
import type { Id } from 'rowan-grid/model'

/** The checked ids as hidden inputs, which follow the form's reset. */
export function FormFields({
  name,
  ids,
  onReset,
}: {
  name: string
  ids: readonly Id[]
  onReset(): void
}): ReactElement {
  const ref = useRef<HTMLSpanElement>(null)
  useEffect(() => {
    const form = ref.current?.closest('form')
    form?.addEventListener('reset', onReset)
    return () => form?.removeEventListener('reset', onReset)
  }, [onReset])
  return (
    <span ref={ref} hidden>
      {ids.map((id) => (
        <input key={`${typeof id} ${id}`} type="hidden" name={name} value={id} />
      ))}
    </span>
  )
}
