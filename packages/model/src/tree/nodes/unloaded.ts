import type { Shape } from '../items/shape.ts'
import { type Load, Node, type NodeTree, type Slot } from './node.ts'

/** Whether an item that has no children in `shape` has some to load. */
export function hasUnloaded<T>(tree: NodeTree<T>, shape: Shape<T>, item: T): boolean {
  const { loadChildren, hasChildren } = tree.settings()
  if (!loadChildren) return false
  const children = shape.children(item)
  return hasChildren ? !children?.length && Boolean(hasChildren(item)) : children === undefined
}

export function canFetchMore<T>(tree: NodeTree<T>, slot: Slot<T>): boolean {
  if (!tree.settings().loadChildren) return false
  if (!(slot instanceof Node)) return hasUnloaded(tree, tree.shape, slot)
  if (slot.load) return slot.load.more
  return slot === tree.root ? tree.shape.data.length === 0 : hasUnloaded(tree, tree.shape, slot.own)
}

export function loadOf<T>(node: Node<T>): Load<T> {
  node.load ??= { state: 'idle', more: true, items: [] }
  return node.load
}

/** To be called before a node is given children by hand, so that it still loads the others. */
export function keepLoadable<T>(node: Node<T>): void {
  if (canFetchMore(node.tree, node)) loadOf(node)
}

/** Drops the answer to the request under way, if there is one. */
export function cancelLoad<T>({ load }: Node<T>): void {
  if (!load?.request) return
  const { controller } = load.request
  load.request = undefined
  load.state = 'idle'
  controller.abort()
}

export function forgetLoad<T>(node: Node<T>): void {
  cancelLoad(node)
  node.load &&= undefined
}
