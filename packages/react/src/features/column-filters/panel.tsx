import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react'
import type { ColumnFilter } from 'rowan-grid/model'
import { messageOf, type ValueTests } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { ownElement } from '../../core/pointer/hit.ts'
import type { Choice } from '../../ui/filter/choice.ts'
import { Conditions } from '../../ui/filter/conditions.tsx'
import { FilterPanel, type FilterTab } from '../../ui/filter/filter-panel.tsx'
import { filterText } from '../../ui/filter/filter-text.ts'
import { Select } from '../../ui/form.tsx'
import { useBrowserLayoutEffect } from '../../ui/layout-effect.ts'
import { type ColumnFormat, columnFormat } from './column-format.ts'
import {
  asLists,
  type BlankTest,
  blankTestOf,
  startOf,
  valuesAmong,
  withBlankTest,
  withDraft,
  withSearch,
} from './draft.ts'
import { panelLabels } from './labels.ts'
import { containsFindsMatches, everyValue, isLong, shortened } from './shorten.ts'
import type { FilterStore, OpenedPanel } from './state.ts'
import { hasValues, useValues } from './use-values.ts'
import { ValuesTab } from './values-tab.tsx'
import { useWaitingKeys } from './waiting-keys.ts'

interface PanelProps {
  grid: Grid
  filters: FilterStore
  column: ShownColumn
  opened: OpenedPanel
}

const BOUNDS = ['min', 'max', 'below'] as const
const ALL: Choice = {}

function firstTab(draft: ColumnFilter, { type }: ColumnFormat): FilterTab {
  const { column: _, in: only, notIn, ...conditions } = draft
  if (type === 'boolean') return 'values'
  if (Object.keys(conditions).length > 0) return 'condition'
  return only || notIn || type !== 'number' ? 'values' : 'condition'
}

/** Leaves out the bounds whose text cannot be read. */
function readable(draft: ColumnFilter): ColumnFilter {
  const unreadable = BOUNDS.filter((test) => Number.isNaN(draft[test]))
  return { ...draft, ...Object.fromEntries(unreadable.map((test) => [test, undefined])) }
}

