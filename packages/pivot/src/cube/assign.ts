import type { GuideItem } from '../guide/guide-item.ts'
import type { GuideItemModel } from '../guide/guide-model.ts'
import { type Amount, PAYLOAD, toAmount, update, withBackup } from '../guide/payload.ts'
import type { Axis } from './axis.ts'
import type { Cells, Place } from './cells.ts'
import { payloadOf } from './cube-payload.ts'
import type { CubeState } from './cube-state.ts'

export function stateOf(guide: GuideItemModel): CubeState | undefined {
  return guide.cube ? (guide as { state?: CubeState }).state : undefined
}

/** Runs many writes to a guide, of which a cube's views hear once. */
export function inBatch(guide: GuideItemModel, writes: () => void): void {
  const state = stateOf(guide)
  if (state) state.batch(writes)
  else writes()
}

function selfAndAncestors(axis: Axis, member: number): number[] {
  const members: number[] = []
  for (let at = member; at >= 0; at = axis.parent(at)) members.push(at)
  return members
}

function overwrite(cells: Cells, place: Place, value: Amount, carried: number): void {
  cells.write(place, { ...withBackup(cells.written(place) ?? { value: cells.original(place) }), value, carried })
}

// The relative rounding error that adding a difference and subtracting it again may leave.
const ROUNDING = 1e-12

/** Writes a cell of its measure, and of those that only show the same numbers in another way. */
export function assignAt(state: CubeState, place: Place, value: Amount): void {
  for (const measure of state.cells.sameMeasuresAs(place.measure)) assignOne(state, { ...place, measure }, value)
}

/** Rewrites every cell of one measure, subtotals included. */
export function assignEverywhere({ cells }: CubeState, measure: number, change: (value: number) => number): void {
  const { starts, cellColumns } = cells.aggregation
  for (let row = 0; row < starts.length - 1; row++) {
    for (const column of cellColumns.subarray(starts[row], starts[row + 1])) {
      const value = cells.current({ row, column, measure })
      if (value !== null) overwrite(cells, { row, column, measure }, change(value), 0)
    }
  }
}

/** Writes a cell, and moves the subtotals above it by whatever part of its change they do not have yet. */
function assignOne({ cells, axes }: CubeState, place: Place, value: Amount): void {
  const carriedAt = (at: Place): number => cells.written(at)?.carried ?? 0
  const change = cells.isAdditive(place.measure) ? (value ?? 0) - (cells.original(place) ?? 0) : 0
  const difference = change - carriedAt(place)
  if (difference === 0 && value === cells.current(place)) return
  for (const row of difference === 0 ? [] : selfAndAncestors(axes.row, place.row)) {
    for (const column of selfAndAncestors(axes.column, place.column)) {
      const above = { row, column, measure: place.measure }
      const original = cells.original(above)
      const sum = (cells.current(above) ?? 0) + difference
      const isBack = Math.abs(sum - (original ?? 0)) <= ROUNDING * (Math.abs(sum) + Math.abs(difference))
      overwrite(cells, above, isBack ? original : sum, isBack ? 0 : carriedAt(above) + difference)
    }
  }
  overwrite(cells, place, value, change)
}

/**
 * Backs up a payload entry and writes it. In a cube, a sum or a count also carries the difference into every subtotal
 * and total above the cell. Other aggregates cannot be had without the facts, so their subtotals stay.
 */
export function assign(item: GuideItem, index: number, value: number | null): void {
  const amount = toAmount(value)
  const state = stateOf(item.model)
  const place = state && payloadOf(item).placeOf(index)
  if (state && place) {
    assignAt(state, place, amount)
    state.announceAll()
  } else if (amount !== item.getPayloadItem(index)) {
    update(item[PAYLOAD], index, (cell) => ({ ...withBackup(cell), value: amount }))
    item[PAYLOAD].announce([index])
  }
}
