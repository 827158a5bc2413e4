import { type ReactElement, useMemo, useState } from 'react'
import type { Member, PivotSource } from 'rowan-grid/pivot'
import { type Choice, ValueList, withValues } from '#react'
import { Button } from '../controls/button.tsx'
import { useSurroundings } from '../shared/context.ts'
import { SourceState } from '../source/source-state.tsx'
import { useMembers } from './use-members.ts'

interface MemberListProps {
  source: PivotSource
  field: string
  choice: Choice
  /** Whether the choice must stay a list of what is in it. */
  listOnly?: boolean
  onChange(choice: Choice): void
}

/** A field's values to search and tick. */
export function MemberList({ source, field, choice, listOnly, onChange }: MemberListProps): ReactElement {
  const { labels, locale } = useSurroundings()
  const [typed, setTyped] = useState('')
  const { answer, list, search, more, loadMore } = useMembers(source, field, typed.trim())
  const lines = useMemo(() => list.map(({ key, count }) => ({ value: key, text: String(key), count })), [list])
  const keys = (): Member['key'][] => list.map(({ key }) => key)
  // These act on every match, so they wait for the whole list.
  const partial = { disabled: more || search !== typed.trim(), title: more ? labels.tooManyMatches : undefined }
  const actions = (
    <>
      <span role="status">{answer.value !== undefined && labels.memberCount(list.length, more)}</span>
      {typed.trim() ? (
        <>
          <Button label={labels.onlyThese} {...partial} onClick={() => onChange({ in: keys() })} />
          <Button label={labels.notThese} {...partial} onClick={() => onChange(withValues(choice, keys(), false))} />
        </>
      ) : (
        <>
          {!listOnly && <Button label={labels.all} onClick={() => onChange({})} />}
          <Button label={labels.none} onClick={() => onChange({ in: [] })} />
        </>
      )}
    </>
  )
  return (
    <ValueList
      labels={labels}
      locale={locale}
      name={field}
      lines={lines}
      more={more}
      onEnd={loadMore}
      status={answer.status === 'cancelled' ? 'failed' : answer.status}
      search={typed}
      onSearch={setTyped}
      choice={choice}
      onChange={onChange}
      actions={actions}
    >
      <SourceState answer={answer} hasResult={false} />
    </ValueList>
  )
}
