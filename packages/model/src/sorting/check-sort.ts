import type { SortKey } from '../contract/arrangement.ts'
import type { ItemModel } from '../contract/item-model.ts'
import { columnIds, noSuchColumn } from '../contract/values.ts'

/** Throws unless `sort` is a list of the model's columns. */
export function checkSort(model: ItemModel<unknown>, sort: readonly SortKey[]): void {
  if (!Array.isArray(sort)) throw new TypeError('sort must be an array, such as [{ column: "name" }].')
  const ids = sort.length > 0 ? columnIds(model) : []
  const unknown = sort.find((key) => !ids.includes(key?.column))
  if (unknown) throw new Error(`Cannot sort by "${unknown.column}": ${noSuchColumn(ids)}`)
}
