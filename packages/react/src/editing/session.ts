import type { Edit, WriteResult } from 'rowan-grid/model'
import { editValue, fold, isBlank } from '#model'
import type { Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import type { Editing } from '../grid/state.ts'
import { cellText, choiceOf, kindOf, readCell } from './cell-text.ts'

/** Where the focus goes once a value is written. */
export type After = 'stay' | 'down' | 'up' | 'next' | 'previous'

export function canEdit({ props, source }: Grid, node: GridNode, column: number): boolean {
  if (!props.editable) return false
  const { enabled, editable } = source.flags(node, column)
  return enabled && editable
}

export function isUnchanged(before: unknown, value: unknown): boolean {
  return Object.is(before, value) || (isBlank(before) && isBlank(value))
}

export function setEdit({ source }: Grid, node: GridNode, column: number, value: unknown): Edit {
  return {
    type: 'set',
    id: source.id(node),
    column: source.columnId(column),
    value,
    previous: editValue(source, node, column),
  }
}

/** Writes one cell as a gesture of its own. False if it was refused at once. */
export function writeCell(
  grid: Grid,
  node: GridNode,
  column: number,
  value: unknown,
  done?: () => void,
  refused?: (reason: string) => void,
): boolean {
  const { source } = grid
  if (isUnchanged(editValue(source, node, column), value)) {
    done?.()
    return true
  }
  // A model may offer a checkbox through the `checked` role alone.
  const role =
    typeof value === 'boolean' &&
    source.data(node, column, 'edit') === undefined &&
    source.data(node, column, 'checked') !== undefined
      ? 'checked'
      : 'edit'
  const write = (): WriteResult => {
    const reason = source.validate(node, column, value)
    if (reason !== undefined) throw new Error(reason)
    return source.setData(node, column, value, role)
  }
  return grid.gestures.run({ write, done, refused, edits: [setEdit(grid, node, column, value)] })
}

/** Opens a cell's editor, with `typed` in place of its value if given. A boolean cell just flips. */
export function startEditing(grid: Grid, node: GridNode, columnId: string, typed?: string): boolean {
  const { source } = grid
  const column = grid.columns.layout.byId.get(columnId)
  if (!column || !canEdit(grid, node, column.number) || !finishEditing(grid, 'stay')) return false
  const kind = kindOf(source, node, column.number)
  const row = grid.refer(node)
  if (kind.type === 'boolean' && !column.look.editor) {
    if (typed === undefined)
      writeCell(
        grid,
        node,
        column.number,
        !(source.data(node, column.number, 'checked') ?? editValue(source, node, column.number)),
      )
    return true
  }
  const original = cellText(grid, node, column.number, kind)
  let draft = typed ?? original
  if (typed !== undefined && kind.type === 'rating' && !/\d/.test(typed)) draft = original
  if (typed !== undefined && kind.type === 'choice' && kind.choices) {
    draft = kind.choices.map(choiceOf).find(({ label }) => fold(label).startsWith(fold(typed)))?.label ?? original
  }
  grid.focus.to({ row, column: columnId })
  grid.model.hold(node)
  grid.set({ editing: { row, column: columnId, draft, original, typed: typed !== undefined } })
  grid.focus.take()
  return true
}

export function setDraft(grid: Grid, draft: string): void {
  const { editing } = grid.state
  if (editing) grid.set({ editing: { ...editing, draft, error: undefined } })
}

export function cancelEditing(grid: Grid): void {
  grid.set({ editing: undefined })
  grid.model.hold(undefined)
  if (grid.focus.within) grid.focus.take()
}

/** The next cell that can be edited, along the row and then in the rows below (or, backwards, above). */
function nextEditable(grid: Grid, index: number, place: number, step: number): [number, number] {
  const { columns } = grid.columns.layout
  const MOST_ROWS = 50
  for (
    let at = index, next = place + step;
    Math.abs(at - index) < MOST_ROWS;
    at += step, next = step > 0 ? 0 : columns.length - 1
  ) {
    const row = grid.rows.at(at)
    if (!row) break
    for (; columns[next]; next += step)
      if (row.node !== undefined && canEdit(grid, row.node, columns[next]?.number ?? -1)) return [at, next]
  }
  return [index, place]
}

/** Closes the editor. The row is held until the next one is known, so that "down" is the row that was below. */
function leave(grid: Grid, editing: Editing, after: After): void {
  if (grid.state.editing?.row !== editing.row) return
  const { columns, byId } = grid.columns.layout
  const index = grid.indexOf(editing.row)
  const place = byId.get(editing.column)?.place ?? 0
  const across = after === 'next' || after === 'previous'
  const step = after === 'down' || after === 'next' ? 1 : -1
  const [nextIndex, nextPlace] = across ? nextEditable(grid, index, place, step) : [index + step, place]
  const row = after === 'stay' || (grid.isTree && !across) ? undefined : grid.rows.at(nextIndex)
  grid.set({ editing: undefined })
  if (row?.node !== undefined) {
    grid.focus.toRow(row, columns[nextPlace]?.id ?? null)
    grid.selection.pick(row, columns[nextPlace])
  } else if (after !== 'stay') grid.focus.to({ row: editing.row, column: editing.column })
  if (!across || nextIndex !== index) grid.model.hold(undefined)
  if (after !== 'stay') grid.focus.take()
}

/** Writes a value from the open editor. False if it was refused at once, which leaves the editor open with the reason. */
export function commitValue(grid: Grid, value: unknown, after: After): boolean {
  const { editing } = grid.state
  const node = editing && grid.resolve(editing.row)
  if (!editing || node === undefined) return true
  const refused = (error: string): void => {
    const open = grid.state.editing
    if (open?.row === editing.row) grid.set({ editing: { ...open, error, busy: false } })
    else grid.notify(error, 'error')
  }
  grid.set({ editing: { ...editing, busy: true } })
  return writeCell(grid, node, grid.columns.numberOf(editing.column), value, () => leave(grid, editing, after), refused)
}

/** Commits the draft, if an editor is open. False if it stays open. */
export function finishEditing(grid: Grid, after: After): boolean {
  const { editing } = grid.state
  if (!editing) return true
  const node = grid.resolve(editing.row)
  const column = grid.columns.layout.byId.get(editing.column)
  if (editing.busy && after !== 'stay') return true
  if (node === undefined || !column || column.look.editor || editing.busy || editing.draft === editing.original) {
    leave(grid, editing, after)
    return true
  }
  const reading = readCell(grid, editing.draft, kindOf(grid.source, node, column.number))
  if (reading.error !== undefined) grid.set({ editing: { ...editing, error: reading.error } })
  if (reading.error !== undefined || !commitValue(grid, reading.value, after)) return false
  // Somebody who has clicked away does not wait for slow storage.
  if (after === 'stay') leave(grid, editing, after)
  return true
}
