import type { MouseEvent, PointerEvent } from 'react'
import type { Grid } from '../contract/grid.ts'
import type { Hit, Position } from '../contract/input.ts'
import { activate } from '../keyboard/navigation.ts'
import { hitOf } from './hit.ts'

/**
 * Focuses what was clicked. In a read-only grid a click on the tree's cell focuses the whole row, so that Left and
 * Right open and close it.
 */
export function focusHit(grid: Grid, { row, column }: Position, scroll: boolean): void {
  const wholeRow = !column || (column.number === 0 && !grid.ask('isEditable') && !grid.ask('focusesCellsOnly'))
  grid.focus.toRow(row, wholeRow ? null : column.id, scroll)
}

function toggle(grid: Grid, { row, part }: Hit): void {
  grid.expansion.toggle(row)
  if (part?.closest('[data-stuck]')) grid.focus.toRow(row, null)
}

function actionOf(grid: Grid, { part }: Hit): ((grid: Grid, hit: Hit, event: MouseEvent) => void) | undefined {
  return part?.dataset.part === 'toggle' ? toggle : grid.lookUp('parts', part?.dataset.part)[0]
}

export function onPointerDown(grid: Grid, event: PointerEvent): void {
  const hit = hitOf(grid, event.target)
  if (!hit || hit.control || event.button !== 0 || hit.row.node === undefined || actionOf(grid, hit)) return
  grid.all('showAllRows')
  grid.ask('onPointerDown', hit, event)
}

export function onMouseDown(grid: Grid, event: MouseEvent): void {
  const target = event.target as Element
  const hit = hitOf(grid, target)
  if (!hit || target.closest('[data-editor]')) return
  const wasEditing = Boolean(grid.ask('isEditing'))
  if (!grid.finishInput()) return void event.preventDefault()
  // Text in a row without cells, such as a panel of details, can be selected.
  if (hit.control || (hit.row.kind && !hit.column)) return void focusHit(grid, hit, false)
  // The grid places the focus itself, and Shift must not select text.
  event.preventDefault()
  const keepsFocus = grid.ask('onMouseDown', hit, event, wasEditing) === 'keepFocus'
  if (hit.part?.dataset.part === 'toggle')
    focusHit(grid, { ...hit, column: grid.ask('focusesCellsOnly') ? hit.column : undefined }, false)
  else if (!keepsFocus) focusHit(grid, hit, target.closest('[data-stuck]') !== null)
  grid.focus.take()
}

export function onClick(grid: Grid, event: MouseEvent): void {
  const hit = hitOf(grid, event.target)
  if (!hit || hit.control || grid.ask('isEditing')) return
  grid.all('showAllRows')
  // Assistive technology clicks without pressing first.
  if (event.detail === 0 && hit.row.node !== undefined) focusHit(grid, hit, false)
  const action = actionOf(grid, hit)
  if (action) action(grid, hit, event)
  else if (hit.row.node !== undefined) grid.all('onClick', hit, event)
}

export function onDoubleClick(grid: Grid, event: MouseEvent): void {
  const hit = hitOf(grid, event.target)
  if (hit && !hit.control && !hit.part && !hit.row.kind && !grid.ask('isEditing')) activate(grid, hit)
}

/** Adds a tool tip to truncated text, unless the model gave the cell one. */
export function onPointerOver(event: PointerEvent): void {
  const text = (event.target as Element).closest<HTMLElement>('.rowan-text')
  if (!text || text.parentElement?.title) return
  if (text.scrollWidth > text.clientWidth) text.title = text.textContent ?? ''
  else text.removeAttribute('title')
}
