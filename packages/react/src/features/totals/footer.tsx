import type { ReactNode } from 'react'
import { footerText } from '../../core/cells/footer-text.ts'
import { colorOfValue } from '../../core/cells/value-color.ts'
import type { ColumnWindow, ShownColumn } from '../../core/contract/columns.ts'
import type { FrameRow } from '../../core/contract/frame.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { RowKindOf } from '../../core/contract/plugin.ts'
import { cellAttributes } from '../../core/view/attributes.ts'

interface FooterCell {
  text: string
  color?: string
}

export function footerCell(grid: Grid, column: ShownColumn): FooterCell {
  const { model, rows, labels } = grid
  const { number } = column
  const total = (): unknown =>
    rows.root === null ? model.headerData(number, 'total') : model.data(rows.root, number, 'total')
  try {
    return { text: footerText(grid, number), color: colorOfValue(column, total) }
  } catch {
    return { text: labels.cellFailed }
  }
}

function draw(grid: Grid, row: FrameRow, window: ColumnWindow): ReactNode {
  const cells: FooterCell[] = JSON.parse(row.totals ?? '[]')
  return window.columns.map((column, at) => {
    const isTree = column.number === 0
    const { text, color } = cells[at] ?? {}
    const { children, ...attributes } = cellAttributes(grid, row, column)
    return (
      <div
        key={column.id}
        {...attributes}
        className="rowan-cell"
        style={{ ...window.tracks.get(column.place)?.style, color }}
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
