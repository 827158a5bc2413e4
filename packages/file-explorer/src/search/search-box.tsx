import { type KeyboardEvent, type ReactElement, useRef } from 'react'
import { Glyph, useClaimEscape } from '#react'
import { ICONS } from '../actions/action-button.tsx'
import type { Explorer } from '../controller/explorer.ts'

export function SearchBox({ explorer }: { explorer: Explorer }): ReactElement {
  const { search, state, labels } = explorer
  const label = labels.search(explorer.nameOf(state.folder))
  const ref = useRef<HTMLInputElement>(null)
  useClaimEscape(ref)

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return
    if (event.key === 'Escape' && state.search) search.clear()
    else if (event.key === 'ArrowDown' || event.key === 'Enter' || event.key === 'Escape') {
      const [first] = explorer.rows()
      if (first && event.key !== 'Escape' && explorer.selection().length === 0) explorer.select([first])
      explorer.grids.list.current?.focus()
    } else return
    event.preventDefault()
    event.stopPropagation()
  }

  return (
    <label className="rowan-explorer-search">
      <Glyph path={ICONS.search} />
      <input
        ref={ref}
        type="search"
        className="rowan-input"
        aria-label={label}
        placeholder={label}
        spellCheck={false}
        value={state.search?.text ?? ''}
        onChange={(event) => search.start(event.target.value)}
        onKeyDown={onKeyDown}
      />
    </label>
  )
}
