import type { Id } from '../../contract/roles.ts'
import type { EditableTree } from '../changes/editable-tree.ts'
import { FlatIndex } from '../flat/flat-index.ts'
import { checkItems, NONE, type Shape } from '../items/shape.ts'
import type { Node } from '../nodes/node.ts'
import { forgetLoad } from '../nodes/unloaded.ts'
import type { Draft } from './draft.ts'
import type { Operation } from './operations.ts'

/** Items to insert, read as a tree and checked. */
export interface NewRows<T> {
  shape: Shape<T>
  top: readonly T[]
  ids: Set<Id>
}

/** Flat rows may name one another as parents. Throws for a duplicate id or a cycle among the items. */
export function readRows<T>({ flat, shape }: EditableTree<T>, items: readonly T[]): NewRows<T> {
  const index = flat && new FlatIndex(items, shape.idOf, flat.parentField)
  const top = index?.top ?? items
  return { shape: index ?? shape, top, ids: checkItems(index ?? shape, top, Infinity) }
}

/** A plan for turning items into nodes, where some of their ids may have nodes already. */
export interface Insertion<T> {
  tops: Node<T>[]
  /** The existing nodes that are reused, with their new items. */
  reused: Map<Node<T>, T>
  created: Node<T>[]
  /** The reused nodes that were not in the tree, and so lose their old children. */
  emptied: Node<T>[]
  /** The operations that link reused nodes to their new children and parents among the items. */
  operations: Operation<T>[]
}

/**
 * Plans an insert. `known` returns an id's existing node. If the draft has that node, it keeps the children that the
 * items do not list.
 */
export function planInsertion<T>(
  draft: Draft<T>,
  { shape, top }: NewRows<T>,
  known: (id: Id) => Node<T> | undefined,
): Insertion<T> {
  const { tree } = draft
  const plan: Insertion<T> = { tops: [], reused: new Map(), created: [], emptied: [], operations: [] }
  const queue: { node: Node<T>; items: readonly T[] }[] = []
  const nodeFor = (item: T): Node<T> => {
    const id = shape.idOf(item)
    const old = id === undefined ? undefined : known(id)
    const node = old ?? tree.create(item, NONE)
    if (old) plan.reused.set(old, item)
    else plan.created.push(node)
    const items = shape.children(item) ?? NONE
    if (old || items.length > 0) queue.push({ node, items })
    return node
  }
  const removals: Operation<T>[] = []
  plan.tops = top.map(nodeFor)
  for (const { node, items } of queue) {
    const children = items.map(nodeFor)
    if (!plan.reused.has(node) && !children.some((child) => plan.reused.has(child))) {
      node.setSlots(children)
      node.adoptSlots()
      continue
    }
    if (plan.reused.has(node) && !draft.has(node)) {
      const named = new Set(children)
      const nodes = draft.children(node).filter((child) => !named.has(child))
      removals.push({ type: 'remove', isSilent: true, nodes })
      plan.emptied.push(node)
    }
    plan.operations.push({
      type: 'insert',
      isSilent: true,
      nodes: children,
      parent: node,
      row: 0,
      after: null,
      before: undefined,
    })
  }
  // Removals first, since the items may give such a child to another parent.
  return { ...plan, operations: [...removals, ...plan.operations] }
}

/** Sets each new row's load state. Without one, every new flat row would count as having children to load. */
export function markLoaded<T>(tree: EditableTree<T>, { created, emptied, operations }: Insertion<T>): void {
  const { loadChildren, hasChildren } = tree.settings()
  if (!loadChildren) return
  const parents = new Set(operations.flatMap((one) => ('parent' in one && one.nodes.length > 0 ? [one.parent] : [])))
  for (const node of created) if (node.slots.length > 0) parents.add(node)
  for (const node of [...created, ...emptied]) {
    forgetLoad(node)
    if (tree.flat && (parents.has(node) || !hasChildren)) node.load = { state: 'idle', more: false, items: [] }
  }
}
