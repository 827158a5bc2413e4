import type { ItemModel } from 'rowan-grid/model'
import { editValue, FORMULAS, INCLUDES_OWN, OWN_VALUE, SPREADS } from '#model'
import type { GridNode } from '../../core/contract/rows.ts'

type Model = ItemModel<GridNode>

/** The value that editing a cell replaces. On a branch with `includeOwn`, it is the branch's own and not its total. */
export function ownValue(model: Model, node: GridNode, column: number): unknown {
  const hasOwn = model.headerData(column, INCLUDES_OWN) && model.hasChildren(node)
  return hasOwn ? model.data(node, column, OWN_VALUE) : editValue(model, node, column)
}

/** What a cell holds: its formula, or else its own value. For filling, `into` is the column that is to take it. */
export function storedValue(model: Model, node: GridNode, column: number, into: number = column): unknown {
  const formula = model.headerData(into, FORMULAS) ? model.data(node, column, 'formula') : undefined
  return formula ?? ownValue(model, node, column)
}

/** Whether writing a cell shares the value out over the rows below it. */
export function isSpreadTotal(model: Model, node: GridNode, column: number): boolean {
  return Boolean(model.headerData(column, SPREADS)) && model.hasChildren(node)
}
