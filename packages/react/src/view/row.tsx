import { type CSSProperties, memo, type ReactElement, type ReactNode, useMemo } from 'react'
import { displayText } from '#model'
import type { ColumnWindow } from '../columns/window.ts'
import { rowAttributes } from '../grid/attributes.ts'
import type { FrameRow } from '../grid/frame.ts'
import type { Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import { Cell } from './cell.tsx'
import { Checkbox, Problem } from './cell-content.tsx'
import { Glyph } from './icons.tsx'

interface RowProps {
  grid: Grid
  row: FrameRow
  window: ColumnWindow
  /** Draws a copy over the top rows, which assistive technology has no use for. */
  stuck?: boolean
}

function Indent({ depth }: { depth: number }): ReactElement {
  return <span className="rowan-indent" style={{ '--_depth': depth } as CSSProperties} />
}

function drawStatus(grid: Grid, { status, depth, focus }: FrameRow): ReactElement {
  const { labels } = grid
  const button = (label: string): ReactElement => (
    <button type="button" className="rowan-link" data-part="load" tabIndex={-1}>
      {label}
    </button>
  )
  return (
    <div
      role={grid.isTree ? undefined : 'gridcell'}
      className="rowan-cell rowan-status"
      aria-live={focus === undefined ? undefined : 'polite'}
    >
      <Indent depth={depth} />
      <span className="rowan-toggle">{status === 'loading' && <Glyph name="spinner" />}</span>
      {status === 'loading' && labels.loading}
      {status === 'more' && button(labels.loadMore)}
      {status instanceof Error && <Problem text={labels.loadFailed(status.message)} />}
      {status instanceof Error && button(labels.retry)}
    </div>
  )
}

function drawLead(
  grid: Grid,
  node: GridNode,
  depth: number,
  expanded: boolean | undefined,
  busy: boolean,
  checked: FrameRow['checked'],
): ReactNode {
  const { props, labels, source } = grid
  return (
    <>
      {props.draggable && props.selectionMode === 'cells' && (
        <span className="rowan-grip" data-part="grip">
          <Glyph name="grip" />
        </span>
      )}
      {depth > 0 && <Indent depth={depth} />}
      {!props.flat && (
        <span
          className="rowan-toggle"
          data-part={expanded === undefined ? undefined : 'toggle'}
          data-open={expanded || undefined}
        >
          {expanded !== undefined && <Glyph name={busy ? 'spinner' : 'chevron'} />}
        </span>
      )}
      {checked !== undefined && (
        <Checkbox
          state={checked}
          label={labels.check(displayText(source, node, 0))}
          part="check"
          disabled={!grid.checking.isCheckable(node)}
        />
      )}
    </>
  )
}

export const Row = memo(function Row({ grid, row, window, stuck }: RowProps): ReactElement {
  const { node, depth, expanded, busy, checked, revision } = row
  // biome-ignore lint/correctness/useExhaustiveDependencies: the revision stands for what is read from the model
  const lead = useMemo(
    () => node !== undefined && drawLead(grid, node, depth, expanded, busy, checked),
    [grid, node, depth, expanded, busy, checked, revision],
  )
  let cells: ReactNode
  if (node === undefined) cells = drawStatus(grid, row)
  else if (row.separator) {
    cells = (
      <div
        {...(!grid.isTree && { role: 'gridcell', 'aria-colindex': 1 })}
        className="rowan-cell rowan-status"
        data-current={typeof row.focus === 'number' ? '' : undefined}
        data-column="0"
        tabIndex={typeof row.focus === 'number' ? 0 : undefined}
      >
        <Indent depth={depth} />
        <hr />
      </div>
    )
  } else {
    cells = window.columns.map((column) => (
      <Cell
        key={column.id}
        grid={grid}
        node={node}
        column={column}
        style={window.tracks.get(column.place)?.style}
        revision={revision}
        lead={column.number === 0 ? lead : undefined}
        current={row.focus === column.place}
        selected={
          row.rangeStart === undefined ? undefined : column.place >= row.rangeStart && column.place <= row.rangeEnd
        }
        pending={row.pending.includes(` ${column.place} `)}
        editing={row.editing?.column === column.id ? row.editing : undefined}
      />
    ))
  }
  const className = row.className ? `rowan-row ${row.className}` : 'rowan-row'
  return stuck ? (
    <div className={className} style={{ height: grid.viewport.heights.usual }} data-stuck={row.index}>
      {cells}
    </div>
  ) : (
    <div {...rowAttributes(grid, row)} className={className}>
      {cells}
    </div>
  )
})
