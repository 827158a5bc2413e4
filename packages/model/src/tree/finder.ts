import type { Id } from '../contract/roles.ts'
import type { FlatIndex } from './flat-index.ts'
import { IdTable } from './id-table.ts'
import { Node, type Slot } from './node.ts'
import { Walk } from './shape.ts'
import type { Tree } from './tree.ts'

type Links = FlatIndex<unknown>['links']

// An index costs about as much as this many walks over all the rows.
const WALKS_BEFORE_INDEX = 8

/** Finds a row by id: among the nodes, then by walking, and through an index once it is asked often. */
export class Finder<T> {
  /** How many times an input or a load has brought new rows. */
  arrivals = 0
  readonly #tree: Tree<T>
  // Where each row was when the index was made. A row leaves its parent only as a node, so edits keep it true enough.
  #links: Links | undefined
  #walks = 0
  // Every id at some time since the last arrival.
  #ids: IdTable | undefined

  constructor(tree: Tree<T>) {
    this.#tree = tree
  }

  /** To be called when rows arrive that have no nodes. */
  forget(): void {
    this.#links = undefined
    this.#walks = 0
  }

  noteArrival(): void {
    this.arrivals++
    this.#ids = undefined
  }

  /** Whether a row with a node, or one that arrived, has this id. Quick for many ids that are not there. */
  has(id: Id): boolean {
    const { nodes, flat } = this.#tree
    if (flat || nodes.has(id)) return this.find(id) !== undefined
    this.#ids ??= this.#index().table
    return this.#ids.indexOf(id) >= 0 && this.find(id) !== undefined
  }

  find(id: Id): Node<T> | undefined {
    const tree = this.#tree
    const node = tree.nodes.get(id)
    if (node) return node
    if (tree.flat && !tree.settings().loadChildren) return this.#lookUp(id, tree.flat.links)
    if (!this.#links && ++this.#walks > WALKS_BEFORE_INDEX) this.#links = this.#index()
    return this.#links ? this.#lookUp(id, this.#links) : this.#walkTo(id)
  }

  #walkTo(id: Id): Node<T> | undefined {
    const tree = this.#tree
    for (const walk = new Walk(tree.root.slots); walk.next(); ) {
      const slot = walk.entry
      if (tree.idOf(slot) === id) return walk.rows.reduce((parent, row) => tree.child(parent, row), tree.root)
      walk.enter(tree.below(slot))
    }
    return undefined
  }

  #index(): Links {
    const tree = this.#tree
    const ids: (Id | undefined)[] = []
    const parents: number[] = []
    const ranks: number[] = []
    const branches = [{ slots: tree.root.slots, position: -1 }]
    for (const { slots, position } of branches) {
      for (let row = 0; row < slots.length; row++) {
        const slot = slots[row] as Slot<T>
        const below = tree.below(slot)
        if (below.length > 0) branches.push({ slots: below, position: ids.length })
        ids.push(tree.idOf(slot))
        parents.push(position)
        ranks.push(row)
      }
    }
    return { table: new IdTable(ids), parents: Int32Array.from(parents), ranks: Int32Array.from(ranks) }
  }

  #lookUp(id: Id, { table, parents, ranks }: Links): Node<T> | undefined {
    const tree = this.#tree
    const path: number[] = []
    let node: Node<T> | undefined
    for (let at = table.indexOf(id); !node && at >= 0 && at < parents.length; at = parents[at] as number) {
      const above = table.ids[at]
      if (above === undefined) return this.#walkTo(id)
      node = tree.nodes.get(above)
      if (!node) path.push(at)
    }
    if (path.length === 0) return undefined
    node ??= tree.root
    for (const at of path.reverse()) {
      const row = this.#rowNear(node.slots, table.ids[at] as Id, ranks[at] as number)
      if (row < 0) return undefined
      node = tree.child(node, row)
    }
    return node
  }

  #rowNear(slots: readonly Slot<T>[], id: Id, hint: number): number {
    const matches = (row: number): boolean => {
      const slot = slots[row]
      return slot !== undefined && !(slot instanceof Node) && this.#tree.shape.idOf(slot) === id
    }
    for (let distance = 0; distance <= hint || hint + distance < slots.length; distance++) {
      if (matches(hint + distance)) return hint + distance
      if (distance <= hint && matches(hint - distance)) return hint - distance
    }
    return -1
  }
}
