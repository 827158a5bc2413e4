import { type ReactElement, useRef, useState } from 'react'
import { type Layout, type NamedLayout, savedLayouts, storeLayouts } from './layouts.ts'

interface LayoutPickerProps {
  views: NamedLayout[]
  /** What is on show, which Save keeps. */
  layout: Layout
  onChoose(layout: Layout): void
  onError(message: string): void
}

/** The ready views and the saved layouts. A saved one can be tried on any data. */
export function LayoutPicker({ views, layout, onChoose, onError }: LayoutPickerProps): ReactElement {
  const [saved, setSaved] = useState(savedLayouts)
  const [naming, setNaming] = useState(false)
  const select = useRef<HTMLSelectElement>(null)
  const all = [...views, ...saved]
  const text = ({ spec, display }: Layout): string => JSON.stringify([spec, display])
  const current = all.findLast((other) => text(other) === text(layout))

  function store(layouts: NamedLayout[]): void {
    try {
      storeLayouts(layouts)
      setSaved(layouts)
    } catch {
      onError('This browser does not let the page store layouts. Keep the address instead: it holds the layout too.')
    }
    finish()
  }

  function finish(): void {
    setNaming(false)
    select.current?.focus()
  }

  // Read afresh, so that what another tab has saved is kept.
  const others = (name: string): NamedLayout[] => savedLayouts().filter((other) => other.name !== name)
  const options = (layouts: NamedLayout[]): ReactElement[] =>
    layouts.map((each) => (
      <option key={each.name} value={all.indexOf(each)}>
        {each.name}
      </option>
    ))

  return (
    <span className="demo-group" style={{ flex: '0 1 auto', minWidth: 0 }}>
      <select
        style={{ minWidth: 0 }}
        ref={select}
        className="demo-input"
        aria-label="Layout"
        value={current ? all.indexOf(current) : ''}
        onChange={({ target }) => onChoose(all[Number(target.value)] as Layout)}
      >
        {!current && <option value="">{layout.spec ? 'Unsaved layout' : 'Automatic layout'}</option>}
        {views.length > 0 && <optgroup label="Ready views">{options(views)}</optgroup>}
        {saved.length > 0 && <optgroup label="Saved">{options(saved)}</optgroup>}
      </select>
      {naming ? (
        <form
          className="demo-field"
          onKeyDown={({ key }) => key === 'Escape' && finish()}
          onSubmit={(event) => {
            event.preventDefault()
            const name = String(new FormData(event.currentTarget).get('name')).trim()
            store([...others(name), { ...layout, name }])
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
      ) : current && saved.includes(current) ? (
        <button type="button" className="demo-button quiet" onClick={() => store(others(current.name))}>
          Delete layout
        </button>
      ) : (
        <button type="button" className="demo-button quiet" disabled={!layout.spec} onClick={() => setNaming(true)}>
          Save layout…
        </button>
      )}
    </span>
  )
}
