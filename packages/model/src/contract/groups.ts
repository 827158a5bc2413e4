import type { PlainValue } from '../conditions/column-filter.ts'
import type { Bins, DatePart } from '../conditions/group-by.ts'
import type { ItemModel } from './item-model.ts'

/** What the `group` role tells of a group of rows. */
export interface GroupInfo {
  /** The id of the column that its rows are grouped by. */
  column: string
  /** The date part or the bins; `null` where the values themselves are the keys. */
  by: DatePart | Required<Bins> | null
  /** What its rows have in common; `null` for blanks. */
  key: PlainValue
  /** The key as people read it; empty for blanks. */
  label: string
  /** How many rows show in it, without the rows below those. */
  count: number
  /** From the outermost group down to this one. The group's id is `group:` and this as JSON. */
  path: readonly (readonly [column: string, by: GroupInfo['by'], key: PlainValue])[]
}

/** The node of a group in a `GroupModel`. */
export abstract class GroupNode {
  abstract readonly id: string
  /** A group has no item. */
  declare readonly item: undefined
}

/** The nodes, with each group replaced by the rows that `model` shows in it. */
export function withoutGroups<N>(model: ItemModel<N>, nodes: readonly N[]): N[] {
  return nodes.flatMap((node) =>
    node instanceof GroupNode ? withoutGroups(model, childrenOf(model, node, 0, model.rowCount(node))) : [node],
  )
}

export function childrenOf<N>(model: ItemModel<N>, parent: N | null, row: number, count: number): N[] {
  return Array.from({ length: count }, (_, offset) => model.child(parent, row + offset) as N)
}
