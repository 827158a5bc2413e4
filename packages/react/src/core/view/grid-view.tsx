import { type CSSProperties, type ReactElement, type ReactNode, type Ref, useImperativeHandle } from 'react'
import { messageOf } from '#model'
import { Boundary } from '../../ui/boundary.tsx'
import { Failure } from '../../ui/marks.tsx'
import type { Frame } from '../contract/frame.ts'
import type { Grid } from '../contract/grid.ts'
import type { AnyGridProps } from '../contract/props.ts'
import type { GridNode, Row } from '../contract/rows.ts'
import { fixedHeight } from '../scrolling/plan-scroll.ts'
import { bodyAttributes, gridAttributes } from './attributes.ts'
import { drawAll } from './draw-all.ts'
import type { CoreHandle } from './handle.ts'
import { Notices } from './notices.tsx'
import { RowView } from './row.tsx'
import { type GridSetup, useGrid } from './use-grid.ts'

interface GridMarkupProps extends GridSetup {
  props: AnyGridProps
  handleRef: Ref<CoreHandle<GridNode>>
}

function rootClass({ className }: AnyGridProps): string {
  return className ? `rowan rowan-grid ${className}` : 'rowan rowan-grid'
}

function drawRows(grid: Grid, { rows, elementKeys, window }: Frame, edge?: Row['fixed']): ReactNode {
  const drawn = rows.flatMap((row, at) =>
    row.fixed === edge ? <RowView key={elementKeys[at]} grid={grid} row={row} window={window} /> : [],
  )
  if (!edge || drawn.length === 0) return drawn
  return (
    <div className="rowan-fixed" data-edge={edge}>
      {drawn}
    </div>
  )
}

function emptyText(grid: Grid): ReactNode {
  const { labels, rows, source, props } = grid
  if (rows.isRootMissing && source.rowCount(null) > 0) return labels.unknownRoot(String(props.rootId))
  return grid.ask('emptyText') ?? labels.noRows
}

function Markup({ props, handleRef, ...setup }: GridMarkupProps): ReactElement {
  const { grid, frame, handle, attach } = useGrid(props, setup)
  const { layout, window } = frame
  useImperativeHandle(handleRef, () => handle, [handle])
  const scroller = gridAttributes(grid, frame)
  // Pinned rows stay when a filter leaves nothing.
  const isEmpty = frame.rows.every(
    ({ fixed, node }) => fixed && (node === undefined || grid.model.rowCount(grid.rows.root) === 0),
  )
  const sizes = {
    '--_columns': window.template,
    '--_width': `${layout.width}px`,
    '--_levels': layout.levels,
    '--_fixed-top': `${fixedHeight(grid, frame.scroll, 'top')}px`,
    '--_fixed-bottom': `${fixedHeight(grid, frame.scroll, 'bottom')}px`,
  } as CSSProperties
  return (
    <div className={rootClass(props)} style={props.style} data-dragging={grid.ask('isDragging') ? '' : undefined}>
      {drawAll(grid, 'drawAbove', frame)}
      <div
        {...scroller}
        ref={attach}
        className="rowan-scroller"
        style={{ ...scroller.style, ...sizes }}
        data-wrap={props.rowHeight === 'auto' ? '' : undefined}
        data-empty={isEmpty ? '' : undefined}
      >
        {drawAll(grid, 'drawHeader', frame)}
        {frame.stuck.length > 0 && (
          <div className="rowan-stuck" aria-hidden>
            <div>
              {frame.stuck.map((row) => (
                <RowView key={row.key} grid={grid} row={row} window={window} />
              ))}
            </div>
          </div>
        )}
        <div {...bodyAttributes(grid, frame)} className="rowan-body">
          {drawRows(grid, frame, 'top')}
          {drawRows(grid, frame)}
          {drawRows(grid, frame, 'bottom')}
          {drawAll(grid, 'drawInBody', frame)}
        </div>
      </div>
      {isEmpty && (
        <div role="status" className="rowan-empty" style={sizes}>
          {emptyText(grid)}
        </div>
      )}
      {drawAll(grid, 'drawBelow', frame)}
      <Notices grid={grid} frame={frame} style={sizes} />
      {drawAll(grid, 'drawOverlay', frame)}
    </div>
  )
}

/** Data that cannot be shown at all gives its reason in the grid's place, until other data comes. */
export function GridMarkup(view: GridMarkupProps): ReactElement {
  const { props } = view
  const fallback = (error: unknown): ReactElement => (
    <div className={rootClass(props)} style={props.style} data-failed="">
      <Failure message={messageOf(error)} />
    </div>
  )
  return (
    <Boundary resetKey={[props.data, props.model]} fallback={fallback}>
      <Markup {...view} />
    </Boundary>
  )
}
