import { type ReactElement, useDeferredValue, useEffect, useMemo, useRef, useState } from 'react'
import type { Cube } from 'rowan-grid/pivot'
import { download } from '#react'
import { Button } from '../controls/button.tsx'
import { useSurroundings } from '../shared/context.ts'
import { CHART_KINDS, type ChartKind } from '../shared/display.ts'
import type { Selection } from '../shared/shown.ts'
import { SourceState } from '../source/source-state.tsx'
import { useAnswer } from '../source/use-answer.ts'
import type { View } from '../view/use-view.ts'
import { type ChartData, chartData } from './series.ts'

const MOST_SPOKEN = 24

const loadDrawing = (): Promise<typeof import('./draw.ts')> => import('./draw.ts')

interface ChartPaneProps {
  cube: Cube
  revision: number
  selection: Selection
  view: View
  kind: ChartKind
  name: string
  /** `undefined` closes the chart. */
  onKind(kind: ChartKind | undefined): void
}

/** The picture in words: a single series with its values, or else the names of all. */
function describe({ title, categories, series }: ChartData, kind: string): string {
  const [only] = series
  const parts =
    only && series.length === 1
      ? only.values
          .slice(0, MOST_SPOKEN)
          .flatMap((value, at) => (value === null ? [] : `${categories[at]}: ${only.text(value)}`))
      : series.map(({ name }) => name)
  return `${kind}. ${title}. ${parts.join('; ')}${series.length === 1 && categories.length > MOST_SPOKEN ? '; …' : ''}`
}

export function ChartPane({ cube, revision, selection, view, kind, name, onKind }: ChartPaneProps): ReactElement {
  const { labels, locale } = useSurroundings()
  const canvas = useRef<HTMLCanvasElement>(null)
  const [swapped, setSwapped] = useState(false)
  const [themeChanges, setThemeChanges] = useState(0)
  const library = useAnswer(loadDrawing)
  const drawChart = library.value?.drawChart
  const { columns: shown, sort } = view
  // Deferred, so that a held arrow key is not slowed by drawing.
  const data = useDeferredValue(
    // biome-ignore lint/correctness/useExhaustiveDependencies: the revision stands for the cells and their format
    useMemo(
      () => chartData({ cube, selection, shown, sort, kind, swapped }, labels),
      [cube, selection, shown, sort, kind, swapped, labels, revision],
    ),
  )
  const isEmpty = !data.series.some(({ values }) => values.some((value) => value !== null))

  // biome-ignore lint/correctness/useExhaustiveDependencies: the colours are read from the page
  useEffect(() => {
    if (canvas.current && drawChart) return drawChart(canvas.current, { data, kind, locale, labels })
  }, [drawChart, data, kind, locale, labels, themeChanges])

  const save = (): void => canvas.current?.toBlob((picture) => picture && download(`${name}.png`, picture))
  return (
    <div className="rowan-pivot-chart" role="group" aria-label={labels.chart}>
      <div className="rowan-pivot-chart-tools">
        <select
          className="rowan-input"
          aria-label={labels.chartKind}
          value={kind}
          onChange={({ target }) => onKind(target.value as ChartKind)}
        >
          {CHART_KINDS.map((each) => (
            <option key={each} value={each}>
              {labels.chartKinds[each]}
            </option>
          ))}
        </select>
        <Button
          icon="transpose"
          iconOnly
          label={labels.swapSeries}
          aria-pressed={swapped}
          onClick={() => setSwapped(!swapped)}
        />
        <small className="rowan-text" role="status">
          {data.notes.join('. ')}
        </small>
        <Button icon="download" iconOnly label={labels.savePng} disabled={isEmpty || !drawChart} onClick={save} />
        <Button icon="close" iconOnly label={labels.closeChart} onClick={() => onKind(undefined)} />
      </div>
      {/* A canvas does not follow CSS. The style sheet gives this element's colours a transition, to hear of a change. */}
      <div className="rowan-pivot-canvas" onTransitionEnd={() => setThemeChanges(themeChanges + 1)}>
        <SourceState answer={library} hasResult={false} />
        {isEmpty ? (
          <p>{labels.nothingToChart}</p>
        ) : (
          <canvas ref={canvas} role="img" aria-label={describe(data, labels.chartKinds[kind])} />
        )}
      </div>
    </div>
  )
}
