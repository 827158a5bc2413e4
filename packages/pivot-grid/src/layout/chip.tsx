import type { KeyboardEvent, ReactElement } from 'react'
import type { MenuItem } from 'rowan-grid'
import type { FilterSpec, GuideSpec, PivotSource, ValueSpec } from 'rowan-grid/pivot'
import { filterText, Glyph, keyName, shortcutText } from '#react'
import { Button, PopupMenu, usePopupTrigger } from '../controls/button.tsx'
import { FilterEditor } from '../filters/filter-editor.tsx'
import { useSurroundings } from '../shared/context.ts'
import { type Entry, fieldOf, isGuideZone, type Place, replaceEntry, ZONES } from '../spec/edits.ts'
import type { Layout } from '../state/use-layout.ts'
import { entryTitle, guideDetail } from './entry-text.ts'
import { guideItems } from './guide-menu.tsx'
import { renameDialog } from './prompts.tsx'
import type { Arranging } from './use-arranging.ts'
import { valueItems } from './value-menu.tsx'

interface ChipProps {
  place: Place
  layout: Layout
  source: PivotSource
  arranging: Arranging
  /** The side on which a drag would land. */
  drop: 'before' | 'after' | undefined
}

/** One entry of a zone. */
export function Chip({ place, layout, source, arranging, drop }: ChipProps): ReactElement {
  const surroundings = useSurroundings()
  const { labels, locale, open } = surroundings
  const { zone, index } = place
  const entries = layout.spec[zone]
  const entry = entries[index] as Entry
  const title = entryTitle(entry, labels)
  const sort = (entry as GuideSpec).sort
  const field = layout.fields.find(({ name }) => name === fieldOf(entry))
  const detail =
    zone === 'filters'
      ? filterText(entry as FilterSpec, labels) || labels.all
      : isGuideZone(zone) && guideDetail(entry as GuideSpec, labels, locale)

  const commands = [
    {
      key: 'Alt+ArrowUp',
      label: labels.moveUp,
      disabled: index === 0,
      run: () => arranging.put(place, { zone, index: index - 1 }),
    },
    {
      key: 'Alt+ArrowDown',
      label: labels.moveDown,
      disabled: index === entries.length - 1,
      run: () => arranging.put(place, { zone, index: index + 2 }),
    },
    { key: 'Delete', label: labels.remove, disabled: false, run: () => arranging.remove(place) },
  ]

  function settings(anchor: HTMLElement): MenuItem[] {
    const editFilter = (): void => open(<FilterEditor anchor={anchor} layout={layout} source={source} index={index} />)
    if (zone === 'filters') return [{ label: labels.opening(labels.editFilter), run: editFilter }]
    const update = (changes: Partial<Entry>): void =>
      layout.change(replaceEntry(layout.spec, place, { ...entry, ...changes } as Entry))
    const replace = (value: ValueSpec): void => layout.change(replaceEntry(layout.spec, place, value))
    const filter = (): void => field && arranging.put(field, { zone: 'filters', index: Number.POSITIVE_INFINITY })
    return [
      ...(zone === 'values'
        ? valueItems({ value: entry as ValueSpec, layout, replace, surroundings })
        : guideItems({ guide: entry as GuideSpec, layout, source, update, filter, surroundings })),
      { label: labels.opening(labels.rename), run: () => open(renameDialog(title, labels, update)) },
    ]
  }

  const trigger = usePopupTrigger('menu', (anchor) => {
    const [up, down, remove] = commands.map(({ key, ...item }) => ({ ...item, shortcut: shortcutText(key, false) }))
    const zones = ZONES.filter((other) => other !== zone).map((other) => ({
      label: labels.zones[other],
      run: () => arranging.put(place, { zone: other, index: Number.POSITIVE_INFINITY }),
    }))
    const moveTo = { label: labels.moveTo, items: zones, disabled: !field }
    const items = [...settings(anchor), 'separator', moveTo, up, down, remove] as MenuItem[]
    return <PopupMenu anchor={anchor} label={title} items={items} />
  })

  function onKeyDown(event: KeyboardEvent): void {
    const pressed = event.key === 'Backspace' ? 'Delete' : keyName(event, false)
    const command = commands.find(({ key }) => key === pressed)
    if (!command) return
    event.preventDefault()
    if (!command.disabled) command.run()
  }

  const from = arranging.drag?.from
  const dragged = from && 'zone' in from && from.zone === zone && from.index === index
  return (
    <li className="rowan-pivot-chip" data-drop={drop} data-dragged={dragged ? '' : undefined}>
      <button
        type="button"
        className="rowan-pivot-chip-main"
        title={detail ? `${title}: ${detail}` : title}
        {...trigger}
        onKeyDown={onKeyDown}
        onPointerDown={(event) => {
          trigger.onPointerDown?.(event)
          arranging.press(event, place, title)
        }}
      >
        <span className="rowan-text">{title}</span> {detail && <small className="rowan-text">{detail}</small>}
        {sort && sort.by !== 'order' && <Glyph name={sort.descending ? 'descending' : 'ascending'} />}
      </button>
      <Button
        icon="close"
        iconOnly
        label={labels.removeEntry(title)}
        tabIndex={-1}
        onClick={() => arranging.remove(place)}
      />
    </li>
  )
}
