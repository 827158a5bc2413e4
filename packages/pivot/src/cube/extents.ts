import { DAY } from '#model'
import { stateOf } from './assign.ts'
import type { Cube } from './cube.ts'
import type { CubeState } from './cube-state.ts'

export interface Extent {
  min: number
  max: number
  /** Whether a what-if has written one. */
  hasFractions: boolean
  /** Of dates, one whose time of day has the most digits. */
  finest: number
}

/** For each length of a column's path, the least and the greatest that a measure has in any loaded row, or 0. */
export function extentsOf(cube: Cube, measure: number): Extent[] {
  const { cells, axes } = stateOf(cube.rows) as CubeState
  const extents = Array.from({ length: axes.column.levelCount + 1 }, () => ({
    min: 0,
    max: 0,
    hasFractions: false,
    finest: 0,
  }))
  const byColumn = Array.from({ length: axes.column.size }, (_, column) => extents[axes.column.depth(column)] as Extent)
  const isDate = cells.isDate(measure)
  const widen = (column: number, value: number): void => {
    const extent = byColumn[column] as Extent
    if (value < extent.min) extent.min = value
    if (value > extent.max) extent.max = value
    if (isDate && (value % 1000 || (value % DAY && !extent.finest))) extent.finest = value
  }
  const { cellColumns } = cells.aggregation
  const values = cells.valuesOf(measure)
  for (let cell = 0; cell < values.length; cell++) widen(cellColumns[cell] as number, values[cell] as number)
  for (const place of cells.writtenPlaces()) {
    if (place.measure !== measure) continue
    const value = cells.current(place) ?? 0
    widen(place.column, value)
    if (value % 1) (byColumn[place.column] as Extent).hasFractions = true
  }
  return extents
}
