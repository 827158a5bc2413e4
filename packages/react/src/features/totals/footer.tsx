import type { ReactNode } from 'react'
import type { ColumnWindow } from '../../core/contract/columns.ts'
import type { FrameRow } from '../../core/contract/frame.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { RowKindOf } from '../../core/contract/plugin.ts'
import { cellAttributes } from '../../core/view/attributes.ts'

function draw(grid: Grid, row: FrameRow, window: ColumnWindow): ReactNode {
  const texts: string[] = JSON.parse(row.totals ?? '[]')
  return window.columns.map((column, at) => {
    const isTree = column.number === 0
    const text = texts[at]
    const { children, ...attributes } = cellAttributes(grid, row, column)
    return (
      <div
        key={column.id}
        {...attributes}
        className="rowan-cell"
        style={window.tracks.get(column.place)?.style}
        data-align={isTree ? undefined : column.align}
        data-tree={isTree ? '' : undefined}
        data-pinned={column.pinned}
      >
        {isTree && !grid.props.flat && <span className="rowan-toggle" />}
        {children ?? <span className="rowan-text">{isTree ? `${grid.labels.total}${text && `: ${text}`}` : text}</span>}
      </div>
    )
  })
}

export const FOOTER_ROW: RowKindOf<Grid> = { draw, hasCells: true }
