import type { CSSProperties, FocusEvent, HTMLAttributes, MouseEvent } from 'react'
import { displayText } from '#model'
import { onKeyDown } from '../keyboard/key-down.ts'
import { hitOf, isGridPart } from '../pointer/hit.ts'
import { onClick, onContextMenu, onDoubleClick, onMouseDown, onPointerDown, onPointerOver } from '../pointer/pointer.ts'
import type { Frame, FrameRow } from './frame.ts'
import type { Grid } from './grid.ts'

/** Props to spread on an element. */
export type ElementProps = HTMLAttributes<HTMLElement> & { [data: `data-${string}`]: string | number | undefined }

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
  if (currentTarget.contains(relatedTarget) || target.ownerDocument.activeElement === target) return
  grid.focus.within = false
  grid.tools.loaded?.cancelKeyboardDrag(grid)
  if (!grid.state.editing && !grid.state.menu && grid.state.focus?.tabbing) grid.model.hold(undefined)
}

/** While keys wait for the tools, the mouse waits behind them, or they would reach the row that it went to. */
function inTurn(grid: Grid, handle: (grid: Grid, event: MouseEvent) => void): (event: MouseEvent) => void {
  return (event) => {
    if (!grid.tools.isWaiting) return void handle(grid, event)
    if (event.type !== 'click') event.preventDefault()
    grid.tools.run(() => handle(grid, event))
  }
}

/** The scroller's role, state and handlers. Rows and cells have no handlers of their own. */
export function gridAttributes(grid: Grid, { count, layout, rows, header }: Frame): ElementProps {
  const { props, selection } = grid
  const size = grid.isTree
    ? undefined
    : {
        'aria-rowcount': layout.levels + count,
        'aria-colcount': layout.columns.length,
        'aria-readonly': !props.editable,
      }
  return {
    role: props.kind,
    id: props.id,
    'aria-label': props['aria-label'],
    'aria-labelledby': props['aria-labelledby'],
    'aria-describedby': props['aria-describedby'],
    'aria-multiselectable': selection.mode === 'multiple' || selection.mode === 'cells' || undefined,
    'aria-busy': grid.model.filtering || grid.loader.isReloading || undefined,
    ...size,
    tabIndex: rows.length > 0 || header ? -1 : 0,
    'data-rowan': '',
    style: { position: 'relative', overflow: 'auto', overflowAnchor: 'none' },
    onKeyDown: (event) => onKeyDown(grid, event),
    onPointerDown: (event) => onPointerDown(grid, event),
    onMouseDown: inTurn(grid, onMouseDown),
    onClick: inTurn(grid, onClick),
    onDoubleClick: inTurn(grid, onDoubleClick),
    onContextMenu: inTurn(grid, onContextMenu),
    onPointerOver,
    onPointerEnter: () => grid.tools.load(),
    onFocus: (event) => onFocus(grid, event),
    onBlur: (event) => onBlur(grid, event),
  }
}

export function bodyAttributes(grid: Grid): ElementProps {
  const style: CSSProperties = { position: 'relative', height: grid.viewport.position.bodyHeight }
  return { role: grid.isTree ? 'none' : 'rowgroup', 'data-rowan-body': '', style }
}

export function rowAttributes(grid: Grid, row: FrameRow): ElementProps {
  const { isTree, selection, source } = grid
  const { node } = row
  const selectable =
    node !== undefined && (selection.mode === 'single' || selection.mode === 'multiple') && selection.isSelectable(node)
  return {
    role: isTree ? 'treeitem' : 'row',
    tabIndex: row.focus === 'row' ? 0 : -1,
    'aria-rowindex': isTree ? undefined : row.rowIndex,
    'aria-level': row.depth + 1,
    'aria-posinset': row.position,
    'aria-setsize': row.siblings,
    'aria-expanded': row.expanded,
    'aria-selected': selectable ? row.selected : undefined,
    'aria-checked': isTree ? row.checked : undefined,
    // The checkbox's own name would otherwise be read as part of the item's.
    'aria-label': isTree && node !== undefined && row.checked !== undefined ? displayText(source, node, 0) : undefined,
    'aria-disabled': row.disabled || undefined,
    'data-id': row.id,
    'data-row': row.index,
    'data-current': row.focus === 'row' ? '' : undefined,
    'data-drag': row.drag,
    style: { position: 'absolute', insetInline: 0, top: row.top, height: row.height },
  }
}
