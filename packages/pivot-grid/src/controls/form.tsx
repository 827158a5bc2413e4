import { type InputHTMLAttributes, type ReactElement, type ReactNode, useId, useState } from 'react'
import { SpecError } from 'rowan-grid/pivot'
import { messageOf } from '#model'
import { Dialog } from '#react'
import { useSurroundings } from '../shared/context.ts'
import { Button } from './button.tsx'

interface FormProps {
  /** What it throws is shown, and the form stays open. */
  onApply(data: FormData): void
  /** Goes before Cancel and Apply. */
  extra?: ReactNode
  children: ReactNode
}

export function Form({ onApply, extra, children }: FormProps): ReactElement {
  const { labels, close } = useSurroundings()
  const [problem, setProblem] = useState<string>()
  return (
    <form
      className="rowan-pivot-form"
      onChange={() => setProblem(undefined)}
      onSubmit={(event) => {
        event.preventDefault()
        event.stopPropagation()
        try {
          onApply(new FormData(event.currentTarget))
          close()
        } catch (error) {
          setProblem(error instanceof SpecError ? error.reason : messageOf(error))
        }
      }}
    >
      {children}
      {problem && <p role="alert">{problem}</p>}
      <div className="rowan-actions">
        {extra}
        <Button label={labels.cancel} framed onClick={close} />
        <Button label={labels.apply} framed type="submit" data-primary="" />
      </div>
    </form>
  )
}

export function FormDialog({ title, wide, ...form }: FormProps & { title: string; wide?: boolean }): ReactElement {
  const { close } = useSurroundings()
  return (
    <Dialog title={title} className={wide ? 'rowan-pivot-wide' : 'rowan-pivot-prompt'} onClose={close}>
      <Form {...form} />
    </Dialog>
  )
}

/** The number in a form's input; `undefined` if it was left empty. */
export function numberIn(data: FormData, name: string): number | undefined {
  const text = data.get(name)
  return text ? Number(text) : undefined
}

export function Input({ label, ...input }: InputHTMLAttributes<HTMLInputElement> & { label: string }): ReactElement {
  const isBox = input.type === 'checkbox'
  return (
    <label className="rowan-pivot-setting">
      <span>{label}</span>
      <input
        className={isBox ? undefined : 'rowan-input'}
        step={input.type === 'number' ? 'any' : undefined}
        autoComplete="off"
        onFocus={({ target }) => target.select()}
        {...input}
      />
    </label>
  )
}

interface SelectProps {
  label: string
  options: readonly (readonly [value: string, label: string])[]
  name?: string
  value?: string
  defaultValue?: string
  onChange?(value: string): void
}

export function Select({ label, options, onChange, ...select }: SelectProps): ReactElement {
  const id = useId()
  return (
    <div className="rowan-pivot-setting">
      <label htmlFor={id}>{label}</label>
      <select id={id} className="rowan-input" onChange={({ target }) => onChange?.(target.value)} {...select}>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  )
}

export function Segments({ label, options, value, onChange }: SelectProps): ReactElement {
  const name = useId()
  return (
    <div className="rowan-pivot-segments" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange?.(option)} />
          {text}
        </label>
      ))}
    </div>
  )
}
