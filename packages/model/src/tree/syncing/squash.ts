import { fieldOf, sameValue } from '../fields.ts'
import type { Node } from '../node.ts'
import type { Draft } from './draft.ts'
import type { Entry } from './entry.ts'
import { apply, cover, type Operation, type PlaceOperation, type SetOperation, uncovered } from './operations.ts'
import { depthOf } from './transition.ts'

/** One entry with the effect of many unsaved ones: at most one operation for each row and each cell. */
export function squash<T>(entries: readonly Entry<T>[], confirmed: () => Draft<T>): Entry<T> {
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

  const places: PlaceOperation<T>[] = []
  const removed: Node<T>[] = []
  for (const node of placed) {
    const parent = after.placeOf(node)
    if (parent) {
      const row = after.row(node)
      const type = before.has(node) ? 'move' : 'insert'
      places.push({ type, nodes: [node], parent, row, after: after.child(parent, row - 1), before: undefined })
    } else if (before.parent(node)) removed.push(node)
  }
  const depths = new Map<Node<T>, number>()
  places.sort((a, b) => depthOf(after, a.parent, depths) - depthOf(after, b.parent, depths) || a.row - b.row)

  const sets = Array.from(cells).flatMap(([node, fields]) =>
    Array.from(fields.values(), ({ nodes, field, column, value }): SetOperation<T> => {
      return { type: 'set', nodes, field, column, value, previous: fieldOf(before.own(node), field) }
    }),
  )
  const operations: Operation<T>[] = [...places, ...sets.filter(({ value, previous }) => !sameValue(value, previous))]
  if (removed.length > 0) operations.push({ type: 'remove', nodes: removed })
  const { time, madeAt, arrivals } = entries.at(-1) as Entry<T>
  return { operations, edits: [], state: 'unsaved', time, madeAt, arrivals, parked: 0 }
}

/** A later operation has joined the confirmed data, so unsaved ones on the same cell or row must not replay over it. */
export function supersede<T>(unsaved: readonly Entry<T>[], later: Operation<T>, nodes: readonly Node<T>[]): void {
  const subjects = new Set(nodes)
  const fieldIn = (operation: Operation<T>): string | undefined =>
    operation.type === 'set' ? operation.field : undefined
  for (const operation of unsaved.flatMap(({ operations }) => operations)) {
    if (fieldIn(operation) === fieldIn(later))
      for (const node of operation.nodes) if (subjects.has(node)) cover(operation, node)
  }
}
