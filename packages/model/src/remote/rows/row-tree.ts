import type { Id } from '../../contract/roles.ts'
import type { RowTotals } from '../row-source.ts'
import { RemoteGroup, type RemoteNode, type RemoteRow } from './nodes.ts'
import type { Operation, Target } from './operation.ts'
import { RowList } from './row-list.ts'

export type List<T> = RowList<RemoteNode<T>>

/** What one arrangement knows of a node. */
export interface Place<T> {
  list: List<T>
  hasChildren?: boolean
  totals?: RowTotals | null
}

/** The lists of one arrangement: the confirmed ones, with the open saves laid over them. */
export class RowTree<T> {
  readonly lists = new Map<RemoteNode<T> | null, List<T>>()
  /** The nodes that have a confirmed position. */
  readonly places = new Map<RemoteNode<T>, Place<T>>()
  readonly byId = new Map<Id, RemoteNode<T>>()
  /** The rows that must not vanish, with how many callers keep each. */
  readonly kept = new Map<RemoteNode<T>, number>()
  /** Kept rows that a newer page no longer has. Each still shows at the confirmed position that it had. */
  readonly lingering = new Map<RemoteNode<T>, Place<T> & { index: number }>()
  /** How many levels of groups there are. */
  readonly levels: number
  /** When a page last arrived, by `store.tick()`. */
  writtenAt = 0
  readonly #hasChildren: (item: T) => boolean | undefined
  /** The lists that open saves have put nodes in. A removed node maps to `undefined`. */
  readonly #shownIn = new Map<RemoteNode<T>, List<T> | undefined>()
  readonly #overlaid = new Set<List<T>>()
  /** Nodes that have child lists and may have left the tree. The next `replay` drops the lists of those that have. */
  readonly #maybeDetached = new Set<RemoteNode<T>>()

  constructor(levels: number, hasChildren: (item: T) => boolean | undefined) {
    this.levels = levels
    this.#hasChildren = hasChildren
    this.lists.set(null, new RowList<RemoteNode<T>>(null))
  }

  get root(): List<T> {
    return this.lists.get(null) as List<T>
  }

  get hasOverlay(): boolean {
    return this.#shownIn.size > 0
  }

  /** The list that a node shows in. */
  listOf(node: RemoteNode<T>): List<T> | undefined {
    return this.#shownIn.has(node) ? this.#shownIn.get(node) : this.places.get(node)?.list
  }

  isShown(node: RemoteNode<T> | null): boolean {
    let above: RemoteNode<T> | null | undefined = node
    while (above) above = this.listOf(above)?.owner
    return above === null
  }

  /** Whether `node` is `top` or below it, as they show or, with `isConfirmed`, as they are confirmed. */
  isWithin(node: RemoteNode<T> | null | undefined, top: RemoteNode<T> | null, isConfirmed = false): boolean {
    while (node && node !== top) node = (isConfirmed ? this.places.get(node)?.list : this.listOf(node))?.owner
    return node === top
  }

  isLive(list: List<T>): boolean {
    return this.lists.get(list.owner) === list
  }

  containsGroups({ owner }: List<T>): boolean {
    return owner === null ? this.levels > 0 : owner instanceof RemoteGroup && owner.path.length < this.levels
  }

