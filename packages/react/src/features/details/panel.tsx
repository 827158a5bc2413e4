import type { ReactNode } from 'react'
import { messageOf } from '#model'
import type { FrameRow } from '../../core/contract/frame.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { RowKindOf } from '../../core/contract/plugin.ts'
import type { GridNode, Row } from '../../core/contract/rows.ts'
import { CONTROLS, ownElement } from '../../core/pointer/hit.ts'
import { Boundary, Call } from '../../ui/boundary.tsx'
import { Problem } from '../../ui/marks.tsx'
import { detailRowOf } from './detail-row.ts'

/** Makes a panel the current row once the focus is inside it, so that it stays mounted and Escape comes back to it. */
function followFocus(grid: Grid, index: number): void {
  const row = grid.rows.at(index)
  if (!row || (grid.state.header === undefined && grid.state.focus && grid.focus.current?.row.index === index)) return
  grid.focus.toRow(row, grid.state.focus?.column ?? null, false)
  grid.focus.cancelTake()
}

function draw(grid: Grid, { key, index, parent, revision, panelWidth }: FrameRow): ReactNode {
  const render = grid.props.renderDetail
  const fallback = (error: unknown): ReactNode => <Problem text={grid.labels.detailFailed} detail={messageOf(error)} />
  return (
    // The row's element may pass to another row, which must not inherit the panel's state.
    <div
      key={key}
      role="gridcell"
      className="rowan-detail"
      style={{ maxWidth: panelWidth }}
      onFocus={() => followFocus(grid, index)}
    >
      {/* The grid ignores events and elements inside another `data-rowan` element. */}
      <div data-rowan="panel">
        <Boundary resetKey={[revision, render]} fallback={fallback}>
          {render && <Call render={render} props={detailRowOf(grid, parent as GridNode)} />}
        </Boundary>
      </div>
    </div>
  )
}

/** Focuses the first thing in the panel that Tab would reach. */
function activate({ element }: Grid, { index }: Row): void {
  const controls = ownElement(element, `[data-row="${index}"]`)?.querySelectorAll<HTMLElement>(CONTROLS) ?? []
  ;[...controls].find((control) => !control.matches('[tabindex="-1"], [type=hidden], :disabled'))?.focus()
}

export const PANEL_ROW: RowKindOf<Grid> = { draw, activate, isMeasured: true }
