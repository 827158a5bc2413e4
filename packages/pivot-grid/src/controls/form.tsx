import type { ReactElement } from 'react'
import { SpecError } from 'rowan-grid/pivot'
import { Dialog, Form, type FormProps } from '#react'
import { useSurroundings } from '../shared/context.ts'

export { Input, Select } from '#react'

/** Runs a form's work and closes its popup, or throws what the form should say. */
export function applyAndClose(work: () => void, close: () => void): void {
  try {
    work()
  } catch (error) {
    throw error instanceof SpecError ? new Error(error.reason) : error
  }
  close()
}

interface FormDialogProps extends Omit<FormProps, 'labels' | 'onCancel'> {
  title: string
  wide?: boolean
}

export function FormDialog({ title, wide, onApply, ...form }: FormDialogProps): ReactElement {
  const { labels, close } = useSurroundings()
  return (
    <Dialog title={title} className={wide ? 'rowan-pivot-wide' : 'rowan-pivot-prompt'} onClose={close}>
      <Form {...form} labels={labels} onApply={(data) => applyAndClose(() => onApply(data), close)} onCancel={close} />
    </Dialog>
  )
}

/** The number in a form's input; `undefined` if it was left empty. */
export function numberIn(data: FormData, name: string): number | undefined {
  const text = data.get(name)
  return text ? Number(text) : undefined
}
