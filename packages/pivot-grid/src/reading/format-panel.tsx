import { type ReactElement, useState } from 'react'
import { type FormatOptions, TreeFormat } from 'rowan-grid/pivot'
import { Popover } from '#react'
import { Input, Select } from '../controls/form.tsx'
import { useSurroundings } from '../shared/context.ts'
import type { PivotDisplay } from '../shared/display.ts'

const AUTOMATIC = 'auto'
const DECIMALS = ['0', '1', '2', '3', '4', '5', '6']

interface FormatPanelProps {
  anchor: HTMLElement
  display: PivotDisplay
  onChange(changes: Partial<PivotDisplay>): void
}

/** Each setting shows in the grid at once. */
export function FormatPanel({ anchor, display, onChange }: FormatPanelProps): ReactElement {
  const { labels, locale, close } = useSurroundings()
  const [{ format = {}, shading }, setDraft] = useState<Partial<PivotDisplay>>(display)
  const effective = new TreeFormat({ ...format, locale })
  const { comma, point, space, apostrophe } = labels.marks

  function change(changes: Partial<PivotDisplay>): void {
    setDraft({ format, shading, ...changes })
    onChange(changes)
  }
  const setFormat = (changes: FormatOptions): void => change({ format: { ...format, ...changes } })

  function setMark(name: 'thousandSeparator' | 'decimalMarker', mark: string): void {
    const other = name === 'decimalMarker' ? 'thousandSeparator' : 'decimalMarker'
    // The two marks must differ, so the one that was not touched gives way.
    setFormat({
      [name]: mark === AUTOMATIC ? undefined : mark,
      [other]: format[other] === mark ? undefined : format[other],
    })
  }

  return (
    <Popover anchor={anchor} label={labels.format} className="rowan-pivot-format" onClose={close}>
      <div className="rowan-form">
        <h2>
          {labels.format} <small dir="ltr">{effective.text(-1234567.891)}</small>
        </h2>
        <Select
          label={labels.thousandSeparator}
          value={format.thousandSeparator ?? AUTOMATIC}
          options={[
            [AUTOMATIC, labels.automatic],
            [',', comma],
            ['.', point],
            ['\u00a0', space],
            ["'", apostrophe],
            ['', labels.none],
          ]}
          onChange={(mark) => setMark('thousandSeparator', mark)}
        />
        <Select
          label={labels.decimalMarker}
          value={format.decimalMarker ?? AUTOMATIC}
          options={[
            [AUTOMATIC, labels.automatic],
            ['.', point],
            [',', comma],
          ]}
          onChange={(mark) => setMark('decimalMarker', mark)}
        />
        <Select
          label={labels.decimalPlaces}
          value={String(effective.decimalPlaces)}
          options={[...new Set([...DECIMALS, String(effective.decimalPlaces)])].map((count) => [count, count])}
          onChange={(count) => setFormat({ decimalPlaces: Number(count) })}
        />
        <hr />
        <Select
          label={labels.shading}
          value={shading ?? ''}
          options={[
            ['', labels.none],
            ['heat', labels.shadings.heat],
            ['bars', labels.shadings.bars],
          ]}
          onChange={(kind) => change({ shading: (kind || undefined) as PivotDisplay['shading'] })}
        />
        <Input
          label={labels.redNegatives}
          type="checkbox"
          checked={effective.redNegatives}
          onChange={({ target }) => setFormat({ redNegatives: target.checked })}
        />
        <Input
          label={labels.yellowOutliers}
          type="checkbox"
          checked={effective.stats && effective.yellowOutliers}
          onChange={({ target }) => setFormat({ stats: target.checked, yellowOutliers: undefined })}
        />
      </div>
    </Popover>
  )
}
