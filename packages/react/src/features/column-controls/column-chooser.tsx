import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react'
import { containing } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import { scaleOf } from '../../ui/dom.ts'
import type { Anchor } from '../../ui/floating.ts'
import { Glyph } from '../../ui/icons.tsx'
import { isComposing, keyName } from '../../ui/keys.ts'
import { LinkButton } from '../../ui/link-button.tsx'
import { Checkbox } from '../../ui/marks.tsx'
import { clamp } from '../../ui/numbers.ts'
import { Popover } from '../../ui/popover.tsx'
import { type Point, track } from '../../ui/track.ts'
import { type ChooserEntry, chooserEntries, setShown } from './chooser-entries.ts'
import { placeColumn } from './column-order.ts'

const LINE = 26
const LINES_SHOWN = 11
const OVERSCAN = 4
const STEPS: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -LINES_SHOWN,
  PageDown: LINES_SHOWN,
  'Mod+Home': Number.NEGATIVE_INFINITY,
  'Mod+End': Number.POSITIVE_INFINITY,
}

/** Shows, hides and reorders columns. The focus stays in the search box, and only the visible lines are drawn. */
export function ColumnChooser({ grid, anchor }: { grid: Grid; anchor: Anchor }): ReactElement {
  const { labels } = grid
  const listId = useId()
  const list = useRef<HTMLDivElement>(null)
  const [query, setQuery] = useState('')
  const [activeId, setActiveId] = useState<string>()
  const [firstLine, setFirstLine] = useState(0)
  const [drop, setDrop] = useState<{ from: number; to: number }>()
  const [spoken, setSpoken] = useState('')
  // The layout is new whenever the view or a column has changed.
  const all = useMemo(() => chooserEntries(grid), [grid, grid.columns.layout])
  const matches = containing(query.trim())
  const entries = all.filter(({ label, above }) => matches(`${above} ${label}`))
  const active = Math.max(
    0,
    entries.findIndex(({ id }) => id === activeId),
  )
  const canReorder = !grid.source.columnTree

  // The grid asked for the focus back when the menu closed, which would take it from the search box.
  useLayoutEffect(() => grid.focus.cancelTake(), [grid])
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new search may leave the same line active, but scrolled out of view
  useLayoutEffect(() => {
    const element = list.current as HTMLElement
    element.scrollTop = clamp(element.scrollTop, (active + 1 - LINES_SHOWN) * LINE, active * LINE)
  }, [active, query])

  function toggle(entry: ChooserEntry | undefined): void {
    if (!entry) return
    setActiveId(entry.id)
    setShown(grid, [entry], !entry.isShown)
  }

  const canMove = (from: number, to: number): boolean =>
    canReorder && from !== to && to in entries && entries[from]?.pinned === entries[to]?.pinned

  function move(from: number, to: number): void {
    const entry = entries[from]
    const target = entries[to]
    if (!entry || !target || !canMove(from, to)) return
    placeColumn(grid, entry.id, target.id, to > from)
    setActiveId(entry.id)
    setSpoken(labels.columnMoved(entry.label, all.indexOf(target) + 1, all.length))
  }

  function onKeyDown(event: KeyboardEvent): void {
    const key = keyName(event, false)
    const step = STEPS[key]
    if (isComposing(event.nativeEvent)) return
    if (step) setActiveId(entries[clamp(active + step, 0, entries.length - 1)]?.id)
    else if (key === 'Enter' || (key === 'Space' && !query)) toggle(entries[active])
    else if (key === 'Alt+ArrowUp' || key === 'Alt+ArrowDown') move(active, active + (key === 'Alt+ArrowUp' ? -1 : 1))
    else return
    event.preventDefault()
  }

  function startDrag({ nativeEvent, button }: PointerEvent, from: number): void {
    const element = list.current as HTMLElement
    const lineAt = ({ clientY }: Point): number =>
      clamp(
        Math.floor(((clientY - element.getBoundingClientRect().top) / scaleOf(element) + element.scrollTop) / LINE),
        0,
        entries.length - 1,
      )
    if (button !== 0 || !canReorder) return
    track(nativeEvent, {
      hold: true,
      scroller: () => element,
      move: (point) => setDrop(canMove(from, lineAt(point)) ? { from, to: lineAt(point) } : undefined),
      end(point) {
        setDrop(undefined)
        if (point) move(from, lineAt(point))
      },
    })
  }

  const drawLine = (entry: ChooserEntry, line: number): ReactElement | false =>
    (line === active || (line >= firstLine - OVERSCAN && line <= firstLine + LINES_SHOWN + OVERSCAN)) && (
      <div
        key={entry.id}
        id={`${listId}-${line}`}
        role="option"
        aria-selected={entry.isShown}
        aria-disabled={entry.isLocked || undefined}
        aria-posinset={line + 1}
        aria-setsize={entries.length}
        data-active={line === active ? '' : undefined}
        data-drop={drop?.to === line ? (drop.from < line ? 'after' : 'before') : undefined}
        style={{ top: line * LINE, height: LINE }}
        onPointerDown={(event) => startDrag(event, line)}
        onClick={() => toggle(entry)}
      >
        <span aria-hidden>
          <Checkbox state={entry.isShown} label={entry.label} disabled={entry.isLocked} />
        </span>
        <span className="rowan-text">{entry.label}</span>
        <small className="rowan-text">{entry.above}</small>
        {canReorder && <Glyph name="grip" />}
      </div>
    )

  return (
    <Popover
      anchor={anchor}
      label={labels.columns}
      className="rowan-chooser"
      onClose={() => grid.set({ columnChooser: undefined })}
    >
      {/* The header that had the focus may be hidden by now, so the grid says where it goes back to. */}
      <div role="none" onKeyDown={({ key }) => key === 'Escape' && grid.focus.take()}>
        <input
          className="rowan-input"
          role="combobox"
          aria-label={labels.searchColumns}
          aria-expanded={entries.length > 0}
          aria-controls={listId}
          aria-activedescendant={entries.length > 0 ? `${listId}-${active}` : undefined}
          aria-describedby={`${listId}-hint`}
          placeholder={labels.searchColumns}
          autoComplete="off"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={onKeyDown}
        />
        <div
          ref={list}
          id={listId}
          role="listbox"
          aria-label={labels.columns}
          aria-multiselectable
          tabIndex={-1}
          hidden={entries.length === 0}
          style={{ maxHeight: LINES_SHOWN * LINE }}
          onMouseDown={(event) => event.preventDefault()}
          onScroll={({ currentTarget }) => setFirstLine(Math.floor(currentTarget.scrollTop / LINE))}
        >
          <div role="none" style={{ height: entries.length * LINE }}>
            {entries.map(drawLine)}
          </div>
        </div>
        <p id={`${listId}-hint`}>{entries.length > 0 ? labels.chooserHint : labels.noColumns}</p>
        <div className="rowan-chooser-actions">
          <LinkButton label={labels.showAllColumns} run={() => setShown(grid, entries, true)} />
          <LinkButton label={labels.hideAllColumns} run={() => setShown(grid, entries, false)} />
        </div>
        <span aria-live="polite" className="rowan-notice" data-tone="spoken">
          {spoken}
        </span>
      </div>
    </Popover>
  )
}
