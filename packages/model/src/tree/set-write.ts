import type { Edit } from '../history/edit.ts'
import { ABSENT, fieldOf, sameValue, withField } from './fields.ts'
import { addHold, type Holds, type Journal } from './journal.ts'
import type { Node } from './node.ts'
import { isGone, liesIn, type Overruled, Write } from './write.ts'

/** One field of one node, and the value that it does not have now. */
export class FieldSwap<T> {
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
