import type { Id } from '../contract/roles.ts'
import type { Edit } from '../history/edit.ts'
import type { Action } from '../history/history.ts'
import { ABSENT, fieldOf, sameValue, withField } from './fields.ts'
import { addHold, type Holds, type Journal } from './journal.ts'
import type { Node } from './node.ts'

/** What an input changed, for deciding which undo steps still make sense. */
export interface Overruled<T> {
  /** Nodes whose fields changed, with the objects that they had. */
  fields: ReadonlyMap<Node<T>, T>
  /** Nodes that it moved, removed or brought back. */
  places: ReadonlySet<Node<T>>
}

/**
 * An undoable write. It holds the state that the tree does not have, and swaps the two, so undo and redo are the same
 * and stay sound when other steps have been dropped. It names nodes rather than rows for the same reason.
 */
export abstract class Write<T> implements Action {
  readonly #journal: Journal<T>

  constructor(journal: Journal<T>) {
    this.#journal = journal
  }

  abstract get subjects(): readonly unknown[]
  abstract reliesOn(subjects: ReadonlySet<unknown>): boolean
  abstract isPossible(): boolean
  abstract edits(): Edit[]
  abstract hold(holds: Holds<T>, pending: boolean): void
  abstract isOverruled(by: Overruled<T>): boolean
  /** Says whether it did anything. */
  protected abstract swap(): boolean

  redo(): void {
    if (this.swap()) this.#journal.flipped(this)
  }

  undo(): void {
    this.redo()
  }

  onSave(state: 'pending' | 'saved' | 'refused'): void {
    this.#journal.saving(this, state)
  }
}

function isGone<T>(node: Node<T>, { places }: Overruled<T>): boolean {
  for (let above: Node<T> | undefined = node; above && !above.attached; above = above.parent)
    if (places.has(above)) return true
  return false
}

function liesIn<T>(node: Node<T> | undefined, subjects: ReadonlySet<unknown>): boolean {
  return node?.isUnder((above) => subjects.has(above)) ?? false
}

function parentIdOf<T>(parent: Node<T>): Id | null {
  return parent.tree.handle(parent)?.id ?? null
}

/** One field of one node, and the value that it does not have now. */
class FieldSwap<T> {
  readonly node: Node<T>
  readonly field: string
  other: unknown
  // While the node has the very object that the last swap left, the next can bring back the very object that it took.
  #left: T | undefined
  #taken: T | undefined

  constructor(node: Node<T>, field: string, value: unknown) {
    this.node = node
    this.field = field
    this.other = value
  }

  swap(): void {
    const { node, field } = this
    const current = node.own
    const next = current === this.#left ? (this.#taken as T) : withField(current, field, this.other)
    this.other = fieldOf(current, field)
    this.#taken = current
    this.#left = next
    node.tree.setOwn(node, next, field)
  }

  replaceOther(value: unknown): void {
    this.other = value
    this.#left = undefined
  }
}

export class SetWrite<T> extends Write<T> {
  readonly cell: FieldSwap<T>
  readonly #column: string
  #written: unknown

  constructor(journal: Journal<T>, node: Node<T>, field: string, column: string, value: unknown) {
    super(journal)
    this.cell = new FieldSwap(node, field, value)
    this.#column = column
  }

  // A node's id stands for its cells, and the node itself for its place.
  get subjects(): readonly unknown[] {
    return [this.cell.node.id]
  }

  reliesOn(subjects: ReadonlySet<unknown>): boolean {
    return subjects.has(this.cell.node.id) || liesIn(this.cell.node, subjects)
  }

  isPossible(): boolean {
    return this.cell.node.attached
  }

  edits(): Edit[] {
    const { node, other } = this.cell
    const value = this.#written === ABSENT ? undefined : this.#written
    return [{ type: 'set', id: node.id, column: this.#column, value, previous: other === ABSENT ? undefined : other }]
  }

  hold({ fields }: Holds<T>, pending: boolean): void {
    const { node, field, other } = this.cell
    const held = fields.get(node) ?? new Map()
    fields.set(node, held)
    addHold(held, field, this, other, pending)
  }

  isOverruled(by: Overruled<T>): boolean {
    const { node, field } = this.cell
    const before = by.fields.get(node)
    return isGone(node, by) || (before !== undefined && !sameValue(fieldOf(before, field), fieldOf(node.own, field)))
  }

  /** Whether this is the value that it last wrote. */
  wrote(value: unknown): boolean {
    return sameValue(this.#written, value)
  }

  protected swap(): boolean {
    this.#written = this.cell.other
    this.cell.swap()
    return true
  }
}

/** Inserts nodes that are in no tree, or removes nodes that are. */
export class SpliceWrite<T> extends Write<T> {
  readonly subjects: readonly Node<T>[]
  #parent: Node<T>
  #row: number
  #isIn: boolean
  #edit: Edit | undefined

  constructor(journal: Journal<T>, nodes: readonly Node<T>[], parent: Node<T>, row: number) {
    super(journal)
    this.subjects = nodes
    this.#parent = parent
    this.#row = row
    this.#isIn = !nodes[0]?.taken
  }

  get insertedIds(): Id[] {
    return this.subjects.map((node) => node.id)
  }

  reliesOn(subjects: ReadonlySet<unknown>): boolean {
    return liesIn(this.#parent, subjects) || this.subjects.some((node) => subjects.has(node))
  }

  isPossible(): boolean {
    return this.#isIn ? this.subjects.some((node) => node.attached) : this.#parent.attached && this.#canReturn()
  }

  edits(): Edit[] {
    return this.#edit ? [this.#edit] : []
  }

  hold({ places }: Holds<T>, pending: boolean): void {
    for (const node of this.subjects) addHold(places, node, this, this.#isIn ? undefined : this.#parent, pending)
  }

  isOverruled(by: Overruled<T>): boolean {
    return isGone(this.#parent, by) || this.subjects.some((node) => by.places.has(node))
  }

  protected swap(): boolean {
    const { tree } = this.#parent
    if (this.#isIn) {
      const nodes = this.subjects.filter((node) => !node.taken)
      const [first] = nodes
      if (!first) return false
      this.#parent = first.parent as Node<T>
      this.#row = this.#parent.rowOf(first)
      this.#edit = { type: 'remove', ids: nodes.map((node) => node.id) }
      for (const node of nodes) (node.parent as Node<T>).restructured = true
      tree.take(nodes)
    } else {
      if (!this.#canReturn()) return false
      const parent = this.#parent
      const row = Math.min(this.#row, parent.slots.length)
      const nodes = tree.flat ? this.subjects.flatMap((node) => tree.unfold(node)) : this.subjects
      this.#edit = { type: 'insert', parentId: parentIdOf(parent), row, items: nodes.map((node) => node.item) }
      parent.restructured = true
      tree.put(parent, row, this.subjects)
    }
    this.#isIn = !this.#isIn
    return true
  }

  #canReturn(): boolean {
    const { nodes } = this.#parent.tree
    return this.subjects.every((top) => top.taken && top.family().every((node) => !nodes.has(node.id)))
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
    from.restructured = true
    to.restructured = true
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
