import { type ReactElement, useEffect, useRef, useState } from 'react'
import type { FilterSpec, PivotSource, SourceField } from 'rowan-grid/pivot'
import { Popover } from '#react'
import { Button } from '../controls/button.tsx'
import { Form, Segments } from '../controls/form.tsx'
import { useSurroundings } from '../shared/context.ts'
import { replaceEntry } from '../spec/edits.ts'
import { isCode } from '../spec/first-layout.ts'
import type { Layout } from '../state/use-layout.ts'
import { Conditions } from './conditions.tsx'
import { filterText } from './filter-text.ts'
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
  const [onMembers, setOnMembers] = useState(startsOnMembers(filter, field))
  const body = useRef<HTMLDivElement>(null)
  const edit = (changes: Partial<FilterSpec>): void => setDraft({ ...draft, ...changes })
  useEffect(() => body.current?.querySelector<HTMLElement>('input, select')?.focus({ preventScroll: true }), [])

  function apply(): void {
    const { min, max } = draft
    if (min !== undefined && max !== undefined && min > max) throw new Error(labels.backwardRange)
    layout.change(replaceEntry(layout.spec, { zone: 'filters', index }, draft))
  }

  function clear(): void {
    setDraft({ field: field.name })
    setClearings(clearings + 1)
  }

  return (
    <Popover anchor={anchor} label={labels.filterOf(field.name)} className="rowan-pivot-filter" onClose={close}>
      <Form onApply={apply} extra={<Button label={labels.clear} onClick={clear} />}>
        <h2 className="rowan-text">
          {field.name} <small>{filterText(draft, labels) || labels.all}</small>
        </h2>
        {field.type !== 'boolean' && (
          <Segments
            label={labels.filterOf(field.name)}
            value={onMembers ? 'members' : 'condition'}
            options={[
              ['members', labels.byMember],
              ['condition', labels.byCondition],
            ]}
            onChange={(tab) => setOnMembers(tab === 'members')}
          />
        )}
        <div key={clearings} ref={body} className="rowan-pivot-form">
          {onMembers ? (
            <MemberList
              source={source}
              field={field.name}
              choice={draft}
              onChange={(choice) => edit({ in: choice.in, notIn: choice.notIn })}
            />
          ) : (
            <Conditions field={field} filter={draft} onChange={edit} />
          )}
        </div>
      </Form>
    </Popover>
  )
}
