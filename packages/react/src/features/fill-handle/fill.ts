import { holdsDays, isBlank } from '#model'
import { kindOf } from '../../core/cells/cell-text.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { nodesBetween } from '../../core/rows/row-range.ts'
import { copyFormula } from '../editing/formula/copy-formula.ts'
import { canEdit } from '../editing/permissions.ts'
import type { Reading } from '../editing/read-cell.ts'
import { isSpreadTotal, storedValue } from '../editing/stored-value.ts'
import { type CellWrite, writeCells } from '../editing/write-cells.ts'
import type { Rectangle } from '../selection/selection-state.ts'
import { dateSeries, numberSeries, repeated, type Series } from './series.ts'

type Place = Omit<CellWrite, 'read'>

/** A rectangle's cells, as columns from the top down or as rows from the start. */
function linesOf(grid: Grid, { top, bottom, start, end }: Rectangle, isDown: boolean): Place[][] {
  const nodes = nodesBetween(grid, top, bottom)
  const columns = grid.columns.layout.columns.slice(start, end + 1).filter(({ isDrawnOnly }) => !isDrawnOnly)
  return isDown
    ? columns.map(({ number }) => nodes.map((node) => ({ node, column: number })))
    : nodes.map((node) => columns.map(({ number }) => ({ node, column: number })))
}

function seriesOf({ source }: Grid, from: readonly Place[]): Series | undefined {
  const { node, column } = from[0] as Place
  const { type } = kindOf(source, node, column)
  const values = from.map((place) => storedValue(source, place.node, place.column))
  if (type === 'date') return dateSeries(values, holdsDays(source, column))
  return type === 'number' ? numberSeries(values) : undefined
}

/**
 * Whether a cell is the total of an open branch. Such a cell lies between a column's values but is not part of their
 * series.
 */
function isOpenTotal(grid: Grid, { node, column }: Place): boolean {
  const { source, rows } = grid
  const isTotal = isSpreadTotal(source, node, column) || (source.hasChildren(node) && !canEdit(grid, node, column))
  return isTotal && rows.at(rows.indexOf(node) + 1)?.parent === node
}

/** The writes that fill `into` from `from`, which lies before it or, with `isBackwards`, after it. */
function writesOf(
  grid: Grid,
  from: readonly Place[],
  into: readonly Place[],
  isBackwards: boolean,
  copies: boolean,
): CellWrite[] {
  if (from.length === 0) return []
  const series = copies ? undefined : seriesOf(grid, from)
  const origin = repeated(from)
  let at = isBackwards ? -1 : from.length
  return (isBackwards ? into.toReversed() : into).map((place) => {
    const { node, column } = origin(at) as Place
    const value = series ? series(at) : (storedValue(grid.source, node, column, place.column) ?? null)
    if (canEdit(grid, place.node, place.column)) at += isBackwards ? -1 : 1
    const isFormula = !series && value === grid.source.data(node, column, 'formula')
    const read = (): Reading =>
      isFormula ? copyFormula(grid, value as string, grid.source.columnId(column), place.column) : { value }
    return { ...place, read }
  })
}

function valueLines(grid: Grid, area: Rectangle, isDown: boolean): Place[][] {
  const lines = linesOf(grid, area, isDown)
  return lines.map((line) => (isDown && line.length > 1 ? line.filter((place) => !isOpenTotal(grid, place)) : line))
}

/**
 * Fills the cells of `into` from the neighbouring ones of `from`, and selects both. With `copies`, it never continues a
 * series.
 */
export function fillFrom(grid: Grid, from: Rectangle, into: Rectangle, copies: boolean): void {
  const isDown = into.top !== from.top
  const isBackwards = into.top < from.top || into.start < from.start
  const targets = valueLines(grid, into, isDown)
  const writes = valueLines(grid, from, isDown).flatMap((line, at) =>
    writesOf(grid, line, targets[at] ?? [], isBackwards, copies),
  )
  grid.selection.selectRectangle({
    top: Math.min(from.top, into.top),
    bottom: Math.max(from.bottom, into.bottom),
    start: Math.min(from.start, into.start),
    end: Math.max(from.end, into.end),
  })
  writeCells(grid, writes)
}

/**
 * Fills each row or column of the selection. Its series starts from the cells before the first blank one or, if none is
 * blank, from its first two.
 */
export function fillSelection(grid: Grid, isDown: boolean): void {
  const area = grid.selection.rectangle
  const writes = (area ? valueLines(grid, area, isDown) : []).flatMap((line) => {
    const blank = line.findIndex(({ node, column }) => isBlank(storedValue(grid.source, node, column)))
    const count = blank < 0 ? Math.min(2, line.length - 1) : blank
    return writesOf(grid, line.slice(0, count), line.slice(count), false, false)
  })
  writeCells(grid, writes)
}
