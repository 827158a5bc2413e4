import { type ReactElement, useState } from 'react'
import type { MenuItem } from 'rowan-grid'
import type { Cube } from 'rowan-grid/pivot'
import { messageOf } from '#model'
import { Button, MenuButton, PopupButton } from '../controls/button.tsx'
import { rove } from '../controls/roving.ts'
import { entryTitle } from '../layout/entry-text.ts'
import { FormatPanel } from '../reading/format-panel.tsx'
import { useSurroundings } from '../shared/context.ts'
import type { PivotDisplay } from '../shared/display.ts'
import { useLatest } from '../shared/use-stable.ts'
import type { RunTask } from '../source/tasks.tsx'
import { transpose } from '../spec/edits.ts'
import type { Layout } from '../state/use-layout.ts'
import type { View } from '../view/use-view.ts'
import type { Steps } from './use-steps.ts'

const EXPORT_FORMATS = ['xlsx', 'csv', 'json', 'html'] as const

interface ToolbarProps {
  layout: Layout
  steps: Steps
  runTask: RunTask
  /** Whether the cells are about to change, so that an export would be wrong. */
  isChanging: boolean
  cube: Cube | undefined
  view: View
  display: PivotDisplay
  panelOpen: boolean
  name: string
  onDisplay(changes: Partial<PivotDisplay>): void
}

export function Toolbar(props: ToolbarProps): ReactElement {
  const { layout, steps, runTask, cube, view, display, panelOpen, name, onDisplay } = props
  const { labels, report } = useSurroundings()
  const { spec } = layout
  const [current, setCurrent] = useState('transpose')
  const [exporting, setExporting] = useState(false)
  const latestDisplay = useLatest(onDisplay)

  function levelItems(): MenuItem[] {
    return (['rows', 'columns'] as const).flatMap((side): MenuItem[] => [
      ...(cube?.spec[side] ?? []).map((guide, level) => ({
        label: labels.expandTo(labels.zones[side], entryTitle(guide, labels)),
        run: () => view.showLevels(side, level + 1),
      })),
      'separator',
    ])
  }

  function totalItems(): MenuItem[] {
    const item = (label: string, part: 'totals' | 'subtotals', side: 'rows' | 'columns'): MenuItem => {
      const checked = spec[part]?.[side] !== false
      return { label, checked, run: () => layout.change({ ...spec, [part]: { ...spec[part], [side]: !checked } }) }
    }
    return [
      item(labels.rowTotal, 'totals', 'rows'),
      item(labels.columnTotal, 'totals', 'columns'),
      'separator',
      item(labels.rowSubtotals, 'subtotals', 'rows'),
      item(labels.columnSubtotals, 'subtotals', 'columns'),
    ]
  }

  function exportItems(): MenuItem[] {
    return EXPORT_FORMATS.map((format) => ({
      label: labels.exportFormats[format],
      run() {
        setExporting(true)
        runTask(labels.exporting, async (loading) => {
          const { exportShown } = await import('../export/export-shown.ts')
          await exportShown(cube as Cube, view, { format, name, labels }, loading)
        })
          .catch((error: unknown) => report(labels.exportFailed(messageOf(error))))
          .finally(() => setExporting(false))
      },
    }))
  }

  const stop = (icon: string): { tabIndex: number; onFocus(): void } => ({
    tabIndex: icon === current ? 0 : -1,
    onFocus: () => setCurrent(icon),
  })
  const hasLevels = spec.rows.length + spec.columns.length > 0
  return (
    <div
      className="rowan-pivot-toolbar"
      role="toolbar"
      aria-label={labels.toolbar}
      onKeyDown={(event) => rove(event, 'across')}
    >
      <Button icon="undo" {...stop('undo')} iconOnly label={labels.undo} disabled={!steps.undo} onClick={steps.undo} />
      <Button icon="redo" {...stop('redo')} iconOnly label={labels.redo} disabled={!steps.redo} onClick={steps.redo} />
      <hr />
      <Button
        icon="transpose"
        {...stop('transpose')}
        label={labels.transpose}
        disabled={!hasLevels}
        onClick={() => layout.change(transpose(spec))}
      />
      <MenuButton
        icon="levels"
        {...stop('levels')}
        label={labels.levels}
        disabled={!cube || !hasLevels}
        items={levelItems}
      />
      <MenuButton icon="totals" {...stop('totals')} label={labels.totals} disabled={!cube} items={totalItems} />
      <PopupButton
        icon="format"
        {...stop('format')}
        label={labels.format}
        kind="dialog"
        popup={(anchor) => (
          <FormatPanel anchor={anchor} display={display} onChange={(changes) => latestDisplay.current(changes)} />
        )}
      />
      <span className="rowan-pivot-spacer" />
      <Button
        icon="chart"
        {...stop('chart')}
        label={labels.chart}
        aria-pressed={display.chart !== undefined}
        onClick={() => onDisplay({ chart: display.chart ? undefined : 'grouped' })}
      />
      <MenuButton
        icon="download"
        {...stop('download')}
        label={exporting ? labels.exporting : labels.export}
        disabled={!cube || exporting || props.isChanging}
        items={exportItems}
      />
      <Button
        icon="panel"
        {...stop('panel')}
        label={labels.fields}
        aria-pressed={panelOpen}
        onClick={() => onDisplay({ panel: !panelOpen })}
      />
    </div>
  )
}
