import type { ReactElement } from 'react'
import type { GuideSpec, SourceField, ValueFormat } from 'rowan-grid/pivot'
import { FormDialog, Input, numberIn, Select } from '../controls/form.tsx'
import { MOST_DECIMALS } from '../shared/display.ts'
import type { PivotLabels } from '../shared/labels.ts'
import { binSize } from '../spec/edits.ts'

type Update = (changes: Partial<GuideSpec>) => void

/** An empty name brings back the made-up one. */
export function renameDialog(title: string, labels: PivotLabels, update: Update): ReactElement {
  function apply(data: FormData): void {
    const name = String(data.get('title')).trim()
    if (name !== title) update({ title: name || undefined })
  }
  return (
    <FormDialog title={labels.rename} onApply={apply}>
      <Input label={labels.title} name="title" defaultValue={title} placeholder={labels.automatic} />
    </FormDialog>
  )
}

export function binsDialog({ bins }: GuideSpec, field: SourceField, labels: PivotLabels, update: Update): ReactElement {
  const apply = (data: FormData): void =>
    update({ bins: { size: numberIn(data, 'size') ?? 0, start: numberIn(data, 'start') } })
  return (
    <FormDialog title={`${labels.bins}: ${field.name}`} onApply={apply}>
      <Input label={labels.binSize} name="size" type="number" required defaultValue={bins?.size ?? binSize(field)} />
      <Input label={labels.binStart} name="start" type="number" placeholder="0" defaultValue={bins?.start} />
    </FormDialog>
  )
}

export function topDialog(guide: GuideSpec, measures: string[], labels: PivotLabels, update: Update): ReactElement {
  const { top, sort } = guide
  function apply(data: FormData): void {
    const bottom = data.get('end') === 'bottom'
    const measure = numberIn(data, 'measure')
    update({
      top: { count: numberIn(data, 'count') ?? 0, measure, bottom: bottom || undefined },
      // A ranking reads best in its own order.
      sort: sort && sort.by !== 'value' ? sort : { by: 'value', measure, descending: !bottom },
    })
  }
  return (
    <FormDialog title={`${labels.topN}: ${guide.field}`} onApply={apply}>
      <Input
        label={labels.howMany}
        name="count"
        type="number"
        required
        min={1}
        step={1}
        defaultValue={top?.count ?? 10}
      />
      <Select
        label={labels.keep}
        name="end"
        defaultValue={top?.bottom ? 'bottom' : 'top'}
        options={[
          ['top', labels.greatest],
          ['bottom', labels.least],
        ]}
      />
      <Select
        label={labels.rankBy}
        name="measure"
        defaultValue={String(top?.measure ?? 0)}
        options={measures.map((title, index) => [String(index), title])}
      />
    </FormDialog>
  )
}

export function formatDialog(
  format: ValueFormat | undefined,
  labels: PivotLabels,
  update: (format: ValueFormat | undefined) => void,
): ReactElement {
  function apply(data: FormData): void {
    const next = {
      decimals: numberIn(data, 'decimals'),
      currency: String(data.get('currency')).trim().toUpperCase() || undefined,
      percent: data.has('percent') || undefined,
    }
    update(Object.values(next).some((setting) => setting !== undefined) ? next : undefined)
  }
  return (
    <FormDialog title={labels.numberFormat} onApply={apply}>
      <Input
        label={labels.decimalPlaces}
        name="decimals"
        type="number"
        min={0}
        max={MOST_DECIMALS}
        step={1}
        placeholder={labels.automatic}
        defaultValue={format?.decimals}
      />
      <Input
        label={labels.currency}
        name="currency"
        maxLength={3}
        placeholder={labels.none}
        defaultValue={format?.currency}
      />
      <Input label={labels.percent} name="percent" type="checkbox" defaultChecked={format?.percent} />
    </FormDialog>
  )
}