/** Edits a draft of one column's filter, which takes effect once it is applied. */
function Editor({ grid, filters, column, opened, anchor }: PanelProps & { anchor: Element }): ReactElement {
  const labels = panelLabels(grid)
  const { id } = column
  const [format] = useState(() => columnFormat(grid, column.number))
  const [start] = useState(() => startOf(filters.applied, id))
  const named = useMemo(() => [...(start.draft.in ?? []), ...(start.draft.notIn ?? [])], [start])
  const isListed = hasValues(grid, format)
  const [draft, setDraft] = useState(start.draft)
  const [tab, setTab] = useState(isListed ? firstTab(draft, format) : 'condition')
  const [typed, setTyped] = useState('')
  // As in Excel, a search starts with all its matches ticked and replaces the choice, unless it is told to add to it.
  const [ticks, setTicks] = useState(ALL)
  const [adds, setAdds] = useState(false)
  const [isWaiting, setWaiting] = useState(false)
  const search = typed.trim()
  const replaces = search !== '' && !adds
  const values = useValues({ grid, column: id, format }, { wanted: tab === 'values', search, blank: labels.blank })
  const { matches, more, status } = values
  const root = useRef<HTMLDivElement>(null)
  const queueKey = useWaitingKeys(root, opened.waitingKeys)
  const applying = useRef<AbortController>(undefined)
  useEffect(() => () => applying.current?.abort(), [])

  const edit = (changes: ValueTests): void => setDraft({ ...draft, ...changes })

  /**
   * The draft with the search applied. It is `undefined` if the matches are too many to list and `contains` cannot
   * stand for them.
   */
  const outcome = useMemo((): ColumnFilter | undefined => {
    if (!replaces || status === 'waiting') return draft
    const byList = { ...draft, in: valuesAmong(matches, ticks, true), notIn: undefined }
    if (ticks.in || !(more || isLong(byList))) return byList
    const isText = format.type === 'text' && !draft.contains
    if (isText && (values.all ? containsFindsMatches(search, values.all, matches) : more))
      return { ...draft, in: undefined, notIn: ticks.notIn, contains: search }
    return more ? undefined : byList
  }, [draft, replaces, status, matches, ticks, more, format, values.all, search])

  function close(): void {
    grid.set({ filterPanel: undefined })
  }

  function commit(filter: ColumnFilter): void {
    const next = withDraft(filters.latest, filter, start.kept)
    close()
    filters.set(next)
    if (opened.anchor && !next.some((other) => other?.column === id)) grid.focus.take()
  }

  function apply(): void {
    if (BOUNDS.some((test) => Number.isNaN(draft[test])))
      throw new Error(format.type === 'date' ? labels.notDate : labels.notNumber)
    setWaiting(replaces && status === 'waiting')
    if (replaces && status !== 'done') return
    if (!outcome) throw new Error(labels.tooManyMatches)
    if (replaces && matches.length === 0) throw new Error(labels.noMembers)
    if (outcome.in === start.draft.in && outcome.notIn === start.draft.notIn) return void commit(outcome)
    if (!isLong(outcome)) return void commit(outcome)
    applying.current?.abort()
    applying.current = new AbortController()
    const { signal } = applying.current
    everyValue(grid, id, values.all, signal).then(
      (all) => signal.aborted || commit(all ? shortened(outcome, all) : outcome),
      (error) => signal.aborted || grid.notify(messageOf(error), 'error'),
    )
  }

  // If Enter was pressed before the search's matches arrived, submit the form once they have.
  useEffect(() => {
    if (isWaiting && status !== 'waiting') root.current?.querySelector('form')?.requestSubmit()
  }, [isWaiting, status])

  function type(text: string): void {
    setTyped(text)
    setTicks(ALL)
    setWaiting(false)
  }

  const summary = [readable(outcome ?? draft), ...start.kept].map((filter) => filterText(filter, labels, format.text))
  return (
    <div ref={root} className="rowan-filter-holder" onKeyDownCapture={queueKey}>
      <FilterPanel
        anchor={anchor}
        under={opened.anchor ?? anchor.closest('[data-header]') ?? anchor}
        labels={labels}
        name={column.label}
        summary={summary.filter(Boolean).join(', ')}
        range={draft}
        tab={isListed && format.type !== 'boolean' ? tab : undefined}
        onTabChange={(next) => {
          setDraft(readable(status === 'done' && matches.length > 0 && outcome ? outcome : draft))
          type('')
          setTab(next)
        }}
        onApply={apply}
        onClear={() => {
          close()
          filters.clear(id)
        }}
        onClose={close}
      >
        {tab === 'values' ? (
          <ValuesTab
            grid={grid}
            column={column}
            format={format}
            values={values}
            named={named}
            typed={typed}
            onType={type}
            choice={replaces ? ticks : draft}
            onChange={(choice) => (replaces ? setTicks(choice) : edit(asLists(choice)))}
            adds={adds}
            onAddsChange={(isOn) => {
              if (isOn && status === 'done') edit(asLists(withSearch(draft, matches, ticks)))
              setAdds(isOn)
            }}
          />
        ) : (
          <>
            <Conditions labels={labels} field={format.field()} filter={draft} onChange={edit} />
            <Select
              label={labels.blanks}
              value={blankTestOf(draft)}
              options={Object.entries(labels.blankTests)}
              onChange={(test) => edit(withBlankTest(draft, test as BlankTest))}
            />
          </>
        )}
      </FilterPanel>
    </div>
  )
}

/** Opens the editor once its anchor is in the DOM, and the focus is where it should come back to. */
export function Panel(props: PanelProps): ReactElement | undefined {
  const { grid, column, opened } = props
  const [anchor, setAnchor] = useState<Element>()
  useBrowserLayoutEffect(() => {
    const header = ownElement(grid.element, `[data-header][data-column="${column.place}"]`)
    if (!opened.anchor) header?.focus({ preventScroll: true })
    setAnchor(opened.anchor ?? header?.querySelector('[data-part=filter]') ?? grid.element ?? undefined)
  }, [])
  return anchor && <Editor {...props} anchor={anchor} />
}
