import type { Change } from '../contract/change.ts'
import { GroupNode } from '../contract/groups.ts'
import type { ItemModel } from '../contract/item-model.ts'
import { childReader, orderedScan } from '../contract/row-readers.ts'
import type { Entry } from '../contract/scan.ts'
import { filterEntries, ShownBranch } from '../filtering/filter-pass.ts'
import type { Matches } from '../filtering/matches.ts'
import type { RowSorter } from '../sorting/row-sorter.ts'
import { RowOrder, shownRowNumbers } from './row-order.ts'

/**
 * When more rows than these limits change, or appear and disappear, a new filter pass is cheaper than updating each.
 */
const MOST_FOLLOWED = 10_000
const MOST_TOGGLED = 200

/**
 * Tracks where a source's nodes show under a sort and a filter, and turns each change of the source into changes of the
 * shown rows. A list of siblings is sorted only when its rows are first read.
 */
export class ShownRows<N> {
  sorter: RowSorter | undefined
  matches: Matches<N> | undefined
  /** A node that keeps its place whatever its values become. */
  held: N | undefined
  readonly #source: ItemModel<N>
  readonly #emit: (change: Change<N>) => void
  #orders = new Map<N | null, RowOrder>()

  constructor(source: ItemModel<N>, emit: (change: Change<N>) => void) {
    this.#source = source
    this.#emit = emit
  }

  clearCache(): void {
    this.#orders = new Map()
  }

  count(parent: N | null): number {
    const shown = this.#shown(parent)
    return shown === 'all' ? this.#source.rowCount(parent) : (shown?.count ?? 0)
  }

