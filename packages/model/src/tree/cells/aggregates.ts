import { isBlank } from '../../contract/values.ts'
import { narrowed, numberOf } from '../../values/numbers.ts'
import { type Key, keyOf, keyOrder } from '../../values/order.ts'
import type { ResolvedColumn } from '../columns/column.ts'
import { Walk } from '../items/shape.ts'
import { itemOf, Node, type Slot } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'
import { canFetchMore } from '../nodes/unloaded.ts'

/** Whether the first key is less than the second, for `min`, or greater, for `max`. */
type Preference = (key: NonNullable<Key>, than: NonNullable<Key>) => boolean

/** The running count, sum and extreme of the leaves below a branch. Those of its children merge into it. */
class Tally {
  rows = 0
  count = 0
  sum = 0
  // What rounding has dropped from `sum` (Neumaier's method).
  lost = 0
  /** The sum of the BigInts, and of the integers in text that a double would round. */
  long: bigint | undefined = undefined
  best: unknown = undefined
  bestKey: NonNullable<Key> = 0
  isPartial = false

  addNumber(value: number): void {
    const sum = this.sum + value
    this.lost += Math.abs(this.sum) >= Math.abs(value) ? this.sum - sum + value : value - sum + this.sum
    this.sum = sum
  }

  addLong(value: bigint): void {
    this.long = (this.long ?? 0n) + value
  }

  get total(): number | bigint {
    const { sum, lost, long } = this
    const rest = Number.isFinite(sum) ? sum + lost : sum
    if (long === undefined) return rest
    return Number.isInteger(sum) && Number.isInteger(lost)
      ? narrowed(long + BigInt(sum) + BigInt(lost))
      : Number(long) + rest
  }

  offer(value: unknown, key: NonNullable<Key>, isBetter: Preference): void {
    if (this.best !== undefined && !isBetter(key, this.bestKey)) return
    this.best = value
    this.bestKey = key
  }

  merge(other: Tally, isBetter: Preference): void {
    this.rows += other.rows
    this.count += other.count
    this.addNumber(other.sum)
    this.lost += other.lost
    if (other.long !== undefined) this.addLong(other.long)
    this.isPartial ||= other.isPartial
    if (other.best !== undefined) this.offer(other.best, other.bestKey, isBetter)
  }
}

// A branch with fewer rows below it is quicker to add up again than to remember.
const WORTH_KEEPING = 64

/** Works out branches' aggregates on demand, and keeps them until something below changes. */
export class Aggregates<T> {
  readonly #tree: Tree<T>
  // For rows without nodes: by column, then by the list of children, which never changes.
  // A column's inner map is also its key in the `totals` of nodes, so that `forget` reaches removed nodes too.
  #kept = new WeakMap<ResolvedColumn<T>, WeakMap<object, Tally>>()

  constructor(tree: Tree<T>) {
    this.#tree = tree
  }

