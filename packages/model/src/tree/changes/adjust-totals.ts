import type { Tally } from '../../values/tally.ts'
import type { Aggregates } from '../cells/aggregates.ts'
import type { ResolvedColumn } from '../columns/column.ts'
import type { Node } from '../nodes/node.ts'

// A tally is twice as precise as a number. Once this much more than its total has passed through it, it is added up afresh.
const MOST_TURNOVER = 2 ** 30

/** Takes one number out of a tally and puts another in. False if the result cannot be trusted. */
function replaceIn(tally: Tally, old: number, next: number): boolean {
  tally.addNumber(-old)
  tally.addNumber(next)
  // Keeps what rounding dropped small, however many numbers are replaced.
  const { lost } = tally
  tally.lost = 0
  tally.addNumber(lost)
  tally.turnover += Math.abs(old) + Math.abs(next)
  return tally.turnover < MOST_TURNOVER * Math.abs(tally.sum) && Number.isFinite(tally.sum)
}

/**
 * Brings the totals above a node up to date after its fields have changed from those of `before`, without reading any
 * other row. It forgets those that it cannot adjust.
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
