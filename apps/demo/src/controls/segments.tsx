import { type ReactElement, type ReactNode, useId } from 'react'

interface SegmentsProps<V> {
  label: string
  options: readonly { value: V; label: string; icon?: ReactNode }[]
  value: V
  onChange(value: V): void
}

/** A row of radio buttons. */
export function Segments<V>({ label, options, value, onChange }: SegmentsProps<V>): ReactElement {
  const name = useId()
  return (
    <div className="demo-segments" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.label} title={option.icon ? option.label : undefined}>
          <input
            type="radio"
            name={name}
            aria-label={option.label}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          {option.icon ?? option.label}
        </label>
      ))}
    </div>
  )
}
