import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import { type KeyboardEvent, type ReactElement, useEffect, useId, useMemo, useRef, useState } from 'react'
import type { Member, PivotSource } from 'rowan-grid/pivot'
import { Glyph } from '#react'
import { Button } from '../controls/button.tsx'
import { useSurroundings } from '../shared/context.ts'
import { SourceState } from '../source/source-state.tsx'
import { type Choice, chosenTest, withMembers } from './choice.ts'
import { memberText } from './filter-text.ts'
import { useMembers } from './use-members.ts'

const ROW_HEIGHT = 26
const PAGE = 8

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
  const id = useId()
  const [typed, setTyped] = useState('')
  const [wanted, setCurrent] = useState(0)
  const { answer, list, search, more, loadMore } = useMembers(source, field, typed.trim())
  const current = Math.min(wanted, list.length - 1)
  const isChosen = useMemo(() => chosenTest({ in: choice.in, notIn: choice.notIn }), [choice.in, choice.notIn])
  const scroller = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    count: list.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    // The current option must stay in the DOM for a screen reader to name it.
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), current])].sort((a, b) => a - b),
  })
  const rows = virtualizer.getVirtualItems()
  const nearEnd = (virtualizer.range?.endIndex ?? 0) > list.length - 50
  useEffect(() => {
    if (nearEnd) loadMore()
  })

  function toggle(index: number): void {
    const member = list[index]
    setCurrent(index)
    if (member) onChange(withMembers(choice, [member.key], !isChosen(member.key)))
  }

  function onKeyDown(event: KeyboardEvent): void {
    const moves: Record<string, number> = {
      ArrowDown: current + 1,
      ArrowUp: current - 1,
      PageDown: current + PAGE,
      PageUp: current - PAGE,
      Home: 0,
      End: list.length - 1,
    }
    if (event.key === ' ') toggle(current)
    else if (event.key === 'Enter') event.currentTarget.closest('form')?.requestSubmit()
    else if (Object.hasOwn(moves, event.key)) {
      const index = Math.max(0, Math.min(moves[event.key] as number, list.length - 1))
      setCurrent(index)
      virtualizer.scrollToIndex(index)
    } else return
    event.preventDefault()
  }

  const keys = (): Member['key'][] => list.map(({ key }) => key)
  // These act on every match, so they wait for the whole list.
  const partial = { disabled: more || search !== typed.trim(), title: more ? labels.tooManyMatches : undefined }
  return (
    <div className="rowan-pivot-members">
      <input
        type="search"
        className="rowan-input"
        aria-label={labels.searchMembers}
        placeholder={labels.searchMembers}
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value)
          setCurrent(0)
          virtualizer.scrollToOffset(0)
        }}
        onKeyDown={(event) => {
          if ((event.key !== 'ArrowDown' && !(event.key === 'Enter' && typed)) || event.nativeEvent.isComposing) return
          event.preventDefault()
          scroller.current?.focus()
        }}
      />
      <div className="rowan-pivot-member-actions">
        <span role="status">{answer.value !== undefined && labels.memberCount(list.length, more)}</span>
        {typed.trim() ? (
          <>
            <Button label={labels.onlyThese} {...partial} onClick={() => onChange({ in: keys() })} />
            <Button label={labels.notThese} {...partial} onClick={() => onChange(withMembers(choice, keys(), false))} />
          </>
        ) : (
          <>
            {!listOnly && <Button label={labels.all} onClick={() => onChange({})} />}
            <Button label={labels.none} onClick={() => onChange({ in: [] })} />
          </>
        )}
      </div>
      <div
        ref={scroller}
        role="listbox"
        tabIndex={0}
        aria-label={labels.membersOf(field)}
        aria-multiselectable
        aria-busy={answer.status === 'waiting'}
        aria-activedescendant={rows.length > 0 ? `${id}-${current}` : undefined}
        data-empty={list.length === 0 && answer.status === 'done' ? labels.noMembers : undefined}
        onKeyDown={onKeyDown}
      >
        <div style={{ height: virtualizer.getTotalSize() }}>
          {rows.map(({ index, start }) => {
            const { key, count } = list[index] as Member
            const chosen = isChosen(key)
            return (
              <div
                key={index}
                id={`${id}-${index}`}
                role="option"
                aria-selected={chosen}
                aria-posinset={index + 1}
                aria-setsize={more ? -1 : list.length}
                data-current={index === current ? '' : undefined}
                style={{ top: start, height: ROW_HEIGHT }}
                onClick={() => toggle(index)}
              >
                <span className="rowan-pivot-tick">{chosen && <Glyph name="check" />}</span>
                <span className="rowan-text" title={memberText(key, labels)}>
                  {memberText(key, labels)}
                </span>{' '}
                <small>{count.toLocaleString(locale)}</small>
              </div>
            )
          })}
        </div>
      </div>
      <SourceState answer={answer} hasResult={false} />
    </div>
  )
}
