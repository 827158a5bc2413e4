import { type MouseEvent, type ReactElement, useRef, useState } from 'react'
import type { PivotState } from 'rowan-grid/pivot-grid'
import { useKept } from '../../shell/keep/index.ts'
import { fingerprint, layoutFor, type NamedLayout, type SavedLayout, savedLayouts } from './layouts.ts'

interface LayoutPickerProps {
  views: NamedLayout[]
  /** What is on show, which Save keeps. */
  state: PivotState
  /** Tells the data on show from any other. */
  data: string
  onChoose(state: PivotState): void
}

interface Choice {
  key: string
  name: string
  data: SavedLayout
}

/** The ready views and the saved layouts. A saved one can be tried on any data. */
export function LayoutPicker({ views, state, data, onChoose }: LayoutPickerProps): ReactElement {
  const saved = useKept(savedLayouts).entries.toSorted((a, b) => a.name.localeCompare(b.name))
  const [naming, setNaming] = useState(false)
  const [chosen, setChosen] = useState<string>()
  const select = useRef<HTMLSelectElement>(null)
  const ready = views.map(({ name, ...view }): Choice => ({ key: name, name, data: { state: view } }))
  const all = [...ready, ...saved]
  const shown = fingerprint(state)
  const matching = all.filter((choice) => fingerprint(layoutFor(choice.data, data, state)) === shown)
  const current = matching.find(({ name }) => name === chosen) ?? matching.at(-1)
  const entry = saved.find((other) => other === current)

  function choose(key: string): void {
    const choice = all.find((other) => other.key === key) as Choice
    setChosen(choice.name)
    onChoose(layoutFor(choice.data, data, state))
  }

  function save(name: string): void {
    const used = saved.find((other) => other.name === name)
    if (used && !confirm(`There is a layout called “${name}” already. Replace it?`)) return
    if (used) savedLayouts.change(used, { state, madeOn: data })
    else savedLayouts.add(name, { state, madeOn: data })
    setChosen(name)
    finish()
  }

  function remove(): void {
    if (!entry || !confirm(`Delete the layout “${entry.name}”? This cannot be undone.`)) return
    savedLayouts.remove(entry)
    finish()
  }

  function finish(): void {
    setNaming(false)
    select.current?.focus()
  }

  const options = (choices: readonly Choice[]): ReactElement[] =>
    choices.map(({ key, name }) => (
      <option key={key} value={key}>
        {name}
      </option>
    ))

  /** Each button gives way to another, which the second half of a double click would press. */
  function ignoreSecondClick(event: MouseEvent): void {
    if (event.detail < 2 || !(event.target instanceof HTMLButtonElement)) return
    event.preventDefault()
    event.stopPropagation()
  }

  return (
    <span
      className="demo-group"
      style={{ flex: '0 1 auto', minWidth: 0 }}
      onMouseDownCapture={ignoreSecondClick}
      onClickCapture={ignoreSecondClick}
    >
      <select
        style={{ minWidth: 0 }}
        ref={select}
        className="demo-input"
        aria-label="Layout"
        value={current?.key ?? ''}
        onChange={({ target }) => choose(target.value)}
      >
        {!current && <option value="">{state.spec ? 'Unsaved layout' : 'Automatic layout'}</option>}
        {views.length > 0 && <optgroup label="Ready views">{options(ready)}</optgroup>}
        {saved.length > 0 && <optgroup label="Saved">{options(saved)}</optgroup>}
      </select>
      {naming ? (
        <form
          className="demo-field"
          onKeyDown={({ key }) => key === 'Escape' && finish()}
          onSubmit={(event) => {
            event.preventDefault()
            save(String(new FormData(event.currentTarget).get('name')).trim())
          }}
        >
          <input
            className="demo-input"
            name="name"
            aria-label="Name of the layout"
            placeholder="Name"
            required
            pattern=".*\S.*"
            // biome-ignore lint/a11y/noAutofocus: it takes the place of the button that was pressed
            autoFocus
          />
          <button type="submit" className="demo-button primary">
            Save
          </button>
          <button type="button" className="demo-button quiet" onClick={finish}>
            Cancel
          </button>
        </form>
      ) : entry ? (
        <button type="button" className="demo-button quiet" onClick={remove}>
          Delete layout
        </button>
      ) : (
        <button type="button" className="demo-button quiet" disabled={!state.spec} onClick={() => setNaming(true)}>
          Save layout…
        </button>
      )}
    </span>
  )
}
