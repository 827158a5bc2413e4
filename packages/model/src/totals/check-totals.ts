import type { ItemModel } from '../contract/item-model.ts'
import { columnIds, noSuchColumn } from '../contract/values.ts'
import type { TotalsOptions } from './totals-model.ts'

const NAMES = ['sum', 'count', 'avg', 'min', 'max']

/** Throws for an unknown column, aggregate or `aggregateOver`. */
export function checkTotals(model: ItemModel<unknown>, options: TotalsOptions): TotalsOptions {
  const { aggregateOver, aggregates = {} } = options
  if (aggregateOver !== undefined && aggregateOver !== 'shown' && aggregateOver !== 'all')
    throw new Error(`aggregateOver must be "shown", "all" or left out, not "${aggregateOver}".`)
  for (const [id, aggregate] of Object.entries(aggregates)) {
    const ids = columnIds(model)
    if (!ids.includes(id)) throw new Error(`Cannot total "${id}": ${noSuchColumn(ids)}`)
    if (aggregate !== undefined && typeof aggregate !== 'function' && !NAMES.includes(aggregate))
      throw new Error(
        `Cannot total "${id}": there is no aggregate "${aggregate}". Use ${NAMES.join(', ')} or a function.`,
      )
  }
  return options
}
