import { type FocusEvent, type KeyboardEvent, type ReactElement, useId } from 'react'
import type { WriteResult } from 'rowan-grid/model'
import { isBlank, SPREADS } from '#model'
import { type CellKind, numberText } from '../../core/cells/cell-text.ts'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { Position } from '../../core/contract/input.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { isActive } from '../../ui/dom.ts'
import { isComposing } from '../../ui/keys.ts'
import { runGesture } from '../writing/run-gesture.ts'
import { editsInline } from './permissions.ts'
import { readCell } from './read-cell.ts'
import type { FooterDraft } from './state.ts'
import { reportMissedTotal } from './write-cell.ts'

function kindOfTotal({ source }: Grid, column: number): CellKind {
  return { type: 'number', percent: source.headerData(column, 'formatCode')?.endsWith('%') ? 'scaled' : undefined }
}

/** Opens an editor on a grand total that can be spread, with `typed` in place of its value if given. */
export function startFooterEditing(grid: Grid, position: Position | undefined, typed?: string): boolean {
  const { source, rows, props } = grid
  const column = position?.row.kind === 'footer' ? position.column : undefined
  if (!column || props.headless || !editsInline(grid) || !source.headerData(column.number, SPREADS)) return false
  const { number } = column
  const total = rows.root === null ? source.headerData(number, 'total') : source.data(rows.root, number, 'total')
  // A sum of decimals has noise in its last digits.
  const tidy = Number(Number(total).toPrecision(15))
  const original = isBlank(total) ? '' : numberText(tidy, props.locale, kindOfTotal(grid, number))
  grid.set({ footerDraft: { column: column.id, original, text: typed ?? original } })
  grid.focus.take()
  return true
}

function close(grid: Grid): true {
  grid.set({ footerDraft: undefined })
  if (grid.focus.within) grid.focus.take()
  return true
}

/**
 * If the footer's editor is open, spreads the typed total over the rows. Returns false if the editor stays open with an
 * error.
 */
export function finishFooterEditing(grid: Grid): boolean {
  const { source, state } = grid
  const draft = state.footerDraft
  if (!draft) return true
  const column = grid.columns.numberOf(draft.column)
  if (column < 0 || draft.text === draft.original) return close(grid)
  const refused = (error: string): false => {
    grid.set({ footerDraft: { ...draft, error } })
    return false
  }
  const reading = readCell(grid, draft.text, kindOfTotal(grid, column))
  if (reading.error !== undefined) return refused(reading.error)
  // The model of totals takes `null` for the grand total.
  const root = grid.rows.root as GridNode
  const reason = source.validate(root, column, reading.value)
  if (reason !== undefined) return refused(reason)
  const write = (): WriteResult => source.setData(root, column, reading.value)
  const done = (): void => reportMissedTotal(grid, root, column, reading.value)
  return runGesture(grid, { write, done, refused }) && close(grid)
}

interface FooterEditorProps {
  grid: Grid
  column: ShownColumn
  draft: FooterDraft
}

export function FooterEditor({ grid, column, draft }: FooterEditorProps): ReactElement {
  const errorId = useId()
  const { text, original, error } = draft

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event.nativeEvent) || !['Escape', 'Enter', 'Tab'].includes(event.key)) return
    if (event.key === 'Escape') close(grid)
    else finishFooterEditing(grid)
    event.preventDefault()
    event.stopPropagation()
  }

  function onBlur({ target }: FocusEvent): void {
    // Switching to another window leaves the element active, and the edit open.
    if (isActive(target)) return
    finishFooterEditing(grid)
    grid.focus.cancelTake()
  }

  return (
    <span className="rowan-editor" data-editor="number" data-invalid={error ? '' : undefined} data-above>
      <input
        aria-label={`${grid.labels.total}: ${column.label}`}
        aria-invalid={Boolean(error)}
        aria-describedby={error && errorId}
        autoComplete="off"
        inputMode="decimal"
        value={text}
        onChange={({ target }) => grid.set({ footerDraft: { ...draft, text: target.value, error: undefined } })}
        onFocus={({ target }) => target.setSelectionRange(text === original ? 0 : text.length, text.length)}
        onKeyDown={onKeyDown}
        onBlur={onBlur}
      />
      {error && (
        <span id={errorId} role="alert" className="rowan-reason">
          {error}
        </span>
      )}
    </span>
  )
}
