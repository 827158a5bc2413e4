import type { ReadableModel } from './readable-model.ts'

/** The node of a group in a `GroupModel`. */
export abstract class GroupNode {
  abstract readonly id: string
  /** A group has no item. */
  declare readonly item: undefined
}

/** The nodes, with each group replaced by the rows that `model` shows in it. */
export function withoutGroups<N>(model: ReadableModel<N>, nodes: readonly N[]): N[] {
  return nodes.flatMap((node) =>
    node instanceof GroupNode ? withoutGroups(model, childrenOf(model, node, 0, model.rowCount(node))) : [node],
  )
}

export function childrenOf<N>(model: ReadableModel<N>, parent: N | null, row: number, count: number): N[] {
  return Array.from({ length: count }, (_, offset) => model.child(parent, row + offset) as N)
}