  /** Whether a node has children according to its page or the `hasChildren` option, without loading them. */
  expectsChildren(node: RemoteNode<T>): boolean {
    if (node instanceof RemoteGroup) return true
    const said = (this.places.get(node) ?? this.lingering.get(node))?.hasChildren
    return said ?? (!node.isNew && Boolean(this.#hasChildren(node.item)))
  }

  /** Returns a node's list of children, creating it if needed. A group's list of rows starts with the group's count. */
  childrenOf(owner: RemoteNode<T> | null): List<T> {
    let list = this.lists.get(owner)
    if (list || !owner) return list as List<T>
    list = new RowList<RemoteNode<T>>(owner)
    this.lists.set(owner, list)
    list.isCounted = owner instanceof RemoteGroup && !this.containsGroups(list)
    list.hasMore = !list.isCounted && this.expectsChildren(owner)
    if (list.isCounted) list.confirmed.count = (owner as RemoteGroup).count
    return list
  }

  /** Finds a target's list in this arrangement. A row inserted in an ungrouped view has none in a grouped one. */
  targetList({ parent, group }: Target<T>): List<T> | undefined {
    const owner = parent ?? (this.levels > 0 ? this.byId.get(group as string) : null)
    if (owner === undefined || (owner && !this.places.has(owner) && !this.listOf(owner))) return undefined
    const list = this.childrenOf(owner)
    return this.containsGroups(list) ? undefined : list
  }

  place(node: RemoteNode<T>, place: Place<T>): void {
    this.places.set(node, place)
    this.byId.set(node.id, node)
    this.lingering.delete(node)
  }

  /**
   * Forgets a node that its confirmed list no longer has. The next `replay` drops its children, unless it has come
   * back.
   */
  unplace(node: RemoteNode<T>): void {
    this.places.delete(node)
    if (!this.lingering.has(node)) this.byId.delete(node.id)
    if (this.lists.has(node)) this.#maybeDetached.add(node)
  }

  /** Whether a node is kept, or is above one that is. */
  isKept(node: RemoteNode<T>): boolean {
    for (const kept of this.kept.keys()) if (this.isWithin(kept, node)) return true
    return false
  }

  /** Forgets all that is below a node. */
  dropChildren(owner: RemoteNode<T>): void {
    const owners = [owner]
    for (const each of owners) {
      const list = this.lists.get(each)
      this.lists.delete(each)
      for (const node of list?.confirmed.unload(0, Number.POSITIVE_INFINITY) ?? []) {
        this.unplace(node)
        if (!this.#shownIn.get(node)) owners.push(node)
      }
    }
  }

  /** Rebuilds the shown lists by applying these operations to the confirmed ones. It calls `visit` before each. */
  replay(operations: Iterable<Operation<T>>, visit?: (operation: Operation<T>) => void): void {
    for (const list of this.#overlaid) list.clearOverlay()
    for (const node of this.#shownIn.keys()) if (this.lists.has(node)) this.#maybeDetached.add(node)
    this.#overlaid.clear()
    this.#shownIn.clear()
    for (const [node, { list, index }] of [...this.lingering].sort((a, b) => b[1].index - a[1].index))
      if (this.isLive(list) && !this.isWithin(list.owner, node)) this.#show(list, Math.min(index, list.count), [node])
    for (const operation of operations) {
      visit?.(operation)
      this.overlay(operation)
    }
    for (const node of this.#maybeDetached) if (!this.places.has(node) && !this.listOf(node)) this.dropChildren(node)
    this.#maybeDetached.clear()
  }

  /** Applies one more operation to the shown lists. */
  overlay(operation: Operation<T>): void {
    if (operation.type === 'set') return
    if (operation.type === 'remove') return void this.#hide(operation.rows)
    const { type, target, isLocal } = operation
    const list = this.targetList(target)
    if (isLocal && (!list || this.levels === 0)) return
    // A page may have brought an inserted row already, or have turned a move into a cycle.
    const isNoOp = (row: RemoteRow<T>): boolean =>
      this.isWithin(target.parent, row) ||
      (type === 'insert' ? this.listOf(row) !== undefined : this.#shownIn.has(row) && !this.listOf(row))
    const rows = operation.rows.filter((row) => !isNoOp(row))
    if (!list) return void this.#hide(rows)
    const gap = gapIn(list, target)
    const lifted = rows.filter((row) => this.listOf(row) === list && list.indexOf(row) < gap).length
    this.#hide(rows)
    this.#show(list, gap - lifted, rows)
  }

  #show(list: List<T>, row: number, nodes: readonly RemoteNode<T>[]): void {
    list.show(row, nodes)
    this.#overlaid.add(list)
    for (const node of nodes) this.#shownIn.set(node, list)
  }

  #hide(nodes: readonly RemoteNode<T>[]): void {
    for (const node of nodes) {
      const list = this.listOf(node)
      this.#shownIn.set(node, undefined)
      if (!list) continue
      list.hide(list.indexOf(node))
      this.#overlaid.add(list)
    }
  }
}

/** The position that a target names in a list. */
export function gapIn<T>(list: Pick<List<T>, 'count' | 'indexOf'>, { after, row }: Target<T>): number {
  const index = after ? list.indexOf(after) : -1
  return index >= 0 ? index + 1 : Math.min(row, list.count)
}
