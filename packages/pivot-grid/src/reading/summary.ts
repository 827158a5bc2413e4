import type { GuideItem } from 'rowan-grid/pivot'
import { amountText, PAYLOAD } from '#pivot'
import { amountAt, innermostColumns, innermostRows, type Selection } from '../grid/shown.ts'

export interface Summary {
  count: number
  /** Absent where adding up means nothing: for dates, or for numbers of different kinds. */
  sum?: string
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
  const styles = columns.map((index) => first[PAYLOAD].style(index))
  if (styles.some(({ date, percent }) => date || percent !== styles[0]?.percent)) return { count, skipped }
  const text = (amount: number): string => textLike(first, columns[0] as number, amount, true)
  return { count, skipped, sum: text(sum + lost), average: text((sum + lost) / count) }
}
