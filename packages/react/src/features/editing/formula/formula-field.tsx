import { type ReactElement, useEffect, useId, useRef, useState } from 'react'
import type { Grid } from '../../../core/contract/grid.ts'
import type { EditorProps } from '../editors.tsx'
import type { Assistant } from './assistant.tsx'
import { takesFormulas } from './drafting.ts'

let fetched: typeof Assistant | undefined
let fetching: Promise<void> | undefined

/** Loads the assistant. If that fails, the field works without it, and the next field tries again. */
function fetchAssistant(): Promise<void> {
  fetching ??= import('./assistant.tsx').then(
    (module) => {
      fetched = module.Assistant
    },
    () => {},
  )
  return fetching
}

/** Fetches the assistant once the focus is on a cell that takes formulas, so that it is there when somebody types. */
export function prepareFormulaField(grid: Grid): void {
  const column = grid.state.focus?.column
  if (!fetching && column && takesFormulas(grid, grid.columns.numberOf(column))) fetchAssistant()
}

/** The field in which a formula is typed. It takes keys at once, and keeps its element when the assistant arrives. */
export function FormulaField({ grid, editing, aria }: EditorProps): ReactElement {
  const id = useId()
  const entered = useRef(false)
  const [input, setInput] = useState<HTMLInputElement | null>(null)
  const [Help, setHelp] = useState(() => fetched)
  useEffect(() => {
    fetchAssistant().then(() => {
      if (fetched) setHelp(() => fetched)
      else fetching = undefined
    })
  }, [])
  return (
    <>
      <input
        {...aria}
        ref={setInput}
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={false}
        aria-describedby={aria['aria-describedby'] ?? `${id}-hint`}
        dir="ltr"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={editing.draft}
        // A click on a far cell changes the draft too, so only a key scrolls back here.
        onChange={({ target }) => grid.set({ editing: { ...editing, draft: target.value, error: undefined } })}
        onKeyDown={({ key }) => (key.length === 1 || key === 'Backspace') && grid.focus.show()}
        onFocus={({ target }) => {
          if (!entered.current) target.setSelectionRange(target.value.length, target.value.length)
          entered.current = true
        }}
      />
      {Help && input && <Help grid={grid} editing={editing} input={input} id={id} />}
    </>
  )
}
