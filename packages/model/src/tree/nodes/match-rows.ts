import { assertItem } from '../items/errors.ts'
import { commonEnds } from '../items/fields.ts'
import type { IdReader } from '../items/shape.ts'
import { Node, type Slot } from './node.ts'

// A row without an id is looked for by its content this far from where it is expected.
const REACH = 100

/**
 * Returns, for each of `items`, the row in `slots` that holds the same item, or -1. Returns `undefined` if none has
 * moved. If rows were added or removed, or `wasEdited` is true, items without ids are matched by content first and then
 * by order.
 */
export function matchRows<T>(
  slots: readonly Slot<T>[],
  items: readonly T[],
  idOf: IdReader<T>,
  isLike: (slot: Slot<T>, item: T) => boolean,
  wasEdited: boolean,
): Int32Array | undefined {
  const isSame = (row: number, index: number): boolean => {
    const slot = slots[row] as Slot<T>
    const item = items[index] as T
    assertItem(item, index)
    const id = idOf(item)
    if (!(slot instanceof Node)) return id !== undefined && id === idOf(slot)
    return id === undefined ? slot.source === item || slot.built === item : id === slot.id
  }
  const [head, tail] = commonEnds(slots, items, isSame)
  if (head === slots.length && head === items.length) return undefined

  const rows = new Int32Array(items.length).fill(-1)
  for (let index = 0; index < head; index++) rows[index] = index
  for (let back = 1; back <= tail; back++) rows[items.length - back] = slots.length - back

  // An item without an id is matched by identity, or else by its order among the unmatched items.
  const byKey = new Map<unknown, number>()
  const withoutId: number[] = []
  for (let row = head; row < slots.length - tail; row++) {
    const slot = slots[row] as Slot<T>
    const item = slot instanceof Node ? slot.source : slot
    const id = slot instanceof Node && idOf(slot.own) !== undefined ? slot.id : idOf(item)
    byKey.set(id ?? item, row)
    if (id !== undefined) continue
    withoutId.push(row)
    if (slot instanceof Node) byKey.set(slot.item, row)
  }
  const used = new Uint8Array(slots.length)
  const unmatched: number[] = []
  for (let index = head; index < items.length - tail; index++) {
    const item = items[index] as T
    assertItem(item, index)
    const id = idOf(item)
    const row = byKey.get(id ?? item)
    if (row !== undefined && !used[row]) {
      used[row] = 1
      rows[index] = row
    } else if (id === undefined) {
      unmatched.push(index)
    }
  }
  let left = withoutId.filter((row) => !used[row])
  // Where every row has changed, the search would be long and in vain.
  let budget = wasEdited || left.length !== unmatched.length ? 4 * left.length + REACH ** 2 : 0
  let expected = 0
  for (const index of unmatched) {
    for (let turn = 0; turn < 2 * REACH && budget-- > 0; turn++) {
      const place = expected + (turn % 2 ? (turn + 1) / 2 : -turn / 2)
      const row = left[place]
      if (row === undefined) budget++
      if (row === undefined || used[row] || !isLike(slots[row] as Slot<T>, items[index] as T)) continue
      used[row] = 1
      rows[index] = row
      expected = place
      break
    }
    expected++
  }
  left = left.filter((row) => !used[row])
  const rest = unmatched.filter((index) => rows[index] === -1)
  // If there are fewer items than rows, the missing ones are most likely the rows that were removed through this model.
  const stays = (row: number): boolean => !(slots[row] instanceof Node) || (slots[row] as Node<T>).attached
  if (left.length > rest.length) left = left.filter(stays)
  for (const [turn, index] of rest.entries()) rows[index] = left[turn] ?? -1
  return rows
}
