import type { ReactElement } from 'react'
import type { FilterSpec, RelativeDates, SourceField } from 'rowan-grid/pivot'
import { DAY, isoText, localToday, PERIOD_UNITS, PERIODS, parseIsoDate, relativeRange } from '#pivot'
import { Input, Select } from '../controls/form.tsx'
import { useSurroundings } from '../shared/context.ts'
import { TEXT_TESTS } from './filter-text.ts'

type Range = Pick<FilterSpec, 'min' | 'max' | 'below'>
type LastUnits = Extract<RelativeDates, object>

interface RangeProps {
  field: SourceField
  range: Range
  /** The upper bound to ask for, unless the range has the other one already. */
  upper: 'max' | 'below'
  onChange(changes: Range): void
}

export function RangeInputs({ field, range, upper, onChange }: RangeProps): ReactElement {
  const { labels } = useSurroundings()
  const isDate = field.type === 'date'
  const tests = (['min', 'max', 'below'] as const).filter((test) => test === 'min' || test === upper || test in range)
  return (
    <>
      {tests.map((test) => (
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
      ))}
    </>
  )
}

interface ConditionProps {
  field: SourceField
  filter: FilterSpec
  onChange(changes: Partial<FilterSpec>): void
}

function DateConditions({ field, filter, onChange }: ConditionProps): ReactElement {
  const { labels } = useSurroundings()
  const { relative } = filter
  const days = typeof relative === 'string' ? relativeRange(relative, localToday()) : undefined

  function choose(period: string): void {
    const next = period === 'last' ? ({ last: 30, unit: 'day' } as const) : (period as RelativeDates)
    onChange(period ? { relative: next, min: undefined, max: undefined } : { relative: undefined })
  }

  return (
    <>
      <Select
        label={labels.period}
        value={typeof relative === 'object' ? 'last' : (relative ?? '')}
        options={[
          ['', labels.fixedDates],
          ['last', labels.lastPeriods],
          ...PERIODS.map((period) => [period, labels.periods[period]] as const),
        ]}
        onChange={choose}
      />
      {!relative && <RangeInputs field={field} range={filter} upper="max" onChange={onChange} />}
      {days && <small>{`${days.min} – ${isoText(parseIsoDate(days.below) - DAY)}`}</small>}
      {typeof relative === 'object' && (
        <>
          <Input
            label={labels.howMany}
            type="number"
            required
            min={1}
            step={1}
            defaultValue={relative.last}
            onChange={({ target }) => onChange({ relative: { ...relative, last: Number(target.value) } })}
          />
          <Select
            label={labels.periodUnit}
            value={relative.unit}
            options={PERIOD_UNITS.map((unit) => [unit, labels.periodUnits[unit]])}
            onChange={(unit) => onChange({ relative: { ...relative, unit: unit as LastUnits['unit'] } })}
          />
        </>
      )}
    </>
  )
}

/** The tests that a field's type allows, other than a list of values. */
export function Conditions(props: ConditionProps): ReactElement {
  const { labels } = useSurroundings()
  const { field, filter, onChange } = props
  if (field.type === 'date') return <DateConditions {...props} />
  if (field.type === 'number') return <RangeInputs field={field} range={filter} upper="max" onChange={onChange} />
  return (
    <>
      {TEXT_TESTS.map((test) => (
        <Input
          key={test}
          label={labels.tests[test]}
          defaultValue={filter[test]}
          onChange={({ target }) => onChange({ [test]: target.value || undefined })}
        />
      ))}
    </>
  )
}
