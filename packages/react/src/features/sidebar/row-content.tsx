import type { ReactElement, ReactNode } from 'react'
import { cellOf } from '../../core/cells/cell.ts'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { FrameRow } from '../../core/contract/frame.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode, Row } from '../../core/contract/rows.ts'
import { activate } from '../../core/keyboard/navigation.ts'
import { drawContent, drawFailure } from '../../core/view/cell-content.tsx'
import { Boundary, Call } from '../../ui/boundary.tsx'
import { hrefOf, onLinkClick } from './links.ts'
import type { SidebarRow } from './props.ts'

/** Calls `icon` or `actions`. If it throws, the error shows in its place and the rest of the row stays. */
export function drawPart(grid: Grid, row: FrameRow, render: (row: SidebarRow<GridNode>) => ReactNode): ReactElement {
  const draw = (): ReactNode => render({ ...cellOf(grid.model, row.node as GridNode, 0), expanded: row.expanded })
  return (
    <Boundary key={row.key} resetKey={row.revision} fallback={(error) => drawFailure(grid, error)}>
      <Call render={draw} props={undefined} />
    </Boundary>
  )
}

function drawLabel(grid: Grid, row: FrameRow, column: ShownColumn): ReactElement {
  const node = row.node as GridNode
  try {
    const content = drawContent(grid, node, column, row.revision)
    const href = hrefOf(grid, node)
    if (!href) return content
    return (
      <a
        className="rowan-anchor"
        data-part="link"
        href={href}
        tabIndex={-1}
        draggable={false}
        onClick={(event) => onLinkClick(grid, href, event)}
        onDoubleClick={() => activate(grid, { row: grid.rows.at(row.index) as Row, column })}
      >
        {content}
      </a>
    )
  } catch (error) {
    return drawFailure(grid, error)
  }
}

/** A row's label, in its link if it has one, and its actions. */
export function drawRowContent(grid: Grid, row: FrameRow, column: ShownColumn): ReactElement {
  const { actions } = grid.props
  // The current row is never scrolled out of the DOM, so a menu that an action opens stays open.
  const makeCurrent = (): void => {
    if (row.focus === undefined) grid.focus.to({ row: grid.refer(row.node as GridNode), column: null }, false)
    grid.focus.cancelTake()
  }
  return (
    <>
      {drawLabel(grid, row, column)}
      {actions && !row.isStuck && (
        // biome-ignore lint/a11y/noStaticElementInteractions: it only hears what bubbles from the buttons
        <span className="rowan-row-actions" data-custom="" onFocus={makeCurrent}>
          {drawPart(grid, row, actions)}
        </span>
      )}
    </>
  )
}
