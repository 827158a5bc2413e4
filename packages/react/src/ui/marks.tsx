import type { CSSProperties, ReactElement, ReactNode } from 'react'
import { Glyph } from './icons.tsx'

export function Indent({ depth }: { depth: number }): ReactElement {
  return <span className="rowan-indent" style={{ '--_depth': depth } as CSSProperties} />
}

interface CheckboxProps {
  state: boolean | 'mixed'
  label: string
  /** The `data-part` attribute, by which the grid recognises a click on this checkbox. */
  part?: string
  disabled: boolean
}

export function Checkbox({ state, label, part, disabled }: CheckboxProps): ReactElement {
  return (
    <span
      role="checkbox"
      className="rowan-checkbox"
      data-part={part}
      aria-checked={state}
      aria-label={label}
      aria-disabled={disabled || undefined}
    >
      {state && <Glyph name={state === 'mixed' ? 'dash' : 'check'} />}
    </span>
  )
}

export function Problem({ text, detail }: { text: string; detail?: string }): ReactElement {
  return (
    <span className="rowan-problem" title={detail ?? text}>
      <Glyph name="warning" />
      <span>{text}</span>
    </span>
  )
}

export function Failure({ message, children }: { message: string; children?: ReactNode }): ReactElement {
  return (
    <div role="alert" className="rowan-notice" data-tone="error">
      <Glyph name="warning" />
      <span>{message}</span>
      {children}
    </div>
  )
}
