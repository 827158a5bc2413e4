import { Comparer } from './compare.ts'
import { duplicateError } from './errors.ts'
import { sameList } from './fields.ts'
import { hasUnloaded } from './loader.ts'
import type { LocalChanges } from './local-changes.ts'
import { matchRows } from './match.ts'
import { Node, type Slot } from './node.ts'
import { NONE, type Shape, Walk } from './shape.ts'
import type { Tree } from './tree.ts'

// Past this many changed rows, one `reset` costs listeners less than hearing of each.
const MANY = 2000

/** What one node's children are to become. */
export interface ListPlan<T> {
  parent: Node<T>
  /** The children in the input. */
  items: readonly T[]
  target: Slot<T>[]
  /** For each of `target`, the row that it has now, or -1. Absent when all keep their rows. */
  from: ArrayLike<number> | undefined
  /** Those of `items` that were loaded rather than given. */
  loaded?: readonly T[]
}

/** Compares an input with the tree, and plans the change. It makes nodes, but changes nothing that can be seen. */
export class Diff<T> {
  /** The nodes that get a new item, with the item as it came and with local edits in it. */
  readonly visits: { node: Node<T>; source: T; own: T }[] = []
  readonly lists: ListPlan<T>[] = []
  /** Nodes that leave their parents. */
  readonly leavers = new Set<Node<T>>()
  /** Nodes that come from elsewhere in the tree, with their new parents. */
  readonly claims = new Map<Node<T>, Node<T>>()
  hasArrivals = false
  readonly #tree: Tree<T>
  readonly #after: Shape<T>
  readonly #local: LocalChanges<T>
  readonly #comparer: Comparer<T>
  readonly #queue: { node: Node<T>; item: T }[] = []
  // Places in targets that hold a new or changed item without a node. A node that has moved may lie below it.
  readonly #unsearched: { plan: ListPlan<T>; index: number }[] = []
  // Whether such an item has the id of a node, or one of those below it.
  readonly #holdsNode = new Map<T, boolean>()
  // Nodes that keep their children though the input says nothing of them.
  readonly #unlisted = new Set<Node<T>>()
  #changes = 0

  constructor(tree: Tree<T>, after: Shape<T>, local: LocalChanges<T>) {
    this.#tree = tree
    this.#after = after
    this.#local = local
    this.#comparer = new Comparer(tree.shape, after, tree.childrenField)
  }

  /** If not, every row that changes has a node. */
  get isMany(): boolean {
    return this.#changes > MANY
  }

