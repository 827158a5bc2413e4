import { type KeyboardEvent, type ReactElement, useEffect, useMemo, useRef, useState } from 'react'
import type { GridHandle } from 'rowan-grid'
import type { Cube, GuideItem, SourceField } from 'rowan-grid/pivot'
import { activeElementNear, filterText, isFocusLost, keyName, useBrowserLayoutEffect } from '#react'
import { ChartPane } from '../chart/chart-pane.tsx'
import { Button } from '../controls/button.tsx'
import { FilterBar } from '../filters/filter-bar.tsx'
import { Panel } from '../layout/panel.tsx'
import { RangeSummary } from '../reading/range-summary.tsx'
import { SurroundingsContext } from '../shared/context.ts'
import { type PivotDisplay, readDisplay } from '../shared/display.ts'
import { NOTHING } from '../shared/shown.ts'
import { sameJson, useStable } from '../shared/use-stable.ts'
import { FileStatus } from '../source/file-status.tsx'
import { Notice, SourceState } from '../source/source-state.tsx'
import { TaskNotice, useTasks } from '../source/tasks.tsx'
import { useCorrections } from '../source/use-corrections.ts'
import { useCube, useFormat, useRevision } from '../source/use-cube.ts'
import { useSource } from '../source/use-source.ts'
import type { PivotGridProps } from '../state/props.ts'
import { specToKeep, useLayout } from '../state/use-layout.ts'
import { usePivotState } from '../state/use-pivot-state.ts'
import { useView } from '../view/use-view.ts'
import { useWhatIfs } from '../what-if/use-what-ifs.ts'
import { ChangeStatus } from '../what-if/what-if.tsx'
import { CubeGrid } from './cube-grid.tsx'
import { LeftOut } from './left-out.tsx'
import { Toolbar } from './toolbar.tsx'
import { useSteps } from './use-steps.ts'
import { useHostedSurroundings } from './use-surroundings.tsx'

const NO_FIELDS: readonly SourceField[] = []
/** Below this width the style sheet puts the panel under the grid. */
const NARROW = 640

function isFilteredOut({ spec, rows }: Cube): boolean {
  const top = rows.child(null, 0)
  return spec.filters.length > 0 && rows.len() === 1 && top?.isTotal() === true && top.simplify()[0].length === 0
}

/** A pivot table with its field list, filters, charts and exports, over objects, a file or any `PivotSource`. */
export function PivotGrid(props: PivotGridProps): ReactElement {
  const root = useRef<HTMLDivElement>(null)
  const grid = useRef<GridHandle<GuideItem>>(null)
  const { surroundings, overlays, message } = useHostedSurroundings(props, root)
  const { labels, locale, report } = surroundings
  const { state, history, problems: unreadable } = usePivotState(props)
  const { tasks, runTask } = useTasks()
  const display = useMemo(() => readDisplay(state.display), [state.display])
  const changeDisplay = (changes: Partial<PivotDisplay>): void =>
    history.change({ display: readDisplay({ ...display, ...changes }) })
  const [hasRoom, setHasRoom] = useState(true)
  useBrowserLayoutEffect(() => setHasRoom((root.current?.offsetWidth || NARROW) >= NARROW), [])
  const panelOpen = display.panel ?? hasRoom

  const { opening, file: reading } = useSource(props, state.reading)
  const opened = opening.value
  const isOpen = opening.status === 'done'
  const layout = useLayout(state.spec, useStable(opened?.fields ?? NO_FIELDS), history)
  // A filter that leaves nothing out yet is no reason to ask the source again.
  const asked = useStable(
    { ...layout.spec, filters: layout.spec.filters.filter((filter) => filterText(filter, labels)) },
    sameJson,
  )
  const format = useStable(display.format)
  const pivoting = useCube(isOpen ? opened?.source : undefined, asked, { locale, labels, format })
  const result = pivoting.value
  const cube = result?.cube
  const revision = useRevision(cube)
  useFormat(cube, format, locale)
  const view = useView(cube, { state, history, surroundings, runTask })
  const [picked, setPicked] = useState(NOTHING)
  const selection = picked.rows[0]?.model === cube?.rows ? picked : NOTHING

  const spec = specToKeep(state.spec, layout)
  const shown = { ...state, spec, display, expanded: cube ? view.expanded : state.expanded }
  const steps = useSteps(props, history, { given: state, shown, isReady: layout.fields.length > 0 }, layout)
  const correct = useCorrections(history, layout, isOpen)
  const file = reading && { ...reading, correct }
  const isCurrent = isOpen && pivoting.status === 'done'
  const whatIfs = useWhatIfs(isCurrent ? cube : undefined, { steps: state.whatIfs, history, surroundings, runTask })
  const lastCube = useRef(cube)
  const hasWhatIfs = state.whatIfs.length > 0
  useEffect(() => {
    if (hasWhatIfs) report('')
    else if (lastCube.current !== cube && lastCube.current?.changedCount()) report(labels.changesDropped)
    lastCube.current = cube
  }, [cube, hasWhatIfs, labels.changesDropped, report])

  function onKeyDown(event: KeyboardEvent): void {
    const key = keyName(event, false)
    const step = key === 'Mod+Z' ? steps.undo : key === 'Mod+Shift+Z' || key === 'Mod+Y' ? steps.redo : undefined
    if (!step || event.defaultPrevented || (event.target as Element).closest('input, textarea, .rowan-popup')) return
    event.preventDefault()
    step()
  }

  const name = props.name ?? file?.name?.replace(/\.\w+$/, '') ?? labels.pivot
  const answer = isOpen ? pivoting : opening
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
          steps={steps}
          runTask={runTask}
          isChanging={whatIfs.isLoading}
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
            <LeftOut reasons={unreadable} text={labels.leftOut} />
            <LeftOut reasons={isOpen ? layout.problems : []} text={labels.leftOut} />
            <LeftOut reasons={whatIfs.problems} text={labels.whatIfsLeftOut} />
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
              {answer.status !== 'waiting' && <TaskNotice tasks={tasks} />}
              {result && (
                <CubeGrid
                  props={props}
                  result={result}
                  revision={revision}
                  view={view}
                  whatIfs={whatIfs}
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
          {cube && <ChangeStatus cube={cube} onRestore={whatIfs.restore} />}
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
  const pressed = activeElementNear(root) ?? root
  setTimeout(() => {
    if (pressed.isConnected || !isFocusLost(root) || !root.isConnected) return
    if (grid) grid.focus()
    else root.querySelector<HTMLElement>('[tabindex="0"]')?.focus()
  })
}
