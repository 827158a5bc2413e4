import { type ReactElement, useId, useState } from 'react'
import type { ValueRange } from '#model'
import { Input } from '../form.tsx'
import { Glyph } from '../icons.tsx'
import type { FilterLabels } from './labels.ts'

type Bound = ValueRange['min']

/** How a column's bounds are written and typed. */
export interface BoundFormat {
  text(bound: NonNullable<Bound>): string
  /** Returns `NaN` for text that is not a valid bound. */
  read(text: string): NonNullable<Bound>
  placeholder?: string
}

/** What a filter tests. */
export interface FilterField {
  type: string
  /** The least and the greatest value in the data. */
  min?: Bound
  max?: Bound
  /** Without it, the browser's own inputs take numbers and dates. */
  format?: BoundFormat
}

interface TypedBoundProps {
  label: string
  format: BoundFormat
  isDate: boolean
  bound: Bound
  onChange(bound: Bound): void
}

function TypedBound({ label, format, isDate, bound, onChange }: TypedBoundProps): ReactElement {
  const id = useId()
  const [text, setText] = useState(bound === undefined ? '' : format.text(bound))
  function type(typed: string): void {
    setText(typed)
    onChange(typed.trim() ? format.read(typed.trim()) : undefined)
  }
  return (
    <div className="rowan-setting">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        className="rowan-input"
        autoComplete="off"
        placeholder={format.placeholder}
        aria-invalid={Number.isNaN(bound)}
        value={text}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => type(target.value)}
      />
      {isDate && (
        // This opens the browser's calendar for the pointer. Keyboard users type the date instead.
        <span className="rowan-filter-calendar" aria-hidden>
          <Glyph name="calendar" />
          <input
            type="date"
            tabIndex={-1}
            value={typeof bound === 'string' ? bound.slice(0, 10) : ''}
            onClick={({ currentTarget }) => currentTarget.showPicker?.()}
            onChange={({ target }) => type(target.value && format.text(target.value))}
          />
        </span>
      )}
    </div>
  )
}

interface RangeInputsProps {
  labels: FilterLabels
  field: FilterField
  range: ValueRange
  /** The upper bound to ask for, unless the range has the other one already. */
  upper: 'max' | 'below'
  onChange(changes: ValueRange): void
}

export function RangeInputs({ labels, field, range, upper, onChange }: RangeInputsProps): ReactElement {
  const { format } = field
  const isDate = field.type === 'date'
  const tests = (['min', 'max', 'below'] as const).filter((test) => test === 'min' || test === upper || test in range)
  return (
    <>
      {tests.map((test) =>
        format ? (
          <TypedBound
            key={test}
            label={labels.tests[test]}
            format={format}
            isDate={isDate}
            bound={range[test]}
            onChange={(bound) => onChange({ [test]: bound })}
          />
        ) : (
          <Input
            key={test}
            label={labels.tests[test]}
            type={isDate ? 'date' : 'number'}
            max={isDate ? '9999-12-31' : undefined}
            placeholder={String(field[test === 'min' ? 'min' : 'max'] ?? '')}
            defaultValue={isDate ? String(range[test] ?? '').slice(0, 10) : range[test]}
            onChange={({ target: { value } }) =>
              onChange({ [test]: value ? (isDate ? value : Number(value)) : undefined })
            }
          />
        ),
      )}
    </>
  )
}