  /** Returns the order of a parent's shown children, or `undefined` if it is the same as in the source. */
  order(parent: N | null): RowOrder | undefined {
    const shown = this.#shown(parent)
    if (shown === 'all' && !this.sorter) return undefined
    if (!shown) return new RowOrder([])
    let order = this.#orders.get(parent)
    if (!order) {
      const width = this.#source.rowCount(parent)
      const rows = shownRowNumbers(shown === 'all' ? undefined : shown.slots, width, this.count(parent))
      order = new RowOrder(this.sorter?.sort(rows, orderedScan(this.#source).rows(parent)) ?? rows)
      if (width > 0) this.#orders.set(parent, order)
    }
    return order
  }

  row(node: N): number {
    const row = this.#source.row(node)
    return row < 0 ? row : (this.order(this.#source.parent(node))?.placeOf(row) ?? row)
  }

  /** Applies a change of the source and emits what it changes here. Returns false if a new filter pass is needed. */
  follow(change: Change<N>): boolean {
    this.matches?.clearCache()
    switch (change.type) {
      case 'data':
        return this.#changed(change)
      case 'insert':
        this.#inserted(change.parent, change.row, change.count)
        return true
      case 'remove':
        return this.#removed(change.parent, change.row, change.nodes)
      case 'move':
        return this.#moved(change)
      case 'layout':
        if (this.matches) return false
        this.#orders.delete(change.parent)
        this.#emit(change)
        return true
      case 'header':
        this.#emit(change)
        return true
      default:
        return false
    }
  }

  /** Sorts and filters the held node by its values again. Returns false if a new filter pass is needed. */
  release(): boolean {
    const node = this.held
    this.held = undefined
    return node === undefined || this.#source.row(node) < 0 || this.follow({ type: 'data', nodes: [node] })
  }

  /** After a fresh filter pass, shows the held node again. It sends no change. */
  keepHeld(): void {
    const { held, matches } = this
    if (held !== undefined && this.#source.row(held) >= 0 && matches && matches.slot(held) === undefined)
      matches.show(held, held)
  }

  #shown(parent: N | null): ShownBranch | 'all' | undefined {
    return this.matches ? this.matches.children(parent) : 'all'
  }

  #heldRow(parent: N | null): number {
    return this.held !== undefined && this.#source.parent(this.held) === parent ? this.#source.row(this.held) : -1
  }

  #comparator(parent: N | null): (a: number, b: number) => number {
    const source = this.#source
    return this.sorter?.comparator(childReader(source, orderedScan(source), parent)) ?? ((a, b) => a - b)
  }

  #changed(change: Change<N> & { type: 'data' }): boolean {
    const { matches, sorter } = this
    const nodes = change.nodes.filter((node) => this.#source.row(node) >= 0)
    if (matches && nodes.length > MOST_FOLLOWED) return false
    // Under a filter of several words, a row can match by its ancestors' text, so their descendants may change too.
    const ancestry = matches?.test.ancestry
    const branches = nodes.filter((node) => ancestry?.hasChanged(node))
    if (branches.length > (ancestry?.isLocal ? MOST_TOGGLED : 0)) return false
    if (sorter && (change.columns?.some((column) => sorter.uses(column)) ?? true)) this.#resort(nodes)
    if (matches) {
      let toggled = 0
      for (const node of nodes) {
        const wasHidden = matches.slot(node) === undefined
        if (!this.#refilter(matches, node)) return false
        if (wasHidden !== (matches.slot(node) === undefined) && ++toggled > MOST_TOGGLED) return false
      }
    }
    this.#emit({ ...change, nodes: matches ? nodes.filter((node) => matches.slot(node) !== undefined) : nodes })
    if (matches && branches.length > 0) this.#refilterBelow(matches, branches)
    return true
  }

  #refilterBelow(matches: Matches<N>, branches: readonly N[]): void {
    for (const node of branches) {
      const below = filterEntries(matches.test, matches.test.scan.rows(node), node)
      below.entry = node
      if (below.count > 0 || matches.slot(node) !== undefined) matches.show(node, below)
    }
    this.clearCache()
    this.keepHeld()
    this.#emit({ type: 'reset' })
    for (const node of branches) if (matches.slot(node) !== undefined) this.#hideIfEmpty(node)
  }

  #resort(nodes: readonly N[]): void {
    const byParent = new Map<N | null, number[]>()
    for (const node of nodes) {
      const parent = this.#source.parent(node)
      const row = this.#source.row(node)
      if (node === this.held || (this.#orders.get(parent)?.placeOf(row) ?? -1) < 0) continue
      if (!byParent.has(parent)) byParent.set(parent, [])
      byParent.get(parent)?.push(row)
    }
    for (const [parent, rows] of byParent) {
      const moved = this.#orders.get(parent)?.reposition(rows, this.#comparator(parent), this.#heldRow(parent))
      if (moved && this.#shown(parent)) this.#emit({ type: 'layout', parent })
    }
  }

  #refilter(matches: Matches<N>, node: N): boolean {
    matches.refreshEntries(node)
    if (matches.children(this.#source.parent(node)) === 'all') return true
    const slot = matches.slot(node)
    const matching = matches.test.matches(node)
    if (slot === undefined) {
      if (matching || node === this.held) this.#show(matches, node, node)
    } else if (node === this.held) return true
    else if (matches.test.keepDescendants && this.#source.rowCount(node) > 0)
      return matching !== slot instanceof ShownBranch
    else if (!matching && !(slot instanceof ShownBranch && slot.count > 0)) this.#hide(matches, node)
    return true
  }

  #show(matches: Matches<N>, hidden: N, slot: unknown): void {
    const top = matches.show(hidden, slot)
    this.#sendInsert(this.#source.parent(top), [this.#source.row(top)])
  }

  /** Hides a node, with those of its ancestors that showed only because of it. */
  #hide(matches: Matches<N>, shown: N): void {
    let node = shown
    let parent = this.#source.parent(node)
    while (parent !== null && parent !== this.held && this.count(parent) === 1 && !matches.test.matches(parent)) {
      this.#orders.delete(node)
      node = parent
      parent = this.#source.parent(node)
    }
    const row = this.row(node)
    const sourceRow = this.#source.row(node)
    this.#orders.delete(node)
    this.#orders.get(parent)?.remove((other) => other === sourceRow)
    matches.set(node, undefined)
    this.#emit({ type: 'remove', parent, row, nodes: [node] })
  }

  /** Emits an `insert` for source rows that now show. If they do not sort next to each other, a `layout` follows. */
  #sendInsert(parent: N | null, rows: number[]): void {
    const [first] = rows
    if (first === undefined) return
    const order = this.#orders.get(parent)
    if (!order && (rows.length === 1 || !this.sorter)) {
      this.#emit({ type: 'insert', parent, row: this.order(parent)?.placeOf(first) ?? first, count: rows.length })
    } else if (!order && this.count(parent) === rows.length) {
      this.#emit({ type: 'insert', parent, row: 0, count: rows.length })
    } else {
      const known = order ?? (this.order(parent) as RowOrder)
      if (!order) {
        const added = new Set(rows)
        known.remove((row) => added.has(row))
      }
      const compare = this.#comparator(parent)
      const row = known.placeFor(rows.sort(compare)[0] as number, compare, this.#heldRow(parent))
      known.insertAt(row, rows)
      this.#emit({ type: 'insert', parent, row, count: rows.length })
      if (rows.length > 1 && known.reposition(rows, compare, this.#heldRow(parent)))
        this.#emit({ type: 'layout', parent })
    }
  }

  #inserted(parent: N | null, row: number, count: number): void {
    const { matches } = this
    matches?.refreshEntries(parent)
    const shown = this.#shown(parent)
    let rows = Array.from({ length: count }, (_, offset) => row + offset)
    if (matches && shown !== 'all') {
      const added = filterEntries(matches.test, matches.test.scan.rows(parent).slice(row, row + count), parent)
      rows = rows.filter((other) => added.slots[other - row] !== undefined)
      if (shown) matches.splice(shown, row, 0, added)
      else if (rows.length === 0) return
      else {
        const branch = new ShownBranch(parent, this.#source.rowCount(parent) - count)
        matches.splice(branch, row, 0, added)
        this.#orders.delete(parent)
        if (matches.slot(parent) === undefined) return void this.#show(matches, parent as N, branch)
        matches.set(parent as N, branch)
      }
    }
    this.#orders.get(parent)?.shift(row, count)
    this.#sendInsert(parent, rows)
  }

  #removed(parent: N | null, row: number, nodes: readonly N[]): boolean {
    const { matches } = this
    matches?.refreshEntries(parent)
    const shown = this.#shown(parent)
    if (!shown) return true
    const end = row + nodes.length
    const order = this.#orders.get(parent)
    const isGone = (other: number): boolean => other >= row && other < end
    const rows = (order?.rows ?? nodes.map((_, offset) => row + offset)).filter(
      (other) => isGone(other) && (shown === 'all' || shown.slots[other] !== undefined),
    )
    // If the list has no order yet, no view has read its rows, so any position can be reported.
    const places =
      order?.remove(isGone) ?? rows.map((_, offset) => (shown === 'all' && !this.sorter ? row : 0) + offset)
    order?.shift(end, -nodes.length)
    if (shown !== 'all') matches?.splice(shown, row, nodes.length, undefined)
    if (this.#orders.size > 1 || !this.#orders.has(parent)) this.#forgetRemoved()
    const [first] = places
    if (first === undefined) return true
    if (places.at(-1) !== first + places.length - 1) return false
    this.#emit({ type: 'remove', parent, row: first, nodes: rows.map((other) => nodes[other - row] as N) })
    this.#hideIfEmpty(parent)
    return true
  }

  /** Drops the orders inside removed subtrees, which may have changed by the time that they come back. */
  #forgetRemoved(): void {
    for (const parent of this.#orders.keys())
      if (parent !== null && this.#source.row(parent) < 0) this.#orders.delete(parent)
  }

  #moved({ node, from, fromRow, to, toRow }: Change<N> & { type: 'move' }): boolean {
    const { matches } = this
    if (!matches && !this.sorter) {
      this.#emit({ type: 'move', node, from, fromRow, to, toRow })
      return true
    }
    let slot: Entry = node
    if (matches) {
      // If the filter looks at ancestors, a move can show or hide any row of the subtree. A move between groups cannot,
      // because groups never match.
      const dependsOnAncestors = matches.test.ancestry || matches.test.keepDescendants
      if (dependsOnAncestors && !(from instanceof GroupNode && to instanceof GroupNode)) return false
      slot = matches.takeMoved(from, fromRow, to, toRow)
    }
    const before = this.#orders.get(from)
    const [place = 0] = before?.remove((row) => row === fromRow) ?? []
    before?.shift(fromRow + 1, -1)
    const after = this.#orders.get(to)
    after?.shift(toRow, 1)
    if (slot === undefined) return true
    if (matches && matches.slot(to) === undefined) {
      this.#emit({ type: 'remove', parent: from, row: place, nodes: [node] })
      this.#show(matches, node, slot)
    } else {
      matches?.set(node, slot)
      after?.insertAt(after.placeFor(toRow, this.#comparator(to), this.#heldRow(to)), [toRow])
      this.#emit({ type: 'move', node, from, fromRow: place, to, toRow: this.row(node) })
    }
    this.#hideIfEmpty(from)
    return true
  }

  #hideIfEmpty(parent: N | null): void {
    const { matches } = this
    if (!matches || parent === null || parent === this.held) return
    if (this.count(parent) === 0 && this.#shown(parent) !== 'all' && !matches.test.matches(parent))
      this.#hide(matches, parent)
  }
}
