import type { ReactElement } from 'react'
import {
  DAY,
  isoText,
  localToday,
  PERIOD_UNITS,
  PERIODS,
  parseIsoDate,
  type RelativeDates,
  relativeRange,
  type ValueTests,
} from '#model'
import { Input, Select } from '../form.tsx'
import { TEXT_TESTS } from './filter-text.ts'
import type { FilterLabels } from './labels.ts'
import { type FilterField, RangeInputs } from './range-inputs.tsx'

type LastUnits = Extract<RelativeDates, object>

interface ConditionsProps {
  labels: FilterLabels
  field: FilterField
  filter: ValueTests
  onChange(changes: ValueTests): void
}

function Period({ labels, field, filter: { relative }, onChange }: ConditionsProps): ReactElement {
  const days = typeof relative === 'string' ? relativeRange(relative, localToday()) : undefined
  const textOf = field.format?.text ?? String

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
      {days && <small>{`${textOf(days.min)} – ${textOf(isoText(parseIsoDate(days.below) - DAY))}`}</small>}
      {typeof relative === 'object' && (
        <>
          <Input
            label={labels.howMany}
            type="number"
            required
            min={1}
            max={relative.unit === 'day' ? 100_000 : 1000}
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

/** The tests that a field's type allows, other than a list of values, and any others that the filter has. */
export function Conditions(props: ConditionsProps): ReactElement {
  const { labels, field, filter, onChange } = props
  const isDate = field.type === 'date'
  const isText = !isDate && field.type !== 'number'
  // A test that has been emptied keeps its key, and so its input.
  const hasRange = filter.relative
    ? (filter.min ?? filter.max ?? filter.below) !== undefined
    : !isText || ['min', 'max', 'below'].some((test) => test in filter)
  return (
    <>
      {(isDate || 'relative' in filter) && <Period {...props} />}
      {hasRange && <RangeInputs labels={labels} field={field} range={filter} upper="max" onChange={onChange} />}
      {TEXT_TESTS.filter((test) => isText || test in filter).map((test) => (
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
