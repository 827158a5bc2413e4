import { type KeyboardEvent, type ReactElement, useEffect, useMemo, useRef, useState } from 'react'
import type { GridHandle } from 'rowan-grid'
import type { CheckedSpec, Cube, GuideItem, SourceField } from 'rowan-grid/pivot'
import { keyName, useBrowserLayoutEffect } from '#react'
import { ChartPane } from '../chart/chart-pane.tsx'
import { Button } from '../controls/button.tsx'
import { FilterBar } from '../filters/filter-bar.tsx'
import { filterText } from '../filters/filter-text.ts'
import { Panel } from '../layout/panel.tsx'
import { useLayout } from '../layout/use-layout.ts'
import { RangeSummary } from '../reading/range-summary.tsx'
import { FileStatus } from '../source/file-status.tsx'
import { Notice, SourceState } from '../source/source-state.tsx'
import { useCube, useFormat, useRevision } from '../source/use-cube.ts'
import { useSource } from '../source/use-source.ts'
import { ChangeStatus } from '../what-if/what-if.tsx'
import { SurroundingsContext } from './context.ts'
import { CubeGrid } from './cube-grid.tsx'
import { type PivotDisplay, readDisplay } from './display.ts'
import type { PivotGridProps } from './props.ts'
import { NOTHING } from './shown.ts'
import { Toolbar } from './toolbar.tsx'
import { sameJson, useControlled, useStable } from './use-controlled.ts'
import { useHostedSurroundings } from './use-surroundings.tsx'
import { useView } from './use-view.ts'

const NO_FIELDS: readonly SourceField[] = []
/** Below this width the style sheet puts the panel under the grid. */
const NARROW = 640

const rowSorts = ({ rows }: CheckedSpec): string => JSON.stringify(rows.flatMap(({ sort }) => sort ?? []))

function isFilteredOut({ spec, rows }: Cube): boolean {
  const top = rows.child(null, 0)
  return spec.filters.length > 0 && rows.len() === 1 && top?.isTotal() === true && top.simplify()[0].length === 0
}

