import { type CSSProperties, memo, type ReactElement, type ReactNode } from 'react'
import { colorOfValue } from '../cells/value-color.ts'
import type { ShownColumn } from '../contract/columns.ts'
import type { ElementProps } from '../contract/frame.ts'
import type { Grid } from '../contract/grid.ts'
import type { GridNode } from '../contract/rows.ts'
import { drawContent, drawFailure } from './cell-content.tsx'

interface CellProps extends ElementProps {
  grid: Grid
  node: GridNode
  column: ShownColumn
  /** Changes when the node, or every node, has changed. */
  revision: number
  /** The indent, chevron and checkbox of the tree's own column. */
  controls: ReactNode
}

function styleOf(
  { model }: Grid,
  node: GridNode,
  column: ShownColumn,
  style: CSSProperties | undefined,
): CSSProperties | undefined {
  const { number } = column
  const font = model.data(node, number, 'font')
  const color = model.data(node, number, 'foreground') ?? colorOfValue(column, () => model.data(node, number, 'edit'))
  const background = model.data(node, number, 'background')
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

export const CellView = /* @__PURE__ */ memo(function CellView({
  grid,
  node,
  column,
  revision,
  controls,
  children,
  ...attributes
}: CellProps): ReactElement {
  const { model } = grid
  let { style, title } = attributes
  let align: string | undefined
  let content = children
  try {
    title ??= model.data(node, column.number, 'toolTip')
    align = model.data(node, column.number, 'align') ?? column.align
    content ??= drawContent(grid, node, column, revision)
    style = styleOf(grid, node, column, style)
  } catch (error) {
    // A formatter that throws spoils only its cell, as a renderer does.
    content = children ?? drawFailure(grid, error)
  }
  // As an only child, the content's fragment costs React nothing.
  if (controls)
    content = (
      <>
        {controls}
        {content}
      </>
    )
  return (
    <div
      {...attributes}
      className="rowan-cell"
      style={style}
      title={title}
      data-align={controls ? undefined : align}
      data-tree={controls ? '' : undefined}
      data-pinned={column.pinned}
    >
      {content}
    </div>
  )
})
