import type { GuideItem, ValueSpec } from 'rowan-grid/pivot'
import { amountText, PAYLOAD } from '#pivot'
import { amountAt, innermostColumns, innermostRows, measureAt, type Selection } from '../shared/shown.ts'

export interface Summary {
  count: number
  /** Only of one measure whose cells add up. */
  sum?: string
  /** Absent for dates, and for several measures. */
  average?: string
  /** Whether subtotals were selected together with their parts, and left out. */
  skipped: boolean
}

/** A number written as the cell at this index would be. `fractional` gives whole measures their decimals back. */
export function textLike(row: GuideItem, index: number, amount: number, fractional = false): string {
  const { format, cube, orthogonal } = row.model
  const style = row[PAYLOAD].style(index)
  const decimals = cube?.measures[orthogonal?.itemAt(index)?.measure() ?? 0]?.spec.format?.decimals
  return amountText(amount, format, fractional && !Number.isInteger(amount) ? { ...style, decimals } : style)
}

/** Whether the sum of some of a measure's cells means anything. Shares add up only where they are of one whole. */
export function addsUp({ aggregate, showAs }: ValueSpec, spans: { rows: boolean; columns: boolean }): boolean {
  if (aggregate !== 'sum' && aggregate !== 'count') return false
  if (showAs === 'percentOfRow') return !spans.rows
  if (showAs === 'percentOfColumn') return !spans.columns
  return showAs === undefined || showAs === 'percentOfTotal' || showAs === 'change'
}

export function summarize(selection: Selection): Summary | undefined {
  const rows = innermostRows(selection.rows)
  const [first] = rows
  if (!first) return undefined
  const columns = innermostColumns(first.model, selection.columns)
  const chosen = new Set(columns)
  const isWide = columns.length > 50
  let [count, sum, lost] = [0, 0, 0]
  for (const row of rows) {
    for (const index of isWide ? row.simplify()[1] : columns) {
      const amount = chosen.has(index) ? amountAt(row, index) : null
      if (amount === null) continue
      const next = sum + amount
      lost += Math.abs(sum) >= Math.abs(amount) ? sum - next + amount : amount - next + sum
      sum = next
      count++
    }
  }
  if (count === 0) return undefined
  const skipped = rows.length < selection.rows.length || columns.length < selection.columns.length
  const [measure = 0, ...others] = new Set(columns.map((index) => measureAt(first.model, index)))
  if (others.length > 0 || first[PAYLOAD].style(columns[0] as number).date) return { count, skipped }
  const spec = first.model.cube?.measures[measure]?.spec
  const isSummed = spec && addsUp(spec, { rows: rows.length > 1, columns: columns.length > 1 })
  const text = (amount: number): string => textLike(first, columns[0] as number, amount, true)
  return { count, skipped, sum: isSummed ? text(sum + lost) : undefined, average: text((sum + lost) / count) }
}
