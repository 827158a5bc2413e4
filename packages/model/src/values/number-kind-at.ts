import type { ItemModel } from '../contract/item-model.ts'
import { editValue } from '../contract/values.ts'
import { type NumberKind, numberKindOf } from './numbers.ts'
import { NUMBER_KIND } from './roles.ts'

/** Returns the form in which a cell stores its number or, if it is blank, would store one. */
export function numberKindAt<N>(model: ItemModel<N>, node: N, column: number): NumberKind {
  const given = model.data(node, column, NUMBER_KIND) as NumberKind | undefined
  return given ?? numberKindOf(editValue(model, node, column)) ?? 'number'
}
