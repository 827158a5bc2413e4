import type { MouseEvent, PointerEvent } from 'react'
import { canEdit } from '../editing/permissions.ts'
import type { Grid } from '../grid/grid.ts'
import { activate, edit, toggleRow } from '../keyboard/navigation.ts'
import { type Hit, hitOf } from './hit.ts'

/** In a grid that is only read, the tree's own cell stands for its row, so that Left and Right open and close. */
function focusHit(grid: Grid, { row, column }: Hit, scroll: boolean): void {
  const wholeRow = !column || (column.number === 0 && !grid.props.editable && grid.selection.mode !== 'cells')
  grid.focus.toRow(row, wholeRow ? null : column.id, scroll)
}

function isInSelection(grid: Grid, { row, column }: Hit): boolean {
  const area = grid.selection.rectangle
  if (!area) return row.node !== undefined && grid.selection.isSelected(row.node)
  const place = column?.place ?? area.start
  return row.index >= area.top && row.index <= area.bottom && place >= area.start && place <= area.end
}

export function onPointerDown(grid: Grid, event: PointerEvent): void {
  const hit = hitOf(grid, event.target)
  if (!hit || hit.control || event.button !== 0 || hit.row.node === undefined) return
  const part = hit.part?.dataset.part
  const cells = grid.selection.mode === 'cells'
  const touch = event.pointerType === 'touch'
  if (part === 'toggle' || part === 'check' || grid.state.editing?.error) return
  const down = event.nativeEvent
  const { node } = hit.row
  if (grid.props.draggable && (!cells || touch || part === 'grip'))
    grid.tools.whilePressed(down, ({ dragRows }) => dragRows(grid, down, node, hit.column))
  else if (cells && !touch) grid.tools.whilePressed(down, ({ dragRange }) => dragRange(grid, down))
}

export function onMouseDown(grid: Grid, event: MouseEvent): void {
  const target = event.target as Element
  if (target.closest('[data-editor]') || !grid.element?.contains(target)) return
  const hit = hitOf(grid, event.target)
  if (!hit) return
  const wasEditing = grid.state.editing !== undefined
  grid.tools.loaded?.cancelKeyboardDrag(grid)
  if (grid.tools.loaded?.finishEditing(grid, 'stay') === false) return void event.preventDefault()
  if (hit.control) return void focusHit(grid, hit, false)
  // The grid places the focus itself, and Shift must not select text.
  event.preventDefault()
  const part = hit.part?.dataset.part
  const extend = event.shiftKey && event.button === 0
  const cells = grid.selection.mode === 'cells'
  if (part === 'toggle') focusHit(grid, { ...hit, column: cells ? hit.column : undefined }, false)
  else if (!(cells && extend && grid.state.range)) focusHit(grid, hit, target.closest('[data-stuck]') !== null)
  grid.focus.take()
  if (part === 'grip' && !isInSelection(grid, hit)) grid.selection.selectRows([hit.row.node as object], null)
  // Saving an edit may sort the rows, and then no click follows this press.
  else if (wasEditing && !cells && !part && !extend && !event.ctrlKey && !event.metaKey)
    grid.selection.pick(hit.row, hit.column)
  else if (cells && part !== 'grip' && !(event.button !== 0 && isInSelection(grid, hit)))
    grid.selection.pick(hit.row, hit.column, { extend })
}

export function onClick(grid: Grid, event: MouseEvent): void {
  const hit = hitOf(grid, event.target)
  if (!hit || hit.control || grid.state.editing) return
  const { row, column, part } = hit
  const { node } = row
  const name = part?.dataset.part
  if (node === undefined) return void (name === 'load' && grid.loader.load(row.parent))
  // Assistive technology clicks without pressing first.
  if (event.detail === 0) focusHit(grid, hit, false)
  if (name === 'toggle') {
    toggleRow(grid, row)
    if (part?.closest('[data-stuck]')) grid.focus.toRow(row, null)
    return
  }
  // Where a click would neither select nor edit, the whole row is the label of its checkbox.
  const isLabel = grid.props.checkable && grid.selection.mode === 'none' && !grid.props.editable
  if (name === 'check' || isLabel) return void grid.checking.toggle(node)
  if (grid.selection.mode !== 'cells' || event.detail === 0) {
    grid.selection.pick(row, column, { extend: event.shiftKey, toggle: event.ctrlKey || event.metaKey })
  }
  if (!column || !canEdit(grid, node, column.number)) return
  if (name === 'boolean') edit(grid, node, column.id)
  if (name === 'star')
    grid.tools.run(({ writeCell }) => writeCell(grid, node, column.number, Number(part?.dataset.value)))
}

export function onDoubleClick(grid: Grid, event: MouseEvent): void {
  const hit = hitOf(grid, event.target)
  if (hit && !hit.control && !hit.part && !grid.state.editing) activate(grid, hit)
}

export function onContextMenu(grid: Grid, event: MouseEvent): void {
  const hit = hitOf(grid, event.target)
  // A long press is a drag, and the menu key has opened the menu already.
  if (grid.state.dragged || grid.state.menu) return void event.preventDefault()
  const at = { clientX: event.clientX, clientY: event.clientY }
  if (grid.state.editing || hit?.control || (event.target as Element).closest('[data-header]')) return
  if (!grid.props.contextMenu && !grid.props.editable && !grid.props.draggable) return
  if (!grid.tools.loaded) event.preventDefault()
  if (!hit) return void grid.tools.run(({ openEmptyMenu }) => openEmptyMenu(grid, at) && event.preventDefault())
  if (!isInSelection(grid, hit)) grid.selection.pick(hit.row, hit.column)
  if (!isInSelection(grid, hit) || grid.selection.mode !== 'cells' || !grid.state.focus) focusHit(grid, hit, false)
  grid.tools.run(({ openContextMenu }) => openContextMenu(grid, hit, at) && event.preventDefault())
}

/** Gives text that an ellipsis has cut a tool tip, unless the model gave the cell one. */
export function onPointerOver(event: PointerEvent): void {
  const text = (event.target as Element).closest<HTMLElement>('.rowan-text')
  if (!text || text.parentElement?.title) return
  if (text.scrollWidth > text.clientWidth) text.title = text.textContent ?? ''
  else text.removeAttribute('title')
}
