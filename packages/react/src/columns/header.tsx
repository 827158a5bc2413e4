import { type CSSProperties, type MouseEvent, memo, type PointerEvent, type ReactElement, type ReactNode } from 'react'
import type { SortKey } from 'rowan-grid/model'
import type { Grid } from '../grid/grid.ts'
import type { Anchor } from '../popups/floating.ts'
import { Glyph } from '../view/icons.tsx'
import type { HeaderCell, Layout } from './layout.ts'
import type { ColumnWindow } from './window.ts'

interface HeaderProps {
  grid: Grid
  layout: Layout
  window: ColumnWindow
  sort: readonly SortKey[]
  focused: HeaderCell | undefined
  renaming: boolean | undefined
  columnDrop: number | undefined
}

function partOf(event: MouseEvent): string | undefined {
  const target = event.target as Element
  return target.closest('[data-editor]') ? 'editor' : target.closest<HTMLElement>('[data-part]')?.dataset.part
}

function handlers(grid: Grid, cell: HeaderCell): Record<string, (event: never) => void> {
  const { column, heading } = cell
  const openMenu = (at: Anchor | undefined): void =>
    grid.tools.run(({ openHeaderMenu }) => openHeaderMenu(grid, cell, at))
  return {
    onPointerDown(event: PointerEvent) {
      if (!column || event.button !== 0) return
      const down = event.nativeEvent
      const part = partOf(event)
      if (part === 'resize' || !part)
        grid.tools.whilePressed(down, (tools) => (part ? tools.dragToResize : tools.dragToReorder)(grid, down, column))
    },
    onMouseDown(event: MouseEvent) {
      if (partOf(event) === 'editor') return
      event.preventDefault()
      if (partOf(event) !== 'resize' && grid.tools.loaded?.finishEditing(grid, 'stay') !== false)
        grid.focus.toHeader(cell, false)
    },
    onClick(event: MouseEvent) {
      const part = partOf(event)
      const selecting = (event.ctrlKey || event.metaKey) && grid.selection.mode === 'cells'
      if (part === 'menu') openMenu(event.currentTarget.querySelector('[data-part=menu]') ?? undefined)
      else if (part === 'toggle' && heading) grid.columns.toggleHeading(heading)
      else if (selecting)
        grid.selection.selectRectangle({ top: 0, bottom: grid.rows.count - 1, start: cell.first, end: cell.last })
      else if (!part) grid.columns.press(cell, event.shiftKey)
    },
    onDoubleClick: (event: MouseEvent) => column && partOf(event) === 'resize' && grid.columns.fit(column),
    onContextMenu(event: MouseEvent) {
      if (partOf(event) === 'editor') return
      event.preventDefault()
      if (!grid.state.menu) openMenu({ clientX: event.clientX, clientY: event.clientY })
    },
  }
}

function drawCell(
  { grid, layout, window, sort, focused, renaming, columnDrop }: HeaderProps,
  cell: HeaderCell,
): ReactNode {
  const { column, heading, first, last, level } = cell
  const below = window.columns
    .filter(({ place }) => place >= first && place <= last)
    .map(({ place }) => window.tracks.get(place))
  if (below.length === 0) return undefined
  const levels = column ? layout.levels - level : 1
  const style: CSSProperties = {
    ...(column && below[0]?.style),
    gridColumn: `${below[0]?.track} / ${(below.at(-1)?.track ?? 0) + 1}`,
    gridRow: `${level + 1} / span ${levels}`,
  }
  const rank = sort.findIndex((key) => key.column === column?.id)
  const direction = sort[rank]?.descending ? 'descending' : 'ascending'
  const current = cell === focused
  const HeaderEditor = grid.tools.loaded?.HeaderEditor
  return (
    <div
      key={cell.key}
      role="columnheader"
      className="rowan-header-cell"
      style={style}
      title={column && grid.source.headerData(column.number, 'toolTip')}
      tabIndex={current ? 0 : -1}
      aria-colindex={first + 1}
      aria-colspan={last > first ? last - first + 1 : undefined}
      aria-rowspan={levels > 1 ? levels : undefined}
      aria-sort={rank < 0 ? undefined : direction}
      aria-expanded={heading?.open}
      data-header={cell.key}
      data-current={current ? '' : undefined}
      data-column={column?.place}
      data-align={column?.align}
      data-pinned={column?.pinned}
      data-last={last === layout.columns.length - 1 ? '' : undefined}
      data-drop={columnDrop === first ? 'before' : columnDrop === last + 1 ? 'after' : undefined}
      {...handlers(grid, cell)}
    >
      <span className="rowan-header-label" style={column ? undefined : { insetInlineStart: layout.pinned.start + 4 }}>
        {heading && (
          <span className="rowan-toggle" data-part="toggle" data-open={heading.open || undefined}>
            <Glyph name="chevron" />
          </span>
        )}
        <span className="rowan-text">{cell.label}</span>
        {rank >= 0 && (
          <span className="rowan-sort" data-rank={sort.length > 1 ? rank + 1 : undefined} aria-hidden>
            <Glyph name={direction} />
          </span>
        )}
      </span>
      {column && (
        <>
          <span className="rowan-header-menu" data-part="menu" title={grid.labels.columnMenu} aria-hidden>
            <Glyph name="more" />
          </span>
          <span className="rowan-resize" data-part="resize" />
          {current && renaming && HeaderEditor && <HeaderEditor grid={grid} column={column} />}
        </>
      )}
    </div>
  )
}

export const Header = memo(function Header(props: HeaderProps): ReactElement {
  const { layout, window } = props
  const first = window.columns.find(({ pinned }) => pinned !== 'start')?.place ?? 0
  const last = window.columns.findLast(({ pinned }) => pinned !== 'end')?.place ?? 0
  const inReach = layout.header.filter((cell) =>
    cell.column ? window.tracks.has(cell.first) : cell.last >= first && cell.first <= last,
  )
  return (
    <div role="rowgroup" className="rowan-header">
      {Array.from({ length: layout.levels }, (_, level) => level + 1).map((index) => {
        const cells = inReach.filter(({ level }) => level === index - 1).map((cell) => drawCell(props, cell))
        return (
          cells.some(Boolean) && (
            <div key={index} role="row" aria-rowindex={index}>
              {cells}
            </div>
          )
        )
      })}
    </div>
  )
})
