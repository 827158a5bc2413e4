import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
} from 'react'
import type { PlainValue } from '#model'
import { Glyph } from '../icons.tsx'
import { isComposing, keyName } from '../keys.ts'
import { clamp } from '../numbers.ts'
import { type Choice, chosenTest, withValues } from './choice.ts'
import type { FilterLabels } from './labels.ts'

const ROW_HEIGHT = 26
const PAGE = 8
/** The list ends in half a line, which shows that there are more. */
const LIST_HEIGHT = (PAGE + 0.5) * ROW_HEIGHT + 2
const INDENT = 16

/** A line of the list: a value, or in a tree a branch over several. */
export interface ValueLine {
  /** The value. A branch has a key here that is unique among the branches. */
  value: PlainValue
  text: string
  count?: number
  /** The line's depth in a tree, starting at 1. */
  level?: number
  /** A branch has all the values below it here, and whether it is open. */
  below?: readonly PlainValue[]
  open?: boolean
}

interface ValueListProps {
  labels: FilterLabels
  locale: string
  /** The name of the field or column that is filtered. */
  name: string
  lines: readonly ValueLine[]
  /** Whether more lines can be loaded. `onEnd` is called while the end of the list is visible. */
  more: boolean
  onEnd(): void
  status: 'waiting' | 'done' | 'failed'
  /** The progress of loading, from 0 to 1, if it is known. */
  progress?: number
  search: string
  onSearch(text: string): void
  /** Whether Enter in the search box submits the form. Otherwise, after a search, it goes to the matches. */
  submitsSearch?: boolean
  choice: Choice
  onChange(choice: Choice): void
  /** Is called when Ctrl+A is pressed in the list. */
  onToggleAll?(): void
  /** Opens or closes a branch. Giving it makes the list a tree. */
  onOpenChange?(branch: ValueLine, open: boolean): void
  /** This is drawn between the search box and the list. */
  actions: ReactNode
  /** This is drawn below the list. */
  children?: ReactNode
}

