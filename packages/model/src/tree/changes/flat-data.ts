import type { FlatIndex } from '../flat/flat-index.ts'
import { sameList } from '../items/fields.ts'
import { NONE } from '../items/shape.ts'
import { Node, ownOf, type Slot } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'

/**
 * Returns the tree as flat rows. A row keeps its position in the input where the order of siblings allows. Any other
 * row goes before its next sibling, or at the end.
 */
export function flatData<T>(tree: Tree<T>, index: FlatIndex<T>): readonly T[] {
  const rows: (T | undefined)[] = index.data.slice()
  const before = new Map<number, T[]>()
  const positionOf = (slot: Slot<T>): number => index.positionOf(slot instanceof Node ? slot.source : slot)

  const givenBelow = (node: Node<T>): readonly T[] => (node.parent ? (index.children(node.source) ?? NONE) : index.top)

  // Parents first, so that new rows come after their parents, and in an order that depends only on the tree.
  const nodes = tree.root.subtreeNodes()
  const changed = new Set<Node<T>>()
  const isPresent = new Uint8Array(rows.length)
  for (const node of nodes) {
    if (!hasChildren(node, givenBelow(node), index)) changed.add(node)
    const position = node.parent ? positionOf(node) : -1
    if (position >= 0) {
      rows[position] = node.own
      isPresent[position] = 1
    } else if (node.parent && node.own !== node.source) changed.add(node.parent)
  }
  // Loaded rows are not in the input. If one has changed, its siblings and loaded ancestors are output with it.
  for (const node of changed) if (node.parent && positionOf(node) < 0) changed.add(node.parent)

  const dropRemoved = (given: readonly T[]): void => {
    const queue = given.filter((item) => !isPresent[index.positionOf(item)])
    for (const item of queue) {
      const position = index.positionOf(item)
      if (isPresent[position]) continue
      rows[position] = undefined
      for (const child of index.children(item) ?? NONE) queue.push(child)
    }
  }

  for (const parent of nodes.filter((node) => changed.has(node))) {
    const positions = parent.slots.map(positionOf)
    for (let row = 0; row < positions.length; row++) isPresent[positions[row] as number] = 1
    dropRemoved(givenBelow(parent))
    if (parent.load) parent.load.shown = parent.load.items.length
    const staying = longestIncreasing(positions)
    let waiting: T[] = []
    for (let row = 0; row < positions.length; row++) {
      const position = positions[row] as number
      const item = ownOf(parent.slots[row] as Slot<T>)
      if (position >= 0) rows[position] = staying[row] ? item : undefined
      if (!staying[row]) {
        waiting.push(item)
      } else if (waiting.length > 0) {
        before.set(position, waiting)
        waiting = []
      }
    }
    for (const item of waiting) rows.push(item)
  }

  const result = changed.size === 0 ? (rows as T[]) : merge(rows, before)
  return sameList(result, index.data) ? index.data : result
}

/** Whether the node's children are just those that were given and loaded, in that order. */
function hasChildren<T>({ slots, load }: Node<T>, given: readonly T[], { idOf }: FlatIndex<T>): boolean {
  const expected = load ? given.concat(load.items) : given
  if (slots === expected) return true
  if (slots.length !== expected.length) return false
  return expected.every((item, row) => {
    const slot = slots[row]
    return slot === item || (slot instanceof Node && (slot.source === item || slot.id === idOf(item)))
  })
}

function merge<T>(rows: readonly (T | undefined)[], before: ReadonlyMap<number, T[]>): T[] {
  const stops = Array.from(before.keys()).sort((a, b) => b - a)
  const result: T[] = []
  let stop = stops.pop()
  for (let position = 0; position < rows.length; position++) {
    if (position === stop) {
      for (const item of before.get(position) ?? NONE) result.push(item)
      stop = stops.pop()
    }
    const row = rows[position]
    if (row !== undefined) result.push(row)
  }
  return result
}

/** Marks a longest increasing subsequence of the values, ignoring negative ones. */
export function longestIncreasing(values: readonly number[]): Uint8Array {
  // ends[n] is the index of the least value that ends a subsequence of length n + 1.
  const ends: number[] = []
  const previous = new Int32Array(values.length)
  for (let index = 0; index < values.length; index++) {
    const value = values[index] as number
    if (value < 0) continue
    let low = (values[ends.at(-1) ?? index] as number) < value ? ends.length : 0
    for (let high = ends.length; low < high; ) {
      const middle = (low + high) >>> 1
      if ((values[ends[middle] as number] as number) < value) low = middle + 1
      else high = middle
    }
    previous[index] = ends[low - 1] ?? -1
    ends[low] = index
  }
  const marks = new Uint8Array(values.length)
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index] as number) marks[index] = 1
  return marks
}
