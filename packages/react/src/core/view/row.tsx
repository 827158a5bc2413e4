import { type CSSProperties, memo, type ReactElement, type ReactNode, useMemo } from 'react'
import { Glyph } from '../../ui/icons.tsx'
import { Indent } from '../../ui/marks.tsx'
import type { ColumnWindow, ShownColumn } from '../contract/columns.ts'
import type { FrameRow } from '../contract/frame.ts'
import type { Grid } from '../contract/grid.ts'
import { cellAttributes, rowAttributes } from './attributes.ts'
import { CellView } from './cell.tsx'
import { drawAll } from './draw-all.ts'

interface RowProps {
  grid: Grid
  row: FrameRow
  window: ColumnWindow
}

function drawControls(grid: Grid, row: FrameRow): ReactNode {
  const { depth, expanded, busy } = row
  return (
    <>
      {drawAll(grid, 'drawRowStart', row)}
      {depth > 0 && <Indent depth={depth} />}
      {(!grid.props.flat || expanded !== undefined) && (
        <span
          className="rowan-toggle"
          data-part={expanded === undefined ? undefined : 'toggle'}
          data-open={expanded || undefined}
        >
          {expanded !== undefined && <Glyph name={busy ? 'spinner' : 'chevron'} />}
        </span>
      )}
      {drawAll(grid, 'drawRowControl', row)}
    </>
  )
}

function drawSeparator(grid: Grid, { focus, depth }: FrameRow): ReactElement {
  return (
    <div
      {...(!grid.isTree && { role: 'gridcell', 'aria-colindex': 1 })}
      className="rowan-cell rowan-status"
      data-current={typeof focus === 'number' ? '' : undefined}
      data-column="0"
      tabIndex={typeof focus === 'number' ? 0 : undefined}
    >
      <Indent depth={depth} />
      <hr />
    </div>
  )
}

/** A cell that falls into its track by itself gets no inline style, which lets the browser share styles between cells. */
function placement(window: ColumnWindow, { place, pinned }: ShownColumn, at: number): CSSProperties | undefined {
  const { track, style } = window.tracks.get(place) ?? {}
  return pinned || track !== at + 1 ? style : undefined
}

export const RowView = /* @__PURE__ */ memo(function RowView({ grid, row, window }: RowProps): ReactElement {
  const { node, depth, expanded, busy, controlsKey, revision } = row
  // biome-ignore lint/correctness/useExhaustiveDependencies: these stand for all that the controls read from the row
  const controls = useMemo(
    () => node !== undefined && drawControls(grid, row),
    [grid, node, depth, expanded, busy, controlsKey, revision],
  )
  let cells: ReactNode
  if (node === undefined) cells = grid.lookUp('rowKinds', row.kind)[0]?.draw(grid, row, window)
  else if (row.separator) cells = drawSeparator(grid, row)
  else {
    cells = window.columns.map((column, at) => (
      <CellView
        key={column.id}
        {...cellAttributes(grid, row, column)}
        grid={grid}
        node={node}
        column={column}
        style={placement(window, column, at)}
        revision={revision}
        controls={column.number === 0 && controls}
      />
    ))
  }
  const className = row.className ? `rowan-row ${row.className}` : 'rowan-row'
  const attributes = row.isStuck
    ? { style: { height: grid.viewport.heights.usual }, 'data-stuck': row.index, 'data-kind': row.kind }
    : rowAttributes(grid, row)
  return (
    <div {...attributes} className={className}>
      {cells}
    </div>
  )
})
