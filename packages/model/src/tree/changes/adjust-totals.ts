import type { Tally } from '../../values/tally.ts'
import type { Aggregates } from '../cells/aggregates.ts'
import type { ResolvedColumn } from '../columns/column.ts'
import type { Node } from '../nodes/node.ts'

// A tally has twice a number's precision. Once its turnover is this many times its sum, it is added up again.
const MOST_TURNOVER = 2 ** 30

/** Replaces one number in a tally with another. Returns false if the result may be imprecise. */
function replaceIn(tally: Tally, old: number, next: number): boolean {
  tally.addNumber(-old)
  tally.addNumber(next)
  // Folding the rounding error back into the sum keeps it small, however many numbers are replaced.
  const { lost } = tally
  tally.lost = 0
  tally.addNumber(lost)
  tally.turnover += Math.abs(old) + Math.abs(next)
  return tally.turnover < MOST_TURNOVER * Math.abs(tally.sum) && Number.isFinite(tally.sum)
}

/**
 * Updates the totals above a node whose item was `before`, without reading any other row. It clears the totals that it
 * cannot adjust.
 */
export function adjustTotals<T>(
  aggregates: Aggregates<T>,
  columns: readonly ResolvedColumn<T>[],
  node: Node<T>,
  before: T,
): void {
  for (const column of columns) {
    const { aggregate, value, includeOwn } = column.definition
    if (!aggregate) continue
    const key = aggregates.keptFor(column)
    // A `value` function may read anything of a row, its children included.
    const old = value ? undefined : column.read(before)
    const next = value ? undefined : column.read(node.own)
    const isSame = Object.is(old, next) && (typeof old !== 'object' || old === null)
    if (!value && (isSame || (node.slots.length > 0 && !includeOwn))) continue
    const isSum = (aggregate === 'sum' || aggregate === 'avg') && typeof old === 'number' && typeof next === 'number'
    node.totals?.delete(key)
    for (let above = node; !above.taken && above.parent; ) {
      above = above.parent
      const tally = above.totals?.get(key) as Tally | undefined
      if (!(isSum && tally && replaceIn(tally, old, next))) above.totals?.delete(key)
    }
  }
}
