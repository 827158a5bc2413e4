import { type ReactElement, useRef, useState } from 'react'
import type { SourceField } from 'rowan-grid/pivot'
import { fold } from '#model'
import { Glyph } from '#react'
import { PopupMenu, usePopupTrigger } from '../controls/button.tsx'
import { Icon } from '../controls/icons.tsx'
import { rove } from '../controls/roving.ts'
import { useSurroundings } from '../shared/context.ts'
import { fieldOf, ZONES } from '../spec/edits.ts'
import type { Layout } from '../state/use-layout.ts'
import type { Arranging } from './use-arranging.ts'

const MOST_LISTED = 300

interface FieldProps {
  field: SourceField
  used: boolean
  tabbable: boolean
  arranging: Arranging
  onFocus(): void
}

function FieldButton({ field, used, tabbable, arranging, onFocus }: FieldProps): ReactElement {
  const { labels } = useSurroundings()
  const trigger = usePopupTrigger('menu', (anchor) => {
    const items = ZONES.map((zone) => ({
      label: labels.addTo(labels.zones[zone]),
      run: () => arranging.put(field, { zone, index: Number.POSITIVE_INFINITY }),
    }))
    return <PopupMenu anchor={anchor} label={field.name} items={items} />
  })
  return (
    <button
      type="button"
      className="rowan-pivot-field"
      title={`${field.name} (${labels.fieldTypes[field.type]}${used ? `, ${labels.inUse}` : ''})`}
      tabIndex={tabbable ? 0 : -1}
      {...trigger}
      onFocus={onFocus}
      onPointerDown={(event) => {
        trigger.onPointerDown?.(event)
        arranging.press(event, field, field.name)
      }}
    >
      <Icon name={field.type} />
      <span className="rowan-text">{field.name}</span>
      {used && <Glyph name="check" />}
    </button>
  )
}

export function FieldList({ layout, arranging }: { layout: Layout; arranging: Arranging }): ReactElement {
  const { labels } = useSurroundings()
  const [search, setSearch] = useState('')
  const [current, setCurrent] = useState<string>()
  const list = useRef<HTMLUListElement>(null)
  const wanted = fold(search.trim())
  const found = layout.fields.filter(({ name }) => fold(name).includes(wanted))
  const listed = found.slice(0, MOST_LISTED)
  const tabbable = listed.find(({ name }) => name === current) ?? listed[0]
  const used = new Set(ZONES.flatMap((zone) => layout.spec[zone].map(fieldOf)))
  // Enter means "Function" rather than "Subfunction", whichever is listed first.
  const exact = listed.findIndex(({ name }) => fold(name) === wanted)

  return (
    <div className="rowan-pivot-fields">
      <input
        type="search"
        className="rowan-input"
        aria-label={labels.searchFields}
        placeholder={labels.searchFields}
        value={search}
        onChange={({ target }) => setSearch(target.value)}
        onKeyDown={(event) => {
          if ((event.key !== 'ArrowDown' && event.key !== 'Enter') || event.nativeEvent.isComposing) return
          event.preventDefault()
          const buttons = list.current?.querySelectorAll('button')
          // The focus comes back here from the menu, ready for the next name.
          event.currentTarget.select()
          if (event.key === 'Enter') buttons?.[Math.max(0, exact)]?.click()
          else buttons?.[0]?.focus()
        }}
      />
      <ul ref={list} onKeyDown={(event) => rove(event, 'down')}>
        {listed.map((field) => (
          <li key={field.name}>
            <FieldButton
              field={field}
              used={used.has(field.name)}
              tabbable={field === tabbable}
              arranging={arranging}
              onFocus={() => setCurrent(field.name)}
            />
          </li>
        ))}
        {found.length === 0 && <li data-note="">{labels.noFields}</li>}
        {found.length > listed.length && <li data-note="">{labels.moreFields(found.length - listed.length)}</li>}
      </ul>
    </div>
  )
}
