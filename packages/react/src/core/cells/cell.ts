import type { ItemModel } from 'rowan-grid/model'
import { displayText, editValue } from '#model'
import type { Cell } from '../contract/props.ts'
import type { GridNode } from '../contract/rows.ts'

export function itemOf(node: GridNode): GridNode {
  return typeof node === 'object' && 'item' in node && typeof node.item !== 'function' ? (node.item as GridNode) : node
}

export function cellOf(model: ItemModel<GridNode>, node: GridNode, column: number, columnId?: string): Cell<GridNode> {
  return {
    id: model.id(node),
    node,
    item: itemOf(node),
    column: columnId ?? model.columnId(column),
    value: editValue(model, node, column),
    text: displayText(model, node, column),
  }
}
