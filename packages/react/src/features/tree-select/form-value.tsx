import { type ReactNode, type RefObject, useEffect } from 'react'
import type { Id } from 'rowan-grid/model'

/** Past this many ids, an input for each would be slow to draw. The form gets them when its data is read. */
const MOST_INPUTS = 1000

interface FormValueProps {
  input: RefObject<HTMLInputElement | null>
  name: string | undefined
  values: readonly Id[]
  disabled: boolean | undefined
  onReset(): void
}

/** Connects a select to its input's form, so that the form submits the value and can reset it. */
export function FormValue({ input, name, values, disabled, onReset }: FormValueProps): ReactNode {
  const hasInputs = values.length <= MOST_INPUTS
  useEffect(() => {
    const element = input.current
    const form = element?.form
    if (!form) return
    const reset = (event: Event): void => {
      if (event.target === form && !event.defaultPrevented) onReset()
    }
    const append = ({ formData }: FormDataEvent): void => {
      if (name && !hasInputs && !element.matches(':disabled'))
        for (const id of values) formData.append(name, String(id))
    }
    // The listener is on the root, so that the app's own handlers can cancel the reset first.
    const root = form.getRootNode()
    root.addEventListener('reset', reset)
    form.addEventListener('formdata', append)
    return () => {
      root.removeEventListener('reset', reset)
      form.removeEventListener('formdata', append)
    }
  })
  if (!name || !hasInputs) return null
  return values.map((id) => (
    <input key={`${typeof id} ${id}`} type="hidden" name={name} value={id} disabled={disabled} />
  ))
}
