import { type CSSProperties, type MouseEvent, memo, type ReactElement, type ReactNode } from 'react'
import { Boundary, Call } from '../../ui/boundary.tsx'
import { same } from '../../ui/same.ts'
import type { ColumnWindow, HeaderCell, Layout } from '../contract/columns.ts'
import type { ElementProps } from '../contract/frame.ts'
import type { Grid } from '../contract/grid.ts'
import { CONTROLS } from '../pointer/hit.ts'
import { drawAll } from '../view/draw-all.ts'

interface HeaderProps {
  grid: Grid
  layout: Layout
  window: ColumnWindow
  focused: HeaderCell | undefined
  /** The plugins' `headerState` values. The header renders again when one changes. */
  state: readonly unknown[]
}

function onEvent(grid: Grid, cell: HeaderCell, event: MouseEvent): void {
  const target = event.target as Element
  const part = target.closest<HTMLElement>('[data-part]')?.dataset.part
  // React also bubbles events from anything that `renderHeader` draws in a portal.
  if (!event.currentTarget.contains(target)) return
  if (target.closest(`[data-editor], [data-custom] :is(label, ${CONTROLS})`)) return
  // The grid places the focus itself.
  if (event.type === 'mousedown') event.preventDefault()
  if (event.type === 'click') grid.all('showAllRows')
  if (grid.ask('onHeaderEvent', event, cell, part)) return
  if (event.type === 'mousedown' && grid.finishInput()) grid.focus.toHeader(cell, false)
  if (event.type === 'click' && !part) grid.ask('pressHeader', cell, event.shiftKey)
}

/** A renderer that throws leaves the plain text. */
function drawLabel({ column, label }: HeaderCell): ReactNode {
  const render = column?.options.renderHeader
  return (
    <span className="rowan-text" data-custom={render && ''}>
      {render ? (
        <Boundary resetKey={render} fallback={() => <span>{label}</span>}>
          <Call render={render} props={{ column: column.id, text: label }} />
        </Boundary>
      ) : (
        label
      )}
    </span>
  )
}

function drawCell({ grid, layout, window, focused }: HeaderProps, cell: HeaderCell): ReactNode {
  const { column, first, last, level } = cell
  const below = window.columns
    .filter(({ place }) => place >= first && place <= last)
    .map(({ place }) => window.tracks.get(place))
  if (below.length === 0) return undefined
  const pinned = layout.columns[first]?.pinned
  const levels = column ? layout.levels - level : 1
  const style: CSSProperties = {
    ...below.at(pinned === 'end' ? -1 : 0)?.style,
    gridColumn: `${below[0]?.track} / ${(below.at(-1)?.track ?? 0) + 1}`,
    gridRow: `${level + 1} / span ${levels}`,
  }
  const current = cell === focused
  const handle = (event: MouseEvent): void => onEvent(grid, cell, event)
  const attributes: ElementProps = {
    role: 'columnheader',
    className: 'rowan-header-cell',
    style,
    title: column && grid.model.headerData(column.number, 'toolTip'),
    tabIndex: current ? 0 : -1,
    'aria-colindex': first + 1,
    'aria-colspan': last > first ? last - first + 1 : undefined,
    'aria-rowspan': levels > 1 ? levels : undefined,
    'data-header': cell.key,
    'data-current': current ? '' : undefined,
    'data-column': column?.place,
    // Cells of the first column start with the row's controls, whatever its type.
    'data-align': column?.number === 0 ? undefined : column?.align,
    'data-pinned': pinned,
    'data-last': last === layout.columns.length - 1 ? '' : undefined,
    onPointerDown: handle,
    onMouseDown: handle,
    onClick: handle,
    onDoubleClick: handle,
    onContextMenu: handle,
  }
  grid.all('decorateHeader', attributes, cell)
  return (
    <div key={cell.key} {...attributes}>
      <span
        className="rowan-header-label"
        style={column || pinned ? undefined : { insetInlineStart: layout.pinned.start + 4 }}
      >
        {drawAll(grid, 'drawBeforeLabel', cell)}
        {drawLabel(cell)}
        {drawAll(grid, 'drawAfterLabel', cell)}
      </span>
      {drawAll(grid, 'drawHeaderControls', cell, current)}
    </div>
  )
}

export const Header = /* @__PURE__ */ memo(
  function Header(props: HeaderProps): ReactElement {
    const { layout, window } = props
    const first = window.columns.find(({ pinned }) => pinned !== 'start')?.place ?? 0
    const last = window.columns.findLast(({ pinned }) => pinned !== 'end')?.place ?? 0
    const inReach = layout.header.filter((cell) =>
      cell.column || layout.columns[cell.first]?.pinned
        ? window.tracks.has(cell.first)
        : cell.last >= first && cell.first <= last,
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
  },
  (a, b) => same({ ...a, state: 0 }, { ...b, state: 0 }, 1) && same(a.state, b.state, 1),
)
