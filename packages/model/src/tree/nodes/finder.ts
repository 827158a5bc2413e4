import type { Id } from '../../contract/roles.ts'
import { Node, type NodeTree, type Slot } from './node.ts'
import { PlaceIndex, type Places } from './place-index.ts'

// An index costs about as much as this many walks, each of which passes half the rows.
const WALKS_BEFORE_INDEX = 4
const STEPS_PER_ROW = 4

/** Finds a row by id: among the nodes, then by walking, and through an index once it is asked often. */
export class Finder<T> {
  /** How many times an input or a load has brought new rows. */
  arrivals = 0
  readonly #tree: NodeTree<T>
  // Where each row was when the index was made. Edits leave it usable, since a row gets a node before it moves.
  #places: Places | undefined
  #walks = 0
  // How far look-ups have had to search, as rows have shifted or gone since the index was made.
  #steps = 0
  // Between them, these two hold the id of every row that has no node, and perhaps others.
  #ids: Places | undefined
  readonly #laterIds = new Set<Id>()

  constructor(tree: NodeTree<T>) {
    this.#tree = tree
  }

  /** To be called when rows arrive that have no nodes. */
  forget(): void {
    this.#places = undefined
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
    if (!this.#ids && !this.#inputPlaces()) {
      this.#ids = this.#index()
      this.#laterIds.clear()
    }
    return this.#laterIds.has(id) || ((this.#inputPlaces() ?? this.#ids) as Places).somePosition(id, () => true)
  }

  /** Makes the index now, unless there is one. */
  prepare(): void {
    if (!(this.#places ?? this.#inputPlaces())) this.#index()
  }

  /** Makes the index if that is cheaper than walking to this many rows. */
  expect(lookUps: number): void {
    if (lookUps > WALKS_BEFORE_INDEX) this.prepare()
  }

  /** Like `find`, but quick for an id that no row has. */
  findIfPresent(id: Id): Node<T> | undefined {
    return this.mayHave(id) ? this.find(id) : undefined
  }

  find(id: Id): Node<T> | undefined {
    const node = this.#tree.nodes.get(id)
    if (node) return node
    let places = this.#places ?? this.#inputPlaces()
    if (places ? this.#steps > STEPS_PER_ROW * places.size : ++this.#walks > WALKS_BEFORE_INDEX) places = this.#index()
    if (!places) return this.#walkTo(id)
    // A look-up makes the node of the row that it finds, and those of the rows that it passes through.
    places.somePosition(id, (position) => this.#lookUp(id, position, places) !== undefined)
    return this.#tree.nodes.get(id)
  }

  /** Flat data comes with an index, unless rows are loaded besides. */
  #inputPlaces(): Places | undefined {
    return this.#tree.settings().loadChildren ? undefined : this.#tree.flat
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

  #index(): Places {
    this.#steps = 0
    this.#places = new PlaceIndex(this.#tree)
    return this.#places
  }

  #lookUp(id: Id, position: number, places: Places): Node<T> | undefined {
    const tree = this.#tree
    const path: [id: Id, row: number][] = []
    let node: Node<T> | undefined
    for (let at = position, step: Id | undefined = id; !node; ) {
      const place = places.placeAt(at)
      // A walk counts as a long search, so that a few of them lead to an index that has the lost places.
      if (!place) this.#steps += places.size
      if (step === undefined || !place) return this.#walkTo(id)
      const [parent, parentId, row] = place
      path.push([step, row])
      node = parent < 0 ? tree.root : tree.nodes.get(parentId as Id)
      at = parent
      step = parentId
    }
    for (const [step, hint] of path.reverse()) {
      const row = this.#rowNear(node.slots, step, hint)
      if (row < 0) return undefined
      node = tree.child(node, row)
    }
    return node
  }

  #rowNear(slots: readonly Slot<T>[], id: Id, hint: number): number {
    for (let offset = 0; offset <= Math.max(hint, slots.length - hint); offset = offset > 0 ? -offset : 1 - offset) {
      if (offset > 0) this.#steps++
      const slot = hint + offset < 0 ? undefined : slots[hint + offset]
      if (slot && !(slot instanceof Node) && this.#tree.shape.idOf(slot) === id) return hint + offset
    }
    return -1
  }
}
