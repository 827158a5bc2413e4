import type { EditableTree } from '../changes/editable-tree.ts'
import type { Node } from '../nodes/node.ts'
import type { Entry } from './entry.ts'

/**
 * Adds to `tree.hidden` the rows that entries refer to but that do not show, so that an id always leads to the same
 * node. An inserted or removed subtree exists in only some states of the tree, so up to `limit` of its rows get nodes.
 */
export function indexHiddenNodes<T>(tree: EditableTree<T>, entries: readonly Entry<T>[], limit: number): void {
  const note = (node: Node<T>): void => {
    if (!node.attached && !tree.nodes.has(node.id)) tree.hidden.set(node.id, node)
  }
  for (let at = entries.length - 1; at >= 0; at--) {
    const entry = entries[at] as Entry<T>
    if (entry.indexedRows >= limit) return
    entry.indexedRows = limit
    for (const operation of entry.operations) {
      if ('parent' in operation) note(operation.parent)
      const isSubtree = operation.type === 'insert' || operation.type === 'remove'
      for (const top of operation.nodes) {
        const family = [top]
        for (const node of family) {
          note(node)
          for (let row = 0; isSubtree && row < node.slots.length && family.length < limit; row++)
            family.push(tree.child(node, row))
        }
      }
    }
  }
}
