import type { ReactElement, ReactNode } from 'react'
import { displayText, editValue, isBlank, matchRanges, messageOf, numberOf } from '#model'
import type { ShownColumn } from '../columns/layout.ts'
import { canEdit } from '../editing/permissions.ts'
import { cellOf } from '../grid/cell.ts'
import type { Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import { Boundary, Call } from './boundary.tsx'
import { CellIcon, Glyph } from './icons.tsx'
import { Stars } from './stars.tsx'

export function Checkbox({
  state,
  label,
  part,
  disabled,
}: {
  state: boolean | 'mixed'
  label: string
  part: string
  disabled: boolean
}): ReactElement {
  return (
    <span
      role="checkbox"
      className="rowan-checkbox"
      data-part={part}
      aria-checked={state}
      aria-label={label}
      aria-disabled={disabled || undefined}
    >
      {state && <Glyph name={state === 'mixed' ? 'dash' : 'check'} />}
    </span>
  )
}

export function Problem({ text, detail }: { text: string; detail?: string }): ReactElement {
  return (
    <span className="rowan-problem" title={detail ?? text}>
      <Glyph name="warning" />
      <span>{text}</span>
    </span>
  )
}

function highlighted(text: string, query: string): ReactNode {
  const ranges = query ? matchRanges(text, query) : []
  if (ranges.length === 0) return text
  const parts = ranges.flatMap(([start, end], at) => [
    text.slice(ranges[at - 1]?.[1] ?? 0, start),
    <mark key={start}>{text.slice(start, end)}</mark>,
  ])
  return [...parts, text.slice(ranges.at(-1)?.[1])]
}

function drawValue(grid: Grid, node: GridNode, column: ShownColumn, revision: number): ReactNode {
  const { source, labels } = grid
  const { number, look } = column
  if (look.render) {
    const fallback = (error: unknown): ReactNode => <Problem text={labels.cellFailed} detail={messageOf(error)} />
    return (
      <span className="rowan-text" data-custom="">
        <Boundary key={source.id(node)} resetKey={[revision, look.render]} fallback={fallback}>
          <Call render={look.render} props={cellOf(source, node, number)} />
        </Boundary>
      </span>
    )
  }
  const text = displayText(source, node, number)
  const type = source.data(node, number, 'type') ?? column.type
  const raw = type === 'boolean' ? editValue(source, node, number) : undefined
  const checked = source.data(node, number, 'checked') ?? (typeof raw === 'boolean' ? raw : undefined)
  if (type === 'rating') {
    const value = editValue(source, node, number)
    const { max = 5 } = source.data(node, number, 'input') ?? source.headerData(number, 'input') ?? {}
    const stars = Number(numberOf(value))
    if (!Number.isNaN(stars) || (isBlank(value) && canEdit(grid, node, number)))
      return <Stars value={stars || 0} max={max} label={labels.stars(stars || 0, max)} />
  }
  const drawn = <span className="rowan-text">{highlighted(text, grid.arranging.query)}</span>
  const isBox = checked !== undefined || (type === 'boolean' && !text && canEdit(grid, node, number))
  if (!isBox) return drawn
  const box = (
    <Checkbox state={checked ?? false} label={column.label} part="boolean" disabled={!canEdit(grid, node, number)} />
  )
  return type === 'boolean' ? (
    box
  ) : (
    <>
      {box}
      {drawn}
    </>
  )
}

/** A cell's icon, value and error. */
export function drawContent(grid: Grid, node: GridNode, column: ShownColumn, revision: number): ReactElement {
  const icon = grid.source.data(node, column.number, 'icon')
  const error = grid.source.data(node, column.number, 'error')
  return (
    <>
      {icon && <CellIcon icon={icon} />}
      {drawValue(grid, node, column, revision)}
      {error && <Problem text={error} />}
    </>
  )
}
