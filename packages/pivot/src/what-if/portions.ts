import { stateOf } from '../cube/assign.ts'
import type { GuideItem } from '../guide/guide-item.ts'

/** Some entries of one row, none of them blank. */
export interface RowEntries {
  item: GuideItem
  indexes: readonly number[]
}

/** Whole numbers stay whole while their total comes this close to the change that was asked for. */
const TOLERANCE = 0.05

export function measureAt(item: GuideItem, index: number): number {
  return item.measure() ?? item.model.orthogonal?.itemAt(index)?.measure() ?? 0
}

interface Share {
  index: number
  exact: number
  set(value: number): void
}

/**
 * Rounds so that the sums are kept. Each row takes over what the rows before it were rounded by, which keeps any run
 * of rows within one of its exact sum, and rounds up in the columns that have lost the most so far.
 */
function roundTogether(rows: readonly (readonly Share[])[]): void {
  const lost = new Map<number, number>()
  let carried = 0
  for (const row of rows) {
    const parts = row
      .map((share) => ({ share, rest: share.exact - Math.floor(share.exact) }))
      .filter(({ rest }) => rest)
    for (const { share, rest } of parts) {
      carried += rest
      lost.set(share.index, (lost.get(share.index) ?? 0) + rest)
    }
    const ups = Math.min(parts.length, Math.round(carried))
    carried -= ups
    parts.sort((a, b) => (lost.get(b.share.index) as number) - (lost.get(a.share.index) as number))
    for (const [place, { share }] of parts.entries()) {
      share.set(Math.floor(share.exact) + Number(place < ups))
      if (place < ups) lost.set(share.index, (lost.get(share.index) as number) - 1)
    }
  }
}

/**
 * For each entry, `kept + percent` percent of it. A measure that the facts give only in whole numbers stays whole,
 * unless the change is too small for that.
 */
export function portions(work: readonly RowEntries[], percent: number, kept: 0 | 100): number[][] {
  const whole = new Map<number, { rows: Map<GuideItem, Share[]>; change: number }>()
  const results = work.map(({ item, indexes }) => {
    const cells = stateOf(item.model)?.cells
    const row: number[] = []
    for (const [at, index] of indexes.entries()) {
      const value = item.getPayloadItem(index) as number
      const exact = (value * (kept + percent)) / 100 + 0
      row.push(exact)
      const measure = measureAt(item, index)
      if (!Number.isInteger(value) || !cells?.isAdditive(measure) || !cells.isWhole(measure)) continue
      const group = whole.get(measure) ?? { rows: new Map<GuideItem, Share[]>(), change: 0 }
      const shares = group.rows.get(item) ?? []
      shares.push({ index, exact, set: (rounded) => row.fill(rounded, at, at + 1) })
      group.rows.set(item, shares)
      group.change += (value * percent) / 100
      whole.set(measure, group)
    }
    return row
  })
  for (const { rows, change } of whole.values())
    if (Math.abs(Math.round(change) - change) <= TOLERANCE * Math.abs(change)) roundTogether([...rows.values()])
  return results
}
