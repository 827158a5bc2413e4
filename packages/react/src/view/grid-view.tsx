import { type CSSProperties, type ReactElement, type Ref, useImperativeHandle, useState } from 'react'
import { messageOf } from '#model'
import { Header } from '../columns/header.tsx'
import type { Layout } from '../columns/layout.ts'
import type { Grid, GridProps } from '../grid/grid.ts'
import type { GridHandle } from '../grid/handle.ts'
import type { AnyGridProps, GridNode } from '../grid/props.ts'
import { useGrid } from '../grid/use-grid.ts'
import { viewOf } from '../grid/use-tree-grid.ts'
import { Recycler } from '../scrolling/recycler.ts'
import { Boundary } from './boundary.tsx'
import { Failure, Notices } from './notices.tsx'
import { FormFields, GridMenu } from './overlays.tsx'
import { Row } from './row.tsx'

interface GridViewProps {
  props: AnyGridProps
  kind: GridProps['kind']
  handleRef: Ref<GridHandle<GridNode>>
}

function drawDropLine({ state, viewport }: Grid, layout: Layout): ReactElement | undefined {
  const gap = state.drop?.gap
  if (!gap) return undefined
  const tree = layout.columns.find(({ number }) => number === 0)
  const style = {
    top: Math.max(
      1,
      Math.min(viewport.heights.top(gap.index) - viewport.position.shift, viewport.position.bodyHeight - 1),
    ),
    '--_depth': gap.depth,
    '--_offset': `${(tree?.offset ?? 0) + (tree?.pinned ? viewport.left : 0)}px`,
  }
  return <div className="rowan-drop-line" style={style} />
}

function rootClass({ className }: AnyGridProps): string {
  return className ? `rowan rowan-grid ${className}` : 'rowan rowan-grid'
}

function Markup({ props, kind, handleRef }: GridViewProps): ReactElement {
  const live = useGrid(props, kind, false)
  const { grid, frame } = live
  const { state, labels } = grid
  const { layout, window } = frame
  const view = viewOf(live)
  useImperativeHandle(handleRef, () => view.handle, [view.handle])
  const [recycler] = useState(() => new Recycler())
  const slots = recycler.assign(frame.rows)
  const scroller = view.getGridProps()
  const sizes = {
    '--_columns': window.template,
    '--_width': `${layout.width}px`,
    '--_levels': layout.levels,
  } as CSSProperties
  const wholeDrop = state.drop && !state.drop.gap && state.drop.parent === grid.rows.root
  return (
    <div
      className={rootClass(props)}
      style={props.style}
      data-dragging={state.dragged || state.columnDrop !== undefined ? '' : undefined}
    >
      <div
        {...scroller}
        className="rowan-scroller"
        style={{ ...scroller.style, ...sizes }}
        data-wrap={props.rowHeight === 'auto' ? '' : undefined}
        data-empty={frame.count === 0 ? '' : undefined}
        data-drag={wholeDrop ? 'target' : undefined}
      >
        {!grid.isTree && (
          <Header
            grid={grid}
            layout={layout}
            window={window}
            sort={grid.arranging.applied}
            focused={frame.header}
            renaming={state.renamingHeader}
            columnDrop={state.columnDrop}
          />
        )}
        {frame.stuck.length > 0 && (
          <div className="rowan-stuck" aria-hidden>
            <div>
              {frame.stuck.map((row) => (
                <Row key={row.key} grid={grid} row={row} window={window} stuck />
              ))}
            </div>
          </div>
        )}
        <div {...view.getBodyProps()} className="rowan-body">
          {frame.rows.map((row, at) => (
            <Row key={slots[at]} grid={grid} row={row} window={window} />
          ))}
          {drawDropLine(grid, layout)}
        </div>
      </div>
      {frame.count === 0 && (
        <div role="status" className="rowan-empty" style={sizes}>
          {grid.arranging.filtered && grid.source.rowCount(null) > 0 ? labels.noMatches : labels.noRows}
        </div>
      )}
      <Notices grid={grid} />
      <GridMenu grid={grid} />
      {props.name !== undefined && <FormFields grid={grid} name={props.name} />}
    </div>
  )
}

/** Data that cannot be shown at all gives its reason in the grid's place, until other data comes. */
export function GridView(view: GridViewProps): ReactElement {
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
