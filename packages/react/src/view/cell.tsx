import { type CSSProperties, memo, type ReactElement, type ReactNode } from 'react'
import { messageOf } from '#model'
import type { ShownColumn } from '../columns/layout.ts'
import type { Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import type { Editing } from '../grid/state.ts'
import { drawContent, Problem } from './cell-content.tsx'

interface CellProps {
  grid: Grid
  node: GridNode
  column: ShownColumn
  /** Its place in the row. */
  style: CSSProperties | undefined
  /** Goes up when the node, or every node, has changed. */
  revision: number
  /** The indent, chevron and checkbox of the tree's own column. */
  lead?: ReactNode
  current?: boolean
  selected?: boolean
  pending?: boolean
  editing?: Editing
}

function styleOf({ grid: { source }, node, column: { number }, style }: CellProps): CSSProperties | undefined {
  const font = source.data(node, number, 'font')
  const color = source.data(node, number, 'foreground')
  const background = source.data(node, number, 'background')
  if (!font && !color && !background) return style
  return {
    ...style,
    color,
    '--_fill': background,
    fontWeight: font?.bold ? 600 : undefined,
    fontStyle: font?.italic ? 'italic' : undefined,
    fontFamily: font?.monospace ? 'var(--_mono)' : undefined,
    textDecoration: font?.strike ? 'line-through' : undefined,
  } as CSSProperties
}

function read(props: CellProps): { style?: CSSProperties; title?: string; align?: string; content: ReactNode } {
  const { grid, node, column, revision } = props
  try {
    return {
      style: styleOf(props),
      title: grid.source.data(node, column.number, 'toolTip'),
      align: grid.source.data(node, column.number, 'align') ?? column.align,
      content: drawContent(grid, node, column, revision),
    }
  } catch (error) {
    // A formatter that throws spoils only its cell, as a renderer does.
    return { style: props.style, content: <Problem text={grid.labels.cellFailed} detail={messageOf(error)} /> }
  }
}

export const Cell = memo(function Cell(props: CellProps): ReactElement {
  const { grid, node, column, lead, current, selected, pending, editing } = props
  const { style, title, align, content } = read(props)
  const CellEditor = grid.tools.loaded?.CellEditor
  const semantics = grid.isTree
    ? undefined
    : { role: 'gridcell', tabIndex: current ? 0 : -1, 'aria-colindex': column.place + 1, 'aria-selected': selected }
  return (
    <div
      {...semantics}
      className="rowan-cell"
      style={style}
      title={pending ? grid.labels.saving : title}
      aria-busy={pending || undefined}
      data-column={column.place}
      data-current={current ? '' : undefined}
      data-align={lead ? undefined : align}
      data-tree={lead ? '' : undefined}
      data-pinned={column.pinned}
    >
      {lead}
      {editing && CellEditor ? <CellEditor grid={grid} node={node} column={column} editing={editing} /> : content}
    </div>
  )
})
