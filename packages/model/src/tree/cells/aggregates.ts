import type { AggregateName } from '../../contract/roles.ts'
import { isBlank } from '../../contract/values.ts'
import { adder, type Preference, preference, Tally } from '../../values/tally.ts'
import type { ResolvedColumn } from '../columns/column.ts'
import { Walk } from '../items/shape.ts'
import { itemOf, Node, type Slot } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'
import { canFetchMore } from '../nodes/unloaded.ts'

// A branch with fewer rows below it is quicker to add up again than to remember.
const WORTH_KEEPING = 64

/** Works out branches' aggregates on demand, and keeps them until something below changes. */
export class Aggregates<T> {
  readonly #tree: Tree<T>
  // The totals of rows without nodes, by column and then by the list of children, which never changes. Nodes use the
  // inner map as the key of their own totals, so `forget` also invalidates the totals of removed nodes.
  #kept = new WeakMap<ResolvedColumn<T>, WeakMap<object, Tally>>()

  constructor(tree: Tree<T>) {
    this.#tree = tree
  }

  /** To be called when the values that were added up may be others. */
  forget(): void {
    this.#kept = new WeakMap()
    for (const node of this.#tree.root.subtreeNodes()) node.totals &&= undefined
  }

  /** A column's tallies for rows without nodes, which is also its key in the `totals` of nodes. */
  keptFor(column: ResolvedColumn<T>): WeakMap<object, Tally> {
    let kept = this.#kept.get(column)
    if (!kept) {
      kept = new WeakMap()
      this.#kept.set(column, kept)
    }
    return kept
  }

  /** Whether the cell shows an aggregate rather than the row's own value. */
  covers(slot: Slot<T>, column: ResolvedColumn<T>): boolean {
    if (!column.definition.aggregate) return false
    return this.#tree.below(slot).length > 0 || canFetchMore(this.#tree, slot)
  }

  /** `undefined` while anything below is not loaded, or when all below is blank. */
  of(branch: Slot<T>, column: ResolvedColumn<T>): unknown {
    const { aggregate, includeOwn } = column.definition
    const kept = this.keptFor(column)
    if (typeof aggregate === 'function') return this.#custom(branch, column, aggregate, kept)
    let tally = this.#tally(branch, column, kept)
    // A cached tally leaves out the branch's own value, so that it stays valid when the branch is edited.
    if (includeOwn && branch !== this.#tree.root) {
      const [add, isBetter] = this.#adding(column)
      const below = tally
      tally = new Tally()
      add(tally, column.read(itemOf(branch)))
      tally.merge(below, isBetter)
    }
    return tally.result(aggregate as AggregateName)
  }

  #adding(column: ResolvedColumn<T>): [ReturnType<typeof adder>, Preference] {
    const aggregate = column.definition.aggregate as AggregateName
    const isBetter = preference(aggregate, this.#tree.settings().locale ?? 'en-US')
    return [adder(aggregate, column.type, (value) => column.sortKey(value), isBetter), isBetter]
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
      const value =
        slot === this.#tree.root || (below.length > 0 && !column.definition.includeOwn)
          ? undefined
          : column.read(itemOf(slot))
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
    const { includeOwn } = column.definition
    const isLazy = tree.settings().loadChildren !== undefined
    const [add, isBetter] = this.#adding(column)
    const stack = [{ slot: top, below: tree.below(top), row: 0, tally: new Tally() }]
    for (;;) {
      const level = stack[stack.length - 1] as (typeof stack)[number]
      const { below, tally } = level
      let branch: Slot<T> | undefined
      while (branch === undefined && level.row < below.length) {
        const slot = below[level.row++] as Slot<T>
        const inner = tree.below(slot)
        if (inner.length > 0) {
          if (includeOwn) add(tally, column.read(itemOf(slot)))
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
}
