import { type InputHTMLAttributes, type ReactElement, type ReactNode, useId, useState } from 'react'
import { messageOf } from '#model'

export interface FormProps {
  labels: { cancel: string; apply: string }
  /** If it throws, the form shows the message. */
  onApply(data: FormData): void
  onCancel(): void
  /** This is drawn before the Cancel and Apply buttons. */
  extra?: ReactNode
  children: ReactNode
}

export function Form({ labels, onApply, onCancel, extra, children }: FormProps): ReactElement {
  const [problem, setProblem] = useState<string>()
  return (
    <form
      className="rowan-form"
      onChange={() => setProblem(undefined)}
      onSubmit={(event) => {
        event.preventDefault()
        event.stopPropagation()
        try {
          onApply(new FormData(event.currentTarget))
        } catch (error) {
          setProblem(messageOf(error))
        }
      }}
    >
      {children}
      {problem && <p role="alert">{problem}</p>}
      <div className="rowan-actions">
        {extra}
        <button type="button" className="rowan-button" onClick={onCancel}>
          {labels.cancel}
        </button>
        <button type="submit" className="rowan-button" data-primary="">
          {labels.apply}
        </button>
      </div>
    </form>
  )
}

export function Input({ label, ...input }: InputHTMLAttributes<HTMLInputElement> & { label: string }): ReactElement {
  const isBox = input.type === 'checkbox'
  return (
    <label className="rowan-setting">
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
    <div className="rowan-setting">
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
    <div className="rowan-segments" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange?.(option)} />
          {text}
        </label>
      ))}
    </div>
  )
}
