import { type ReactElement, useMemo, useRef, useState } from 'react'
import type { PlainValue } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { type Choice, chosenTest, withValues } from '../../ui/filter/choice.ts'
import { Tick, type ValueLine, ValueList } from '../../ui/filter/value-list.tsx'
import { LinkButton } from '../../ui/link-button.tsx'
import type { ColumnFormat } from './column-format.ts'
import { dateTree } from './date-tree.ts'
import { panelLabels } from './labels.ts'
import type { Values } from './use-values.ts'

/** Browsers cap an element's height, so only this many values are listed. A search finds the rest. */
const MOST_LISTED = 200_000
/** A search that matches at most this many days opens their years and months. */
const FEW_DAYS = 40
/** A filter's values that no row has are listed only up to this many, since more would crowd the list. */
const MOST_NAMED = 200

interface ValuesTabProps {
  grid: Grid
  column: ShownColumn
  format: ColumnFormat
  values: Values
  /** The values that the filter named when the panel opened. */
  named: readonly PlainValue[]
  typed: string
  onType(text: string): void
  choice: Choice
  onChange(choice: Choice): void
  /** Whether a search leaves the ticks of the other values as they are. */
  adds: boolean
  onAddsChange(adds: boolean): void
}

function Option(props: {
  label: string
  state: boolean | 'mixed'
  disabled?: boolean
  onToggle(): void
}): ReactElement {
  return (
    <label className="rowan-filter-option">
      <input
        type="checkbox"
        ref={(input) => void (input && Object.assign(input, { indeterminate: props.state === 'mixed' }))}
        checked={props.state === true}
        aria-disabled={props.disabled || undefined}
        onChange={() => props.disabled || props.onToggle()}
      />
      <Tick state={props.state} />
      <span className="rowan-text">{props.label}</span>
    </label>
  )
}

/** Adds the values that a filter names but no row has now, so that they can be seen and changed. */
function withNamed(
  lines: readonly ValueLine[],
  named: readonly PlainValue[],
  format: ColumnFormat,
): readonly ValueLine[] {
  const missing = new Set(named)
  for (const { value } of missing.size > 0 ? lines : []) missing.delete(value)
  if (missing.size === 0 || missing.size > MOST_NAMED) return lines
  const all = lines.concat(
    [...missing].map((value) => ({ value, text: value === null ? '' : format.text(value), count: 0 })),
  )
  // The tree needs its days in order. The text "null" comes after any of them.
  return format.type === 'date' ? all.sort((a, b) => (String(a.value) < String(b.value) ? -1 : 1)) : all
}

export function ValuesTab(props: ValuesTabProps): ReactElement {
  const { grid, format, values, named, typed, choice, onChange } = props
  const labels = panelLabels(grid)
  const { locale } = grid.props
  const { matches, all, more, status } = values
  const isSearching = typed.trim() !== ''
  const isDate = format.type === 'date'
  const [opened, setOpened] = useState<ReadonlyMap<PlainValue, boolean>>(new Map())
  const listed = useMemo(
    () => (matches === all ? withNamed(all, named, format) : matches),
    [matches, all, named, format],
  )
  const lines = useMemo(() => {
    if (!isDate) return listed.length > MOST_LISTED ? listed.slice(0, MOST_LISTED) : listed
    const hasOneYear = dateTree(listed, locale, () => false).filter(({ below }) => below).length === 1
    const startsOpen = (key: string): boolean =>
      (isSearching && listed.length <= FEW_DAYS) || (hasOneYear && key.length === 4)
    return dateTree(listed, locale, (key) => opened.get(key) ?? startsOpen(key))
  }, [listed, isDate, locale, opened, isSearching])
  const allState = useMemo(() => {
    if (!choice.in && !choice.notIn) return true
    const isChosen = chosenTest({ in: choice.in, notIn: choice.notIn })
    const isTicked = ({ value }: ValueLine): boolean => isChosen(value)
    // Values that have not loaded yet count as ticked, unless the choice is an `in` list.
    const [any, every] = [listed.some(isTicked), listed.every(isTicked)]
    return more ? choice.in?.length !== 0 && 'mixed' : any && (every || 'mixed')
  }, [listed, more, choice.in, choice.notIn])

  const isPartial = isSearching && props.adds && (more || status !== 'done')
  function toggleAll(): void {
    if (isPartial) return
    const ticks = allState !== true
    if (isSearching && props.adds)
      onChange(
        withValues(
          choice,
          listed.map(({ value }) => value),
          ticks,
        ),
      )
    else onChange(ticks ? {} : { in: [] })
  }

  const failure = useRef<HTMLDivElement>(null)
  function retry(): void {
    // The Retry button is about to disappear, and the focus has to stay in the panel.
    failure.current?.parentElement?.querySelector('input')?.focus()
    values.retry()
  }

  const isCut = more || listed.length > MOST_LISTED
  const actions = (
    <>
      <Option
        label={isSearching ? labels.selectMatches : labels.selectAll}
        state={allState}
        disabled={isPartial}
        onToggle={toggleAll}
      />
      <span role="status">
        {status === 'waiting'
          ? grid.labels.loading
          : status === 'done' && labels.memberCount(isDate ? listed.length : lines.length, isCut)}
      </span>
    </>
  )
  return (
    <ValueList
      labels={labels}
      locale={locale}
      name={props.column.label}
      lines={lines}
      more={more}
      onEnd={values.loadMore}
      status={status}
      progress={values.progress}
      search={typed}
      onSearch={props.onType}
      submitsSearch
      choice={choice}
      onChange={onChange}
      onToggleAll={toggleAll}
      onOpenChange={isDate ? ({ value }, open) => setOpened(new Map(opened).set(value, open)) : undefined}
      actions={actions}
    >
      {isSearching && (
        <Option label={labels.addToFilter} state={props.adds} onToggle={() => props.onAddsChange(!props.adds)} />
      )}
      {values.error !== undefined && (
        <div ref={failure} role="alert" className="rowan-filter-failure">
          <span>{grid.labels.loadFailed(values.error)}</span> <LinkButton label={grid.labels.retry} run={retry} />
        </div>
      )}
    </ValueList>
  )
}
