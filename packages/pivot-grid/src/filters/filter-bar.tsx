import type { ReactElement } from 'react'
import type { FilterSpec, PivotSource } from 'rowan-grid/pivot'
import { filterText } from '#react'
import { Button, usePopupTrigger } from '../controls/button.tsx'
import { Icon } from '../controls/icons.tsx'
import { useSurroundings } from '../shared/context.ts'
import { removeEntry } from '../spec/edits.ts'
import type { Layout } from '../state/use-layout.ts'
import { FilterEditor } from './filter-editor.tsx'

interface FilterBarProps {
  layout: Layout
  source: PivotSource
}

function Pill({ layout, source, index }: FilterBarProps & { index: number }): ReactElement {
  const { labels } = useSurroundings()
  const filter = layout.spec.filters[index] as FilterSpec
  const text = filterText(filter, labels)
  const trigger = usePopupTrigger('dialog', (anchor) => (
    <FilterEditor anchor={anchor} layout={layout} source={source} index={index} />
  ))
  return (
    <li className="rowan-pivot-chip">
      <button type="button" className="rowan-pivot-chip-main" title={`${filter.field}: ${text}`} {...trigger}>
        <small className="rowan-text">{filter.field}</small> <span className="rowan-text">{text}</span>
      </button>
      <Button
        icon="close"
        iconOnly
        label={labels.removeEntry(labels.filterOf(filter.field))}
        onClick={() => layout.change(removeEntry(layout.spec, { zone: 'filters', index }))}
      />
    </li>
  )
}

/** The filters that leave something out. They stay in sight when the panel is hidden. */
export function FilterBar(props: FilterBarProps): ReactElement | null {
  const { labels } = useSurroundings()
  const active = [...props.layout.spec.filters.entries()].filter(([, filter]) => filterText(filter, labels))
  if (active.length === 0) return null
  return (
    <div className="rowan-pivot-filters">
      <Icon name="filters" />
      <ul aria-label={labels.activeFilters}>
        {active.map(([index]) => (
          <Pill key={index} {...props} index={index} />
        ))}
      </ul>
    </div>
  )
}