  /** To be called when the values that were added up may be others. */
  forget(): void {
    this.#kept = new WeakMap()
    for (const node of this.#tree.root.subtreeNodes()) node.totals &&= undefined
  }

  /** Whether the cell shows an aggregate rather than the row's own value. */
  covers(slot: Slot<T>, column: ResolvedColumn<T>): boolean {
    if (!column.definition.aggregate) return false
    return this.#tree.below(slot).length > 0 || canFetchMore(this.#tree, slot)
  }

  /** `undefined` while anything below is not loaded, or when all below is blank. */
  of(branch: Slot<T>, column: ResolvedColumn<T>): unknown {
    const { aggregate } = column.definition
    const kept = this.#kept.get(column) ?? new WeakMap<object, Tally>()
    this.#kept.set(column, kept)
    if (typeof aggregate === 'function') return this.#custom(branch, column, aggregate, kept)
    const { isPartial, count, total, best } = this.#tally(branch, column, kept)
    if (isPartial) return undefined
    if (aggregate === 'count') return count
    if (aggregate === 'min' || aggregate === 'max') return best
    if (count === 0) return undefined
    return aggregate === 'avg' ? Number(total) / count : total
  }

  #custom(branch: Slot<T>, column: ResolvedColumn<T>, aggregate: (values: never[]) => unknown, key: object): unknown {
    const node = branch instanceof Node ? branch : undefined
    if (node?.totals?.has(key)) return node.totals.get(key)
    this.#tree.totalsComputed++
    const values: unknown[] = []
    for (const walk = new Walk([branch]); walk.next(); ) {
      const slot = walk.entry
      if (canFetchMore(this.#tree, slot)) return undefined
      const below = this.#tree.below(slot)
      walk.enter(below)
      const value = below.length > 0 ? undefined : column.read(itemOf(slot))
      if (!isBlank(value)) values.push(value)
    }
    const result = aggregate(values as never[])
    if (node) node.totals = (node.totals ?? new Map()).set(key, result)
    return result
  }

  #tally(top: Slot<T>, column: ResolvedColumn<T>, kept: WeakMap<object, Tally>): Tally {
    const tree = this.#tree
    const recall = (slot: Slot<T>, below: readonly Slot<T>[]): Tally | undefined =>
      slot instanceof Node && (slot.ownsSlots || slot.load) ? (slot.totals?.get(kept) as Tally) : kept.get(below)
    const known = recall(top, tree.below(top))
    if (known) return known

    tree.totalsComputed++
    const order = keyOrder(tree.settings().locale ?? 'en-US')
    const sign = column.definition.aggregate === 'min' ? -1 : 1
    const isBetter: Preference = (key, than) => order(key, than) * sign > 0
    const isLazy = tree.settings().loadChildren !== undefined
    const add = this.#adder(column, isBetter)
    const stack = [{ slot: top, below: tree.below(top), row: 0, tally: new Tally() }]
    for (;;) {
      const level = stack[stack.length - 1] as (typeof stack)[number]
      const { below, tally } = level
      let branch: Slot<T> | undefined
      while (branch === undefined && level.row < below.length) {
        const slot = below[level.row++] as Slot<T>
        const inner = tree.below(slot)
        if (inner.length > 0) {
          const part = recall(slot, inner)
          if (part) tally.merge(part, isBetter)
          else branch = slot
        } else if (isLazy && canFetchMore(this.#tree, slot)) tally.isPartial = true
        else add(tally, column.read(itemOf(slot)))
      }
      if (branch !== undefined) {
        stack.push({ slot: branch, below: tree.below(branch), row: 0, tally: new Tally() })
        continue
      }
      const { slot } = level
      tally.rows += below.length
      tally.isPartial ||= isLazy && canFetchMore(this.#tree, slot)
      if (slot instanceof Node && (slot.ownsSlots || slot.load))
        slot.totals = (slot.totals ?? new Map()).set(kept, tally)
      else if (tally.rows >= WORTH_KEEPING) kept.set(below, tally)
      stack.pop()
      if (stack.length === 0) return tally
      stack[stack.length - 1]?.tally.merge(tally, isBetter)
    }
  }

  /** Text in a number or date column counts for `count`, and the other aggregates skip it. */
  #adder(column: ResolvedColumn<T>, isBetter: Preference): (tally: Tally, value: unknown) => void {
    const { aggregate } = column.definition
    const isSized = column.isNumeric || column.type === 'date'
    if (aggregate === 'sum' || aggregate === 'avg') {
      const sizeOf = (value: unknown): number | bigint => {
        const key = column.type === 'date' || column.type === 'boolean' ? column.sortKey(value) : value
        return typeof key === 'bigint'
          ? key
          : numberOf(typeof key === 'boolean' || key instanceof Date ? Number(key) : key)
      }
      return (tally, value) => {
        const number = typeof value === 'number' ? value : sizeOf(value)
        if (Number.isNaN(number)) return
        tally.count++
        if (typeof number === 'number') tally.addNumber(number)
        else tally.addLong(number)
      }
    }
    return (tally, value) => {
      if (isBlank(value)) return
      tally.count++
      if (aggregate === 'count') return
      const key = keyOf(column.sortKey(value))
      if (key !== null && !(isSized && typeof key === 'string')) tally.offer(value, key, isBetter)
    }
  }
}
