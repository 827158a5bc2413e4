import type { Id } from '../contract/roles.ts'
import type { Edit } from '../history/edit.ts'
import { addHold, type Holds, type Journal } from './journal.ts'
import type { Node, Slot } from './node.ts'
import { FieldSwap } from './set-write.ts'
import { Walk } from './shape.ts'
import type { Run, Tree } from './tree.ts'
import { isGone, liesIn, type Overruled, parentIdOf, Write } from './write.ts'

/** Inserts nodes that are in no tree, or removes nodes that are. */
export class SpliceWrite<T> extends Write<T> {
  subjects: readonly Node<T>[]
  readonly insertedIds: readonly Id[]
  readonly #tree: Tree<T>
  // One at first; more if a refused save has since parted the nodes. In the order in which to put them in.
  #runs: Run<T>[]
  #isIn: boolean
  #edits: Edit[] = []
  #arrivalsSeen: number

  constructor(journal: Journal<T>, nodes: Node<T>[], parent: Node<T>, row: number) {
    super(journal)
    this.subjects = nodes
    this.insertedIds = nodes.map((node) => node.id)
    this.#tree = parent.tree
    this.#runs = [{ parent, row, nodes }]
    this.#isIn = !nodes[0]?.taken
    this.#arrivalsSeen = parent.tree.finder.arrivals
  }

  reliesOn(subjects: ReadonlySet<unknown>): boolean {
    return this.#runs.some(({ parent }) => liesIn(parent, subjects)) || this.subjects.some((node) => subjects.has(node))
  }

  isPossible(): boolean {
    if (this.#isIn) return this.subjects.some((node) => node.attached)
    return this.#runs.some(({ parent }) => parent.attached) && this.#canReturn()
  }

  edits(): Edit[] {
    return this.#edits
  }

  hold({ places }: Holds<T>, pending: boolean): void {
    for (const { parent, nodes } of this.#runs)
      for (const node of nodes) addHold(places, node, this, this.#isIn ? undefined : parent, pending)
  }

  isOverruled(by: Overruled<T>): boolean {
    return this.#runs.some(({ parent }) => isGone(parent, by)) || this.subjects.some((node) => by.places.has(node))
  }

  protected swap(): boolean {
    const done = this.#isIn ? this.#takeOut() : this.#putIn()
    if (done) this.#isIn = !this.#isIn
    return done
  }

  #takeOut(): boolean {
    const nodes = this.subjects.filter((node) => !node.taken)
    if (nodes.length === 0) return false
    this.subjects = nodes
    this.#edits = [{ type: 'remove', ids: nodes.map((node) => node.id) }]
    this.#arrivalsSeen = this.#tree.finder.arrivals
    this.#runs = this.#tree.take(nodes).reverse()
    return true
  }

  #putIn(): boolean {
    if (!this.#canReturn()) return false
    const tree = this.#tree
    this.#edits = this.#runs.map(({ parent, nodes, ...run }) => {
      const row = Math.min(run.row, parent.slots.length)
      const items = (tree.flat ? nodes.flatMap((node) => tree.unfold(node)) : nodes).map((node) => node.item)
      tree.put(parent, row, nodes)
      return { type: 'insert', parentId: parentIdOf(parent), row, items }
    })
    return true
  }

  /** Not if new data has brought in another row with one of their ids. */
  #canReturn(): boolean {
    const tree = this.#tree
    if (this.subjects.some((node) => !node.taken)) return false
    if (this.#arrivalsSeen === tree.finder.arrivals)
      return this.subjects.every((top) => top.family().every((node) => !tree.nodes.has(node.id)))
    for (const walk = new Walk<Slot<T>>(this.subjects); walk.next(); walk.enter(tree.below(walk.entry))) {
      const id = tree.idOf(walk.entry)
      if (id !== undefined && tree.finder.has(id)) return false
    }
    return true
  }
}

export class MoveWrite<T> extends Write<T> {
  /** What it last did. The first of several moves that make one gesture speaks for them all. */
  said: Edit[] = []
  readonly #node: Node<T>
  #parent: Node<T>
  #row: number
  // In flat data, the row's parent field.
  readonly #link: FieldSwap<T> | undefined

  /** `row` is the row that the node will have. */
  constructor(journal: Journal<T>, node: Node<T>, parent: Node<T>, row: number) {
    super(journal)
    this.#node = node
    this.#parent = parent
    this.#row = row
    const { flat } = node.tree
    if (flat && parent !== node.parent)
      this.#link = new FieldSwap(node, flat.parentField, parentIdOf(parent) ?? flat.topMark)
  }

  get subjects(): readonly unknown[] {
    return [this.#node]
  }

  reliesOn(subjects: ReadonlySet<unknown>): boolean {
    return liesIn(this.#node, subjects) || liesIn(this.#parent, subjects)
  }

  isPossible(): boolean {
    return this.#node.attached && this.#parent.attached && !this.#wouldLoop()
  }

  edits(): Edit[] {
    return this.said
  }

  hold({ places }: Holds<T>, pending: boolean): void {
    addHold(places, this.#node, this, this.#parent, pending)
  }

  isOverruled(by: Overruled<T>): boolean {
    return by.places.has(this.#node) || isGone(this.#node, by) || isGone(this.#parent, by)
  }

  protected swap(): boolean {
    const node = this.#node
    if (node.taken || this.#wouldLoop()) return false
    const { flat } = node.tree
    const from = node.parent as Node<T>
    const fromRow = from.rowOf(node)
    const to = this.#parent
    const toRow = Math.min(this.#row, to.slots.length - (to === from ? 1 : 0))
    const row = to === from && toRow > fromRow ? toRow + 1 : toRow
    this.said = [{ type: 'move', ids: [node.id], parentId: parentIdOf(to), row }]
    this.#parent = from
    this.#row = fromRow
    if (flat && to !== from) {
      // If steps have been dropped since, the remembered value may name some other parent.
      const link = this.#link ?? new FieldSwap(node, flat.parentField, flat.topMark)
      const named = node.tree.nodes.get(link.other as Id)
      const isRight = to.parent ? link.other === to.id : !named || named === node
      if (!isRight) link.replaceOther(parentIdOf(to) ?? flat.topMark)
      link.swap()
    }
    node.tree.move(node, to, toRow)
    return true
  }

  #wouldLoop(): boolean {
    return this.#parent.isUnder((above) => above === this.#node)
  }
}
