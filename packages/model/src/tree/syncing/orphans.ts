import type { Id } from '../../contract/roles.ts'
import type { FlatIndex } from '../flat/flat-index.ts'
import { fieldOf, withField } from '../items/fields.ts'
import { toId } from '../items/shape.ts'
import { Node } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'
import type { Draft } from './draft.ts'
import type { Run } from './draft-list.ts'

const missingByInput = new WeakMap<object, Set<Id | undefined>>()

function parentIdOf<T>({ parentField }: FlatIndex<T>, item: T): Id | undefined {
  return toId(fieldOf(item, parentField))
}

/** The ids that the top rows of a flat input name as their parents. */
export function missingParents<T>({ flat, shape }: Tree<T>): ReadonlySet<Id | undefined> {
  const ids = missingByInput.get(shape) ?? new Set(flat?.top.map((item) => parentIdOf(flat, item)))
  missingByInput.set(shape, ids)
  ids.delete(undefined)
  return ids
}

/**
 * Moves the flat top rows that name a row of these subtrees as their parent below that row, where the next reader of
 * the data would put them. Says where they were.
 */
export function adoptOrphans<T>(draft: Draft<T>, tops: readonly Node<T>[]): Run<T>[] {
  const { flat, root } = draft.tree
  const missing = missingParents(draft.tree)
  if (!flat || missing.size === 0) return []
  const found = new Map<Id | undefined, Node<T>>()
  const family = tops.filter((node) => draft.has(node))
  for (const node of family) {
    if (missing.has(node.id)) found.set(node.id, node)
    if (draft.count(node) > 0) for (const child of draft.children(node)) family.push(child)
  }
  if (found.size === 0) return []
  const parents = new Map<Node<T>, Node<T>>()
  for (const [row, slot] of draft.slots(root).entries()) {
    const own = slot instanceof Node ? draft.own(slot) : slot
    const parent = found.get(parentIdOf(flat, own))
    if (!parent || parent === slot) continue
    const orphan = draft.child(root, row) as Node<T>
    // A row cannot go below its own descendant, so it stops naming that one.
    if (draft.isUnder(parent, (above) => above === orphan)) draft.setOwn(orphan, withField(own, flat.parentField, null))
    else parents.set(orphan, parent)
  }
  const taken = draft.take(Array.from(parents.keys()))
  for (const [orphan, parent] of parents) draft.put(parent, draft.count(parent), [orphan])
  return taken
}
