import { type ReactElement, useState } from 'react'
import type { FilterSpec, PivotSource, SourceField } from 'rowan-grid/pivot'
import { Conditions, FilterPanel, type FilterTab, filterText } from '#react'
import { applyAndClose } from '../controls/form.tsx'
import { useSurroundings } from '../shared/context.ts'
import { replaceEntry } from '../spec/edits.ts'
import { isCode } from '../spec/first-layout.ts'
import type { Layout } from '../state/use-layout.ts'
import { MemberList } from './member-list.tsx'

interface FilterEditorProps {
  anchor: HTMLElement
  layout: Layout
  source: PivotSource
  index: number
}

function startsOnMembers(filter: FilterSpec, field: SourceField): boolean {
  if (filter.in || filter.notIn) return true
  if (Object.keys(filter).length > 1) return false
  return field.type === 'number' ? isCode(field) : field.type !== 'date'
}

/** Edits a draft of one filter, which counts only once it is applied: one undo step, and one question to the source. */
export function FilterEditor({ anchor, layout, source, index }: FilterEditorProps): ReactElement {
  const { labels, close } = useSurroundings()
  const filter = layout.spec.filters[index] as FilterSpec
  const field = layout.fields.find(({ name }) => name === filter.field) as SourceField
  const [draft, setDraft] = useState(filter)
  const [clearings, setClearings] = useState(0)
  const [tab, setTab] = useState<FilterTab>(startsOnMembers(filter, field) ? 'values' : 'condition')
  const edit = (changes: Partial<FilterSpec>): void => setDraft({ ...draft, ...changes })
  const apply = (): void => layout.change(replaceEntry(layout.spec, { zone: 'filters', index }, draft))

  function clear(): void {
    setDraft({ field: field.name })
    setClearings(clearings + 1)
  }

  return (
    <FilterPanel
      anchor={anchor}
      labels={labels}
      name={field.name}
      summary={filterText(draft, labels)}
      range={draft}
      tab={field.type === 'boolean' ? undefined : tab}
      onTabChange={setTab}
      onApply={() => applyAndClose(apply, close)}
      onClear={clear}
      onClose={close}
    >
      {tab === 'values' ? (
        <MemberList
          key={clearings}
          source={source}
          field={field.name}
          choice={draft}
          onChange={(choice) => edit({ in: choice.in, notIn: choice.notIn })}
        />
      ) : (
        <Conditions key={clearings} labels={labels} field={field} filter={draft} onChange={edit} />
      )}
    </FilterPanel>
  )
}
