import type { ReactElement } from 'react'
import { Glyph } from '../../ui/icons.tsx'
import { Indent, Problem } from '../../ui/marks.tsx'
import type { FrameRow } from '../contract/frame.ts'
import type { Grid } from '../contract/grid.ts'
import type { RowKindOf } from '../contract/plugin.ts'

function draw(grid: Grid, { status, depth, focus, isContinued }: FrameRow): ReactElement {
  const { labels } = grid
  const button = (label: string): ReactElement => (
    <button type="button" className="rowan-link" data-part="load" tabIndex={-1}>
      {label}
    </button>
  )
  const isPlaceholder = isContinued !== undefined
  if (isPlaceholder && ((isContinued && focus === undefined) || status === 'loading'))
    return (
      <div
        role={grid.isTree ? undefined : 'gridcell'}
        className="rowan-cell rowan-status"
        data-placeholder={status === 'loading' ? '' : 'failed'}
      >
        <Indent depth={depth} />
        <span className="rowan-toggle" />
        <span className="rowan-skeleton">{status instanceof Error ? labels.notLoadedRow : labels.loading}</span>
      </div>
    )
  return (
    <div
      role={grid.isTree ? undefined : 'gridcell'}
      className="rowan-cell rowan-status"
      aria-live={focus === undefined ? undefined : 'polite'}
    >
      <Indent depth={depth} />
      <span className="rowan-toggle">{status === 'loading' && <Glyph name="spinner" />}</span>
      {status === 'loading' && <span>{labels.loading}</span>}
      {status === 'more' && button(labels.loadMore)}
      {status instanceof Error && <Problem text={labels.loadFailed(status.message)} />}
      {status instanceof Error && button(labels.retry)}
    </div>
  )
}

/** Stands for rows that are not loaded. */
export const STATUS_ROW: RowKindOf<Grid> = { draw, activate: (grid, row) => grid.loader.loadRow(row) }
