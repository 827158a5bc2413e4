import type { ReactElement, ReactNode } from 'react'
import { displayText, editValue, isBlank, messageOf, numberOf } from '#model'
import { Boundary, Call } from '../../ui/boundary.tsx'
import { CellIcon } from '../../ui/icons.tsx'
import { Checkbox, Problem } from '../../ui/marks.tsx'
import { Stars } from '../../ui/stars.tsx'
import { cellOf } from '../cells/cell.ts'
import type { ShownColumn } from '../contract/columns.ts'
import type { Grid } from '../contract/grid.ts'
import type { GridNode } from '../contract/rows.ts'

/** Stands in for content whose renderer or formatter has thrown. */
export function drawFailure({ labels }: Grid, error: unknown): ReactElement {
  return <Problem text={labels.cellFailed} detail={messageOf(error)} />
}

function drawValue(grid: Grid, node: GridNode, column: ShownColumn, revision: number): ReactNode {
  const { model, labels } = grid
  const { number, options } = column
  if (options.render && !grid.isGroup(node)) {
    const cell = cellOf(model, node, number, column.id)
    const content = cell.text && <span>{grid.ask('drawText', cell.text) ?? cell.text}</span>
    return (
      <span key={model.id(node)} className="rowan-text" data-custom="">
        <Boundary resetKey={[revision, options.render]} fallback={(error) => drawFailure(grid, error)}>
          <Call render={options.render} props={{ ...cell, content }} />
        </Boundary>
      </span>
    )
  }
  const canEdit = (): unknown => grid.ask('canEdit', node, number)
  const text = displayText(model, node, number)
  const type = model.data(node, number, 'type') ?? column.type
  const raw = type === 'boolean' ? editValue(model, node, number) : undefined
  const checked = model.data(node, number, 'checked') ?? (typeof raw === 'boolean' ? raw : undefined)
  if (type === 'rating') {
    const value = editValue(model, node, number)
    const { max = 5 } = model.data(node, number, 'input') ?? model.headerData(number, 'input') ?? {}
    const stars = Number(numberOf(value))
    if (!Number.isNaN(stars) || (isBlank(value) && canEdit()))
      return <Stars value={stars || 0} max={max} label={labels.stars(stars || 0, max)} />
  }
  const drawn = <span className="rowan-text">{grid.ask('drawText', text) ?? text}</span>
  if (checked === undefined && !(type === 'boolean' && !text && canEdit())) return drawn
  return (
    <>
      <Checkbox state={checked ?? false} label={column.label} part="boolean" disabled={!canEdit()} />
      {type !== 'boolean' && drawn}
    </>
  )
}

/** A cell's icon, value and error. */
export function drawContent(grid: Grid, node: GridNode, column: ShownColumn, revision: number): ReactElement {
  const icon = grid.model.data(node, column.number, 'icon')
  const error = grid.model.data(node, column.number, 'error')
  return (
    <>
      {icon && <CellIcon icon={icon} />}
      {drawValue(grid, node, column, revision)}
      {error && <Problem text={error} />}
    </>
  )
}
