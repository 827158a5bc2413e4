import type { Id } from '../../contract/roles.ts'
import type { FlatIndex } from '../flat/flat-index.ts'
import { IdTable } from '../flat/id-table.ts'
import { Node, type NodeTree, type Slot } from './node.ts'

type Links = FlatIndex<unknown>['links']

// An index costs about as much as this many walks over all the rows.
const WALKS_BEFORE_INDEX = 8
const STEPS_PER_ROW = 4

/** Finds a row by id: among the nodes, then by walking, and through an index once it is asked often. */
export class Finder<T> {
  /** How many times an input or a load has brought new rows. */
  arrivals = 0
  readonly #tree: NodeTree<T>
  // Where each row was when the index was made. Edits leave it usable, since a row gets a node before it moves.
  #links: Links | undefined
  #walks = 0
  // How far look-ups have had to search, as rows have shifted or gone since the index was made.
  #steps = 0
  // Together, at least the ids of all rows that have no node.
  #ids: IdTable | undefined
  #laterIds = new Set<Id>()

  constructor(tree: NodeTree<T>) {
    this.#tree = tree
  }

  /** To be called when rows arrive that have no nodes. */
  forget(): void {
    this.#links = undefined
    this.#walks = 0
    this.#steps = 0
  }

  /** Rows have come. `ids` are those among them that have no nodes, where that is known. */
  noteArrival(ids?: Iterable<Id>): void {
    this.arrivals++
    if (!ids) this.#ids = undefined
    else if (this.#ids) for (const id of ids) this.#laterIds.add(id)
  }

  /** False if no row has this id. Quick, also while rows keep arriving. */
  mayHave(id: Id): boolean {
    if (this.#tree.nodes.has(id)) return true
    if (!this.#ids) {
      this.#ids = this.#index().table
      this.#laterIds = new Set()
    }
    return this.#laterIds.has(id) || this.#ids.indexOf(id) >= 0
  }

  /** Whether a row has this id. Quick for many ids that are not there. */
  has(id: Id): boolean {
    return (this.#inputLinks() !== undefined || this.mayHave(id)) && this.find(id) !== undefined
  }

  find(id: Id): Node<T> | undefined {
    const node = this.#tree.nodes.get(id)
    if (node) return node
    const known = this.#links ?? this.#inputLinks()
    if (known ? this.#steps > STEPS_PER_ROW * known.parents.length : ++this.#walks > WALKS_BEFORE_INDEX) {
      this.#links = this.#index()
      this.#steps = 0
    }
    const links = this.#links ?? known
    return links ? this.#lookUp(id, links) : this.#walkTo(id)
  }

  /** Flat data comes with an index, unless rows are loaded besides. */
  #inputLinks(): Links | undefined {
    return this.#tree.settings().loadChildren ? undefined : this.#tree.flat?.links
  }

  #walkTo(id: Id): Node<T> | undefined {
    const tree = this.#tree
    const { idOf, children } = tree.shape
    // One loop with its place in local variables is twice as fast as a `Walk`.
    const lists: (readonly Slot<T>[])[] = []
    const rows: number[] = []
    for (let slots: readonly Slot<T>[] | undefined = tree.root.slots, row = 0; slots; row++) {
      if (row >= slots.length) {
        slots = lists.pop()
        row = rows.pop() as number
        continue
      }
      const slot: Slot<T> = slots[row] as Slot<T>
      const isNode = slot instanceof Node
      if ((isNode ? slot.id : idOf(slot as T)) === id)
        return [...rows, row].reduce((parent, at) => tree.child(parent, at), tree.root)
      const below: readonly Slot<T>[] | undefined = isNode ? slot.slots : children(slot as T)
      if (!below?.length) continue
      lists.push(slots)
      rows.push(row)
      slots = below
      row = -1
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
      this.#steps += Math.min(1, distance)
      if (matches(hint + distance)) return hint + distance
      if (distance <= hint && matches(hint - distance)) return hint - distance
    }
    return -1
  }
}