/** Values to search and tick, as a list or a tree of which only the visible lines are drawn. */
export function ValueList(props: ValueListProps): ReactElement {
  const { labels, locale, lines, more, status, search, choice, onOpenChange } = props
  const id = useId()
  const [wanted, setCurrent] = useState(0)
  const current = Math.min(wanted, lines.length - 1)
  const isChosen = useMemo(() => chosenTest({ in: choice.in, notIn: choice.notIn }), [choice.in, choice.notIn])
  const scroller = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    // The height is fixed, so the list shows without a layout too, as under jsdom.
    observeElementRect: (_, report) => report({ width: 0, height: LIST_HEIGHT - 2 }),
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    // The current option must stay in the DOM for a screen reader to name it.
    rangeExtractor: (range) => [...new Set([...defaultRangeExtractor(range), current])].sort((a, b) => a - b),
  })
  const rows = virtualizer.getVirtualItems()
  const nearEnd = (virtualizer.range?.endIndex ?? 0) > lines.length - 50
  useEffect(() => {
    if (nearEnd) props.onEnd()
  })

  const stateOf = ({ value, below = [value] }: ValueLine): boolean | 'mixed' =>
    below.every(isChosen) || (below.some(isChosen) && 'mixed')

  function toggle(index: number): void {
    const line = lines[index]
    if (!line) return
    setCurrent(index)
    props.onChange(withValues(choice, line.below ?? [line.value], stateOf(line) !== true))
  }

  function click(index: number, target: Element): void {
    const line = lines[index] as ValueLine
    if (!line.below || !target.closest('.rowan-values-toggle')) return void toggle(index)
    setCurrent(index)
    onOpenChange?.(line, !line.open)
  }

  function goTo(wantedIndex: number): void {
    const index = clamp(wantedIndex, 0, lines.length - 1)
    setCurrent(index)
    virtualizer.scrollToIndex(index)
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const line = lines[current]
    const parent = (): number => lines.findLastIndex(({ level = 1 }, at) => at < current && level < (line?.level ?? 1))
    const keys: Record<string, (() => unknown) | undefined> = {
      ArrowDown: () => goTo(current + 1),
      ArrowUp: () => goTo(current - 1),
      PageDown: () => goTo(current + PAGE),
      PageUp: () => goTo(current - PAGE),
      Home: () => goTo(0),
      End: () => goTo(lines.length - 1),
      ArrowRight: line?.below && (() => (line.open ? goTo(current + 1) : onOpenChange?.(line, true))),
      ArrowLeft: line?.open ? () => onOpenChange?.(line, false) : () => parent() >= 0 && goTo(parent()),
      Space: () => toggle(current),
      Enter: () => event.currentTarget.closest('form')?.requestSubmit(),
      'Mod+A': props.onToggleAll,
    }
    const key = keyName(event, getComputedStyle(event.currentTarget).direction === 'rtl')
    const press = keys[key] ?? keys[key.replace(/.*\+(?=.)/, '')]
    if (!press) return
    event.preventDefault()
    press()
  }

  function drawLine(index: number, top: number): ReactElement {
    const line = lines[index] as ValueLine
    const { level = 1, open, count } = line
    const state = stateOf(line)
    const text = line.value === null ? labels.blank : line.text
    const place = onOpenChange
      ? { role: 'treeitem', 'aria-checked': state, 'aria-level': level, 'aria-expanded': open }
      : {
          role: 'option',
          'aria-selected': state === true,
          'aria-posinset': index + 1,
          'aria-setsize': more ? -1 : lines.length,
        }
    const attributes = { ...place, onClick: ({ target }: MouseEvent): void => click(index, target as Element) }
    return (
      <div
        key={index}
        id={`${id}-${index}`}
        {...attributes}
        data-current={index === current ? '' : undefined}
        data-blank={line.value === null ? '' : undefined}
        style={{ top, height: ROW_HEIGHT }}
      >
        {onOpenChange && (
          <span className="rowan-values-toggle" style={{ marginInlineStart: (level - 1) * INDENT }}>
            {line.below && <Glyph name="chevron" />}
          </span>
        )}
        <Tick state={state} />
        <span className="rowan-text" title={text}>
          {text}
        </span>{' '}
        <small>{count?.toLocaleString(locale)}</small>
      </div>
    )
  }

  const isEmpty = lines.length === 0
  const listRole = {
    // ARIA does not allow an empty `tree` role.
    ...(onOpenChange && !isEmpty ? { role: 'tree' } : { role: 'listbox', 'aria-multiselectable': true }),
    tabIndex: 0,
    'aria-label': labels.membersOf(props.name),
    'aria-busy': status === 'waiting',
    'aria-activedescendant': rows.length > 0 ? `${id}-${current}` : undefined,
    onKeyDown,
  }
  return (
    <div className="rowan-values">
      <input
        type="search"
        className="rowan-input"
        aria-label={labels.searchMembers}
        placeholder={labels.searchMembers}
        value={search}
        onChange={({ target }) => {
          props.onSearch(target.value)
          setCurrent(0)
          virtualizer.scrollToOffset(0)
        }}
        onKeyDown={(event) => {
          const goesToList = event.key === 'ArrowDown' || (event.key === 'Enter' && search && !props.submitsSearch)
          if (!goesToList || isComposing(event.nativeEvent)) return
          event.preventDefault()
          scroller.current?.focus()
        }}
      />
      <div className="rowan-values-actions">{props.actions}</div>
      <div
        ref={scroller}
        {...listRole}
        className="rowan-values-list"
        style={{ height: LIST_HEIGHT }}
        data-empty={isEmpty && status === 'done' ? labels.noMembers : undefined}
      >
        {status === 'waiting' && isEmpty && props.progress !== undefined && (
          <progress value={props.progress || undefined} aria-hidden />
        )}
        <div style={{ height: virtualizer.getTotalSize() }}>
          {rows.map(({ index, start }) => drawLine(index, start))}
        </div>
      </div>
      {props.children}
    </div>
  )
}

/** Draws a checkbox without a role, for use inside an element that has one. */
export function Tick({ state }: { state: boolean | 'mixed' }): ReactElement {
  return (
    <span className="rowan-tick" data-on={state ? '' : undefined}>
      {state && <Glyph name={state === 'mixed' ? 'dash' : 'check'} />}
    </span>
  )
}
