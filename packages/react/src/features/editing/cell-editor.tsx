import { type FocusEvent, type FormEvent, type KeyboardEvent, type ReactElement, useId } from 'react'
import { cellOf } from '../../core/cells/cell.ts'
import { kindOf } from '../../core/cells/cell-text.ts'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { Boundary, Call } from '../../ui/boundary.tsx'
import { isActive } from '../../ui/dom.ts'
import { isComposing } from '../../ui/keys.ts'
import { EDITORS, type EditorProps } from './editors.tsx'
import { isFormula } from './formula/drafting.ts'
import { FormulaField } from './formula/formula-field.tsx'
import { useFormulaMode } from './formula/use-formula-mode.ts'
import type { CellEditorProps } from './props.ts'
import { blurOwnEditor, cancelEditing, commitValue, finishEditing } from './session.ts'
import type { OpenEditor } from './state.ts'
import { ownValue } from './stored-value.ts'

interface CellEditorHostProps {
  grid: Grid
  node: GridNode
  column: ShownColumn
  editing: OpenEditor
}

/** The open editor of a cell, with the keys that all editors share and the reason for a refusal. */
export function CellEditor({ grid, node, column, editing }: CellEditorHostProps): ReactElement {
  const errorId = useId()
  const own = column.options.editor
  const kind = kindOf(grid.source, node, column.number)
  const formula = useFormulaMode(editing)
  const type = formula.isOn ? 'formula' : isFormula(editing) && /[\r\n]/.test(editing.draft) ? 'text' : kind.type
  const Editor = (formula.isOn ? FormulaField : (EDITORS[type] ?? EDITORS.text)) as (props: EditorProps) => ReactElement

  const isOpen = (): boolean => grid.state.editing?.row === editing.row

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event
    const target = event.target as HTMLElement
    if (isComposing(event.nativeEvent) || event.defaultPrevented) return
    if (key === 'Escape') cancelEditing(grid)
    // React also bubbles key events from a popup that the editor renders in a portal.
    else if (!event.currentTarget.contains(target)) return
    else if (key === 'Enter' && own && target.matches('input')) blurOwnEditor(grid, shiftKey ? 'up' : 'down')
    else if (key === 'Enter' && !own && !(shiftKey && target.matches('textarea')))
      finishEditing(grid, shiftKey ? 'up' : 'down')
    else if (key === 'Tab') {
      const controls = [...event.currentTarget.querySelectorAll('input, select, textarea, button, [tabindex="0"]')]
      if (own && controls[controls.indexOf(target) + (shiftKey ? -1 : 1)]) return
      finishEditing(grid, shiftKey ? 'previous' : 'next')
    } else return
    event.preventDefault()
    event.stopPropagation()
  }

  function onBlur({ currentTarget, relatedTarget, target }: FocusEvent): void {
    // Switching to another window leaves the element active, and the edit open.
    if (own || currentTarget.contains(relatedTarget) || isActive(target)) return
    // A refused value stays in the open editor, but the focus is allowed to leave.
    if (isOpen() && !finishEditing(grid, 'stay')) grid.focus.cancelTake()
  }

  /** Records what a custom editor holds without setting state, which would render that editor again at each key. */
  function noteOwnDraft({ target }: FormEvent): void {
    if (isOpen()) (grid.state.editing as OpenEditor).ownDraft = (target as HTMLInputElement).value
  }

  const cell: CellEditorProps<GridNode> = {
    ...cellOf(grid.source, node, column.number),
    value: ownValue(grid.source, node, column.number),
    ...editing.refused,
    typed: editing.typed,
    commit: (value) => void (isOpen() && commitValue(grid, value, grid.state.editing?.after ?? 'stay')),
    cancel: () => void (isOpen() && cancelEditing(grid)),
  }
  const aria = {
    'aria-label': column.label,
    'aria-invalid': Boolean(editing.error),
    'aria-describedby': editing.error && errorId,
  }
  const { viewport, rows } = grid
  const nearBottom =
    viewport.heights.top(rows.indexOf(node) + 2) >
    viewport.position.offset + Math.min(viewport.height, viewport.heights.top(rows.count))
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears what bubbles from the editor
    <span
      {...formula.host}
      className="rowan-editor"
      data-editor={own ? 'own' : type}
      data-invalid={editing.error ? '' : undefined}
      data-above={nearBottom || undefined}
      onKeyDown={onKeyDown}
      onBlur={onBlur}
      onInput={own && noteOwnDraft}
    >
      {own ? (
        <Boundary resetKey={editing.row} fallback={() => <span>{grid.labels.cellFailed}</span>}>
          <Call render={own} props={cell} />
        </Boundary>
      ) : (
        <Editor grid={grid} editing={editing} kind={kind} aria={aria} />
      )}
      {editing.error && (
        <span id={errorId} role="alert" className="rowan-reason">
          {editing.error}
        </span>
      )}
    </span>
  )
}