/** A pivot table with its field list, filters, charts and exports, over objects, a file or any `PivotSource`. */
export function PivotGrid(props: PivotGridProps): ReactElement {
  const { surroundings, overlays, message } = useHostedSurroundings(props)
  const { labels, locale, report } = surroundings
  const root = useRef<HTMLDivElement>(null)
  const grid = useRef<GridHandle<GuideItem>>(null)
  const [stored, setDisplay] = useControlled<PivotDisplay | undefined, PivotDisplay>(
    props.display,
    props.defaultDisplay,
    props.onDisplayChange,
  )
  const display = useMemo(() => readDisplay(stored), [stored])
  const changeDisplay = (changes: Partial<PivotDisplay>): void => setDisplay(readDisplay({ ...display, ...changes }))
  const [hasRoom, setHasRoom] = useState(true)
  useBrowserLayoutEffect(() => setHasRoom((root.current?.offsetWidth || NARROW) >= NARROW), [])
  const panelOpen = display.panel ?? hasRoom

  const { opening, file } = useSource(props)
  const opened = opening.value
  const layout = useLayout(props, useStable(opened?.fields ?? NO_FIELDS), (next, previous) => {
    // A sorted header would hide the order that was just asked for.
    if (view.sort.length > 0 && rowSorts(next) !== rowSorts(previous)) view.setSort([])
  })
  // A filter that leaves nothing out yet is no reason to ask the source again.
  const asked = useStable(
    { ...layout.spec, filters: layout.spec.filters.filter((filter) => filterText(filter, labels)) },
    sameJson,
  )
  const format = useStable(display.format)
  const pivoting = useCube(opening.status === 'done' ? opened?.source : undefined, asked, { locale, labels, format })
  const result = pivoting.value
  const cube = result?.cube
  const revision = useRevision(cube)
  useFormat(cube, format, locale)
  const view = useView(props, cube)
  const [picked, setPicked] = useState(NOTHING)
  const selection = picked.rows[0]?.model === cube?.rows ? picked : NOTHING
  const [seenProblems, setSeenProblems] = useState<readonly string[]>()
  const lastCube = useRef(cube)
  useEffect(() => {
    if (lastCube.current !== cube && lastCube.current?.changedCount()) report(labels.changesDropped)
    lastCube.current = cube
  }, [cube, labels, report])

  function onKeyDown(event: KeyboardEvent): void {
    const key = keyName(event, false)
    const step = key === 'Mod+Z' ? layout.undo : key === 'Mod+Shift+Z' || key === 'Mod+Y' ? layout.redo : undefined
    if (!step || event.defaultPrevented || (event.target as Element).closest('input, textarea, .rowan-popup')) return
    event.preventDefault()
    step()
  }

  const name = props.name ?? file?.name?.replace(/\.\w+$/, '') ?? labels.pivot
  const answer = opening.status === 'done' ? pivoting : opening
  return (
    <SurroundingsContext.Provider value={surroundings}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the shortcuts of the Undo and Redo buttons */}
      <div
        ref={root}
        id={props.id}
        className={props.className ? `rowan rowan-pivot ${props.className}` : 'rowan rowan-pivot'}
        style={props.style}
        onKeyDown={onKeyDown}
        onClickCapture={({ currentTarget }) => keepFocusInside(currentTarget, grid.current)}
      >
        <Toolbar
          layout={layout}
          cube={cube}
          view={view}
          display={display}
          panelOpen={panelOpen}
          name={name}
          onDisplay={changeDisplay}
        />
        <div className="rowan-pivot-body">
          <div className="rowan-pivot-main">
            {opened && <FilterBar layout={layout} source={opened.source} />}
            {layout.problems.length > 0 && layout.problems !== seenProblems && (
              <Notice tone="info" text={labels.leftOut(layout.problems)}>
                <Button label={labels.dismiss} framed onClick={() => setSeenProblems(layout.problems)} />
              </Notice>
            )}
            {cube && isFilteredOut(cube) && <Notice tone="info" text={labels.noFacts} />}
            {message && (
              <Notice tone="info" text={message}>
                <Button label={labels.dismiss} framed onClick={() => report('')} />
              </Notice>
            )}
            <div className="rowan-pivot-result" data-status={answer.status} data-empty={result ? undefined : ''}>
              <SourceState
                answer={answer}
                file={answer === opening ? file : undefined}
                hasResult={result !== undefined}
              />
              {result && (
                <CubeGrid
                  props={props}
                  result={result}
                  revision={revision}
                  view={view}
                  shading={display.shading}
                  selection={selection}
                  gridRef={grid}
                  onSelect={setPicked}
                  onChart={() => changeDisplay({ chart: display.chart ?? 'grouped' })}
                />
              )}
            </div>
            {cube && display.chart && (
              <ChartPane
                cube={cube}
                revision={revision}
                selection={selection}
                view={view}
                kind={display.chart}
                name={name}
                onKind={(chart) => changeDisplay({ chart })}
              />
            )}
          </div>
          {panelOpen && opened && <Panel layout={layout} source={opened.source} />}
        </div>
        <div className="rowan-pivot-status">
          {file && opened?.summary && <FileStatus file={file} summary={opened.summary} />}
          {cube && <ChangeStatus cube={cube} />}
          <span className="rowan-pivot-spacer" />
          {cube && <RangeSummary selection={selection} revision={revision} />}
        </div>
        {overlays}
      </div>
    </SurroundingsContext.Provider>
  )
}

/** Retry, Restore, Dismiss and their like go away when they are pressed. The keyboard then goes on from the grid. */
function keepFocusInside(root: HTMLElement, grid: GridHandle<GuideItem> | null): void {
  const document = root.ownerDocument
  const pressed = document.activeElement
  setTimeout(() => {
    if (pressed?.isConnected || document.activeElement !== document.body || !root.isConnected) return
    if (grid) grid.focus()
    else root.querySelector<HTMLElement>('[tabindex="0"]')?.focus()
  })
}