  /** Plans to give `top` these children; with `keepsLoaded`, besides those that it has loaded. */
  run(top: Node<T>, items: readonly T[], keepsLoaded: boolean): void {
    if (keepsLoaded) this.#compareLoadable(top, items, this.#tree.settings().loadChildren !== undefined)
    else this.#compare(top, items)
    while (this.#queue.length > 0 || this.#unsearched.length > 0) {
      for (let task = this.#queue.pop(); task; task = this.#queue.pop()) this.#visit(task.node, task.item)
      const mayHide = this.#local.hasPlaces || Array.from(this.leavers).some((node) => !this.claims.has(node))
      for (const { plan, index } of this.#unsearched.splice(0)) this.#resolve(plan, index, mayHide)
    }
    if (!this.#local.isEmpty) for (const plan of this.lists) this.#keepLocalRows(plan)
    for (const node of this.claims.keys()) if (!this.#isFree(node)) throw duplicateError(node.id)
    for (const plan of this.lists) this.#nameNeighbours(plan)
    if (this.#tree.flat) this.#unfoldRemoved()
  }

  /**
   * Makes the nodes below local rows that the input lacks, since it may have some of those elsewhere. Says whether
   * there were any to make, in which case the plan has to be made again.
   */
  unfoldLocalRows(): boolean {
    const { nodes } = this.#tree
    const count = nodes.size
    for (const node of this.#unlisted) if (this.#local.isPlaced(node)) this.#tree.unfold(node)
    return nodes.size > count
  }

  /** A node that local changes would leave cut off from the root, or in a cycle. */
  strandedNode(): Node<T> | undefined {
    for (const node of this.#local.standing) {
      if (node.taken) continue
      const seen = new Set<Node<T>>()
      let above: Node<T> | undefined = node
      for (; above?.parent && !seen.has(above); ) {
        seen.add(above)
        above = this.claims.get(above) ?? (this.leavers.has(above) || above.taken ? undefined : above.parent)
      }
      if (above !== this.#tree.root && node.attached) return node
    }
    return undefined
  }

  #visit(node: Node<T>, item: T): void {
    const tree = this.#tree
    if (!tree.flat && node.attached && node.item === item) {
      if (!this.#local.isEmpty) this.#local.agreed.add(node)
      return
    }
    this.visits.push({ node, source: item, own: this.#local.merge(node, item) })
    const isLazy = node.load !== undefined && hasUnloaded(tree, this.#after, item)
    this.#compareLoadable(node, this.#after.children(item) ?? NONE, isLazy)
  }

  #compareLoadable(node: Node<T>, items: readonly T[], isLazy: boolean): void {
    const { load } = node
    if (load && isLazy && items.length === 0) {
      this.#unlisted.add(node)
      return
    }
    if (!load || items.length === 0 || load.shown === undefined) {
      this.#compare(node, items, load && NONE)
      return
    }
    // The input took these children from `toData`, and knows nothing of the pages that came after.
    const { idOf } = this.#after
    const given = new Set(items.map((item) => idOf(item) ?? item))
    const loaded = load.items.slice(load.shown).filter((item) => !given.has(idOf(item) ?? item))
    this.#compare(node, items.concat(loaded), loaded)
  }

  #compare(parent: Node<T>, given: readonly T[], loaded?: readonly T[]): void {
    const local = this.#local
    if (!local.isEmpty) local.listed.add(parent)
    if (parent.slots === given && !loaded) return
    if (parent.slots.length === 0 && given.length === 0 && !loaded) return
    const items = local.hasPlaces ? given.filter((item) => !this.#staysLocal(parent, item)) : given
    const from = matchRows(parent.slots, items, this.#after.idOf)
    const plan: ListPlan<T> = { parent, items: given, target: items.slice(), from, loaded }
    this.lists.push(plan)
    const isNested = !this.#tree.flat
    for (let index = 0; index < items.length; index++) {
      const item = items[index] as T
      const row = from ? (from[index] as number) : index
      const slot = row < 0 ? undefined : parent.slots[row]
      if (slot === item && isNested) continue
      if (slot instanceof Node) this.#follow(plan, index, slot)
      else if (slot !== undefined && this.#comparer.same(slot, item)) continue
      else if (++this.#changes <= MANY && row >= 0) this.#follow(plan, index, this.#tree.child(parent, row))
      else this.#unsearched.push({ plan, index })
    }
    if (from) this.#noteLeavers(parent, from)
  }

  #staysLocal(parent: Node<T>, item: T): boolean {
    const node = this.#local.overrule(parent, item)
    if (node?.attached) this.#queue.push({ node, item })
    return node !== undefined
  }

  #follow(plan: ListPlan<T>, index: number, node: Node<T>): void {
    this.#queue.push({ node, item: plan.target[index] as T })
    plan.target[index] = node
    this.#local.confirm(node)
  }

  #noteLeavers(parent: Node<T>, from: Int32Array): void {
    const stays = new Uint8Array(parent.slots.length)
    for (let index = 0; index < from.length; index++) stays[from[index] as number] = 1
    for (let row = 0; row < stays.length; row++) {
      if (stays[row]) continue
      if (++this.#changes <= MANY || parent.slots[row] instanceof Node) this.leavers.add(this.#tree.child(parent, row))
    }
  }

  #resolve(plan: ListPlan<T>, index: number, mayHide: boolean): void {
    const tree = this.#tree
    const item = plan.target[index] as T
    const isArrival = plan.from?.[index] === -1
    this.hasArrivals ||= isArrival
    const id = mayHide || isArrival ? this.#after.idOf(item) : undefined
    const known = id === undefined ? undefined : tree.nodes.get(id)
    if (known) {
      if (this.claims.has(known)) throw duplicateError(known.id)
      this.claims.set(known, plan.parent)
      this.#follow(plan, index, known)
    } else if ((mayHide && this.#search(item)) || !this.isMany) {
      const isOpened = this.#holdsNode.get(item) === true
      const node = tree.create(item, isOpened ? NONE : this.#after.children(item))
      node.parent = plan.parent
      this.claims.set(node, plan.parent)
      if (isOpened) this.#follow(plan, index, node)
      else plan.target[index] = node
    }
  }

  /** Whether a row that has a node lies below this item. */
  #search(top: T): boolean {
    const known = this.#holdsNode.get(top)
    if (known !== undefined) return known
    const { idOf, children } = this.#after
    const below = children(top)
    if (!below?.length) return false
    for (const walk = new Walk([top]); walk.next(); ) {
      const item = walk.entry
      const id = idOf(item)
      if (id === undefined || !(this.#tree.nodes.has(id) || this.#local.hasPlaceFor(id))) {
        walk.enter(children(item))
        continue
      }
      for (let depth = walk.lists.length - 2; depth >= 0 && !this.#holdsNode.has(walk.at(depth)); depth--)
        this.#holdsNode.set(walk.at(depth), true)
    }
    return this.#holdsNode.has(top)
  }

  /** Puts rows that were inserted or moved here back into the target, each after the row that it follows now. */
  #keepLocalRows(plan: ListPlan<T>): void {
    const { parent, from } = plan
    if (!from) return
    const kept = new Set(Array.from(from))
    const after = new Map<number, number[]>()
    let anchor = -1
    for (const [row, slot] of parent.slots.entries()) {
      if (kept.has(row)) anchor = row
      else if (slot instanceof Node && !this.claims.has(slot) && this.#local.stays(slot)) {
        if (!after.get(anchor)?.push(row)) after.set(anchor, [row])
      }
    }
    if (after.size === 0) return
    const target: Slot<T>[] = []
    const rows: number[] = []
    const addFollowers = (anchorRow: number): void => {
      for (const row of after.get(anchorRow) ?? NONE) {
        const node = parent.slots[row] as Node<T>
        const twin = plan.items[target.length]
        if (twin !== undefined && this.#after.idOf(twin) === node.id) this.#local.confirm(node)
        if (!this.#local.standing.has(node)) this.#unlisted.add(node)
        this.leavers.delete(node)
        target.push(node)
        rows.push(row)
      }
    }
    addFollowers(-1)
    for (const [index, slot] of plan.target.entries()) {
      const row = from[index] as number
      target.push(slot)
      rows.push(row)
      if (row >= 0) addFollowers(row)
    }
    plan.target = target
    plan.from = rows
  }

  /** Whether the input has given up the node's old place. If not, it has the id twice. */
  #isFree(node: Node<T>): boolean {
    if (!node.attached || this.leavers.has(node) || this.#local.isPlaced(node)) return true
    for (let above = node.parent; above; above = above.parent) {
      if (this.#unlisted.has(above)) return true
      if (this.claims.has(above)) return false
      if (this.leavers.has(above)) return true
    }
    return false
  }

  /** Gives nodes to the rows that the changes are told by: those that are reordered, and those that new ones follow. */
  #nameNeighbours({ parent, target, from }: ListPlan<T>): void {
    if (!from || this.isMany) return
    const reordered = isReordered(from)
    if (reordered) this.#changes += target.length
    if (this.isMany) return
    for (let index = 0; index < target.length; index++) {
      const row = from[index] as number
      if (row < 0 || !(reordered || from[index + 1] === -1) || target[index] instanceof Node) continue
      const node = this.#tree.child(parent, row)
      const item = target[index] as T
      target[index] = node
      this.visits.push({ node, source: item, own: item })
      const items = this.#after.children(item) ?? NONE
      if (!sameList(node.slots, items)) this.lists.push({ parent: node, items, target: items.slice(), from: undefined })
    }
  }

  // Flat rows that are about to go must not be read through the new index meanwhile.
  #unfoldRemoved(): void {
    const queue = Array.from(this.leavers)
    for (const node of queue) {
      if (this.claims.has(node)) continue
      this.#changes += node.slots.length
      if (this.isMany) return
      for (let row = 0; row < node.slots.length; row++) queue.push(this.#tree.child(node, row))
    }
  }
}

export function isReordered(from: ArrayLike<number>): boolean {
  let last = -1
  for (let index = 0; index < from.length; index++) {
    const row = from[index] as number
    if (row >= 0 && row < last) return true
    if (row >= 0) last = row
  }
  return false
}
