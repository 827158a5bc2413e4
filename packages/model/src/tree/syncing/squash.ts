import { fieldOf, sameValue } from '../items/fields.ts'
import type { Node } from '../nodes/node.ts'
import type { Draft } from './draft.ts'
import type { Entry } from './entry.ts'
import { apply, cover, type Operation, type PlaceOperation, type SetOperation, uncovered } from './operations.ts'
import { depthOf } from './transition.ts'

/**
 * Merges many unsaved entries into one, with at most one operation for each row and each cell. Edits inside a subtree
 * that was then removed are kept only if its top is in `returning`.
 */
export function squash<T>(
  entries: readonly Entry<T>[],
  returning: ReadonlySet<Node<T>>,
  confirmed: () => Draft<T>,
): Entry<T> {
  const before = confirmed()
  const after = confirmed()
  const placed = new Set<Node<T>>()
  const cells = new Map<Node<T>, Map<string, SetOperation<T>>>()
  for (const operation of entries.flatMap(({ operations }) => operations)) {
    for (const node of apply(after, operation, { nodes: uncovered(operation) })) {
      if (operation.type !== 'set') placed.add(node)
      else cells.set(node, (cells.get(node) ?? new Map()).set(operation.field, operation))
    }
  }

  const matters = (node: Node<T>): boolean => after.has(node) || after.isUnder(node, (above) => returning.has(above))
  const places: PlaceOperation<T>[] = []
  const removed: Node<T>[] = []
  for (const node of placed) {
    const parent = after.parent(node)
    if (parent && matters(node)) {
      const row = after.row(node)
      const isSilent = !after.has(node)
      const type = before.has(node) && !isSilent ? 'move' : 'insert'
      places.push({
        type,
        isSilent,
        nodes: [node],
        parent,
        row,
        after: after.child(parent, row - 1),
        before: undefined,
      })
    } else if (before.parent(node)) removed.push(node)
  }
  const depths = new Map<Node<T>, number>()
  const depth = ({ parent }: PlaceOperation<T>): number => depthOf(after, parent, depths)
  places.sort((a, b) => Number(a.isSilent) - Number(b.isSilent) || depth(a) - depth(b) || a.row - b.row)

  const operations: Operation<T>[] = places
  for (const [node, fields] of cells) {
    for (const { nodes, field, column, value } of matters(node) ? fields.values() : []) {
      const previous = fieldOf(before.own(node), field)
      if (!sameValue(value, previous))
        operations.push({ type: 'set', isSilent: !after.has(node), nodes, field, column, value, previous })
    }
  }
  if (removed.length > 0) operations.push({ type: 'remove', isSilent: true, nodes: removed })
  const { time, madeAt, arrivals } = entries.at(-1) as Entry<T>
  return { operations, edits: [], state: 'unsaved', time, madeAt, arrivals, indexedRows: 0 }
}

/** The tops of the subtrees that later entries bring back, or that an undo or redo may. */
export function returningNodes<T>(later: readonly Entry<T>[], undoable: readonly Entry<T>[]): Set<Node<T>> {
  const nodesOf = (entries: readonly Entry<T>[], type: Operation<T>['type']): Node<T>[] =>
    entries.flatMap(({ operations }) => operations.flatMap((one) => (one.type === type ? one.nodes : [])))
  return new Set([...nodesOf(later, 'insert'), ...nodesOf(undoable, 'remove')])
}

/**
 * Covers the unsaved operations on the same cell or row as `later`, which has been confirmed, so that they do not
 * overwrite it.
 */
export function supersede<T>(unsaved: readonly Entry<T>[], later: Operation<T>, nodes: readonly Node<T>[]): void {
  const subjects = new Set(nodes)
  const fieldIn = (operation: Operation<T>): string | undefined =>
    operation.type === 'set' ? operation.field : undefined
  for (const operation of unsaved.flatMap(({ operations }) => operations)) {
    if (fieldIn(operation) === fieldIn(later))
      for (const node of operation.nodes) if (subjects.has(node)) cover(operation, node)
  }
}
