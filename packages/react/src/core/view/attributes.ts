import type { CSSProperties, FocusEvent, MouseEvent } from 'react'
import { isActive } from '../../ui/dom.ts'
import type { ShownColumn } from '../contract/columns.ts'
import type { ElementProps, Frame, FrameRow } from '../contract/frame.ts'
import type { Grid } from '../contract/grid.ts'
import { onKeyDown } from '../keyboard/key-down.ts'
import { hitOf, isGridPart } from '../pointer/hit.ts'
import { onClick, onDoubleClick, onMouseDown, onPointerDown, onPointerOver } from '../pointer/pointer.ts'

/** Follows a focus that the grid did not place itself, such as a screen reader's or a script's. */
function onFocus(grid: Grid, { target }: FocusEvent): void {
  grid.focus.within = true
  grid.tools.load()
  if (!isGridPart(grid, target)) return
  if (target === grid.element) return void grid.focus.take()
  if (target.hasAttribute('data-current') && grid.state.focus) return
  const hit = hitOf(grid, target)
  const header =
    target.hasAttribute('data-header') &&
    grid.columns.layout.header.find(({ key }) => key === target.getAttribute('data-header'))
  if (hit) grid.focus.toRow(hit.row, hit.column?.id ?? null, false)
  else if (header && !target.hasAttribute('data-current')) grid.focus.toHeader(header, false)
}

function onBlur(grid: Grid, { currentTarget, relatedTarget, target }: FocusEvent): void {
  if (currentTarget.contains(relatedTarget) || isActive(target)) return
  grid.focus.within = false
  grid.all('onBlur')
}

/**
 * While keys are queued for the tools, mouse events are queued after them. Otherwise those keys would act on the
 * clicked row.
 */
function inTurn(grid: Grid, handle: (grid: Grid, event: MouseEvent) => void): (event: MouseEvent) => void {
  return (event) => {
    if (!grid.tools.isWaiting) return void handle(grid, event)
    if (event.type !== 'click') event.preventDefault()
    grid.tools.run(() => handle(grid, event))
  }
}

/** The scroller's role, state and handlers. Rows and cells have no handlers of their own. */
export function gridAttributes(grid: Grid, frame: Frame): ElementProps {
  const { props } = grid
  const { count, layout, rows, header } = frame
  const attributes: ElementProps = {
    role: props.kind,
    id: props.id,
    'aria-label': props['aria-label'],
    'aria-labelledby': props['aria-labelledby'],
    'aria-describedby': props['aria-describedby'],
    'aria-multiselectable': grid.ask('isMultiSelectable') ? true : undefined,
    'aria-busy': grid.ask('isBusy') || grid.loader.isReloading(frame) ? true : undefined,
    ...(!grid.isTree && {
      'aria-rowcount': layout.levels + count,
      'aria-colcount': layout.columns.length,
    }),
    tabIndex: rows.length > 0 || header ? -1 : 0,
    'data-rowan': '',
    style: { position: 'relative', overflow: 'auto', overflowAnchor: 'none' },
    onKeyDown: (event) => onKeyDown(grid, event),
    onPointerDown: (event) => onPointerDown(grid, event),
    onMouseDown: inTurn(grid, onMouseDown),
    onClick: inTurn(grid, onClick),
    onDoubleClick: inTurn(grid, onDoubleClick),
    onContextMenu: inTurn(grid, (_, event) => grid.all('onContextMenu', event)),
    onPointerOver,
    onPointerEnter: () => grid.tools.load(),
    onFocus: (event) => onFocus(grid, event),
    onBlur: (event) => onBlur(grid, event),
  }
  grid.all('decorateGrid', attributes)
  return attributes
}

export function bodyAttributes(grid: Grid, { scroll }: Frame): ElementProps {
  const style: CSSProperties = { position: 'relative', height: scroll.position.bodyHeight }
  return { role: grid.isTree ? 'none' : 'rowgroup', 'data-rowan-body': '', style }
}

export function rowAttributes(grid: Grid, row: FrameRow): ElementProps {
  const { isTree } = grid
  const { height } = row
  const attributes: ElementProps = {
    role: isTree ? 'treeitem' : 'row',
    tabIndex: row.focus === 'row' ? 0 : -1,
    'aria-rowindex': isTree ? undefined : row.rowIndex,
    'aria-level': row.depth + 1,
    'aria-posinset': row.position || undefined,
    'aria-setsize': row.siblings,
    'aria-expanded': row.expanded,
    'aria-disabled': row.disabled || undefined,
    'data-kind': row.kind,
    'data-id': row.id,
    'data-row': row.index,
    'data-current': row.focus === 'row' ? '' : undefined,
    style: row.fixed
      ? { position: 'relative', height }
      : { position: 'absolute', insetInline: 0, top: row.top, height },
  }
  grid.all('decorateRow', attributes, row)
  return attributes
}

export function cellAttributes(grid: Grid, row: FrameRow, column: ShownColumn): ElementProps {
  const { place } = column
  const isCurrent = row.focus === place
  const attributes: ElementProps = grid.isTree
    ? { 'data-column': place }
    : {
        role: 'gridcell',
        tabIndex: isCurrent ? 0 : -1,
        'aria-colindex': place + 1,
        'data-column': place,
        'data-current': isCurrent ? '' : undefined,
      }
  // The first cell repeats the state of its row. Otherwise Orca speaks no level on a cell, and says "blank" when the row opens.
  if (!grid.isTree && column.number === 0) {
    if (row.focus !== undefined) attributes['aria-expanded'] = row.expanded
    if (row.depth > 0) attributes['aria-description'] = grid.labels.level(row.depth + 1)
  }
  grid.all('decorateCell', attributes, row, column)
  return attributes
}
