import type { Change } from '../../contract/change.ts'
import type { History } from '../../history/history.ts'
import type { Calculation } from '../calculated/calculation.ts'
import type { Columns } from '../columns/columns.ts'
import { isPlain } from '../items/fields.ts'
import { isInside } from '../items/paths.ts'
import type { Node } from '../nodes/node.ts'
import { adjustTotals } from './adjust-totals.ts'

/** Sends a tree's changes. The cells that change in one batch go out as one change, with the aggregates above them and the cells that are calculated from them. */
export class ChangeNotifier<T> {
  readonly #emit: (change: Change<Node<T>>) => void
  readonly #calculation: () => Calculation<T>
  readonly #history: History
  readonly columns: () => Columns<T>
  #nodes = new Set<Node<T>>()
  // The fields that changed in `#nodes`. `undefined` among them stands for all fields.
  #fields = new Set<string | undefined>()
  // The lowest branches whose aggregates changed.
  #branches = new Set<Node<T>>()

  constructor(
    send: (change: Change<Node<T>>) => void,
    history: History,
    columns: () => Columns<T>,
    calculation: () => Calculation<T>,
  ) {
    this.#emit = send
    this.#history = history
    this.columns = columns
    this.#calculation = calculation
  }

  readonly send = (change: Change<Node<T>>): void => {
    if (change.type !== 'data') this.#calculation().follow(change)
    this.#emit(change)
    if (change.type !== 'data') return
    // Views must be notified of a new id before the formulas that refer to it can move any row.
    this.#calculation().follow(change)
    this.#history.defer(this.flush)
  }

  /** Notes that a node's field changed (any field, if none is given), to be sent with the next `flush`. */
  note(node: Node<T>, field?: string): void {
    this.forgetTotals(node)
    this.#noteCell(node, field)
  }

  edited(node: Node<T>, field?: string): void {
    this.note(node, field)
    this.#history.defer(this.flush)
  }

  /** Like `edited`, for a node whose item was `before`. With the old values, totals need not be added up again. */
  replaced(node: Node<T>, before: T, fields: readonly (string | undefined)[]): void {
    // An instance may have changed in place, and a lazy row may have become a branch.
    if (!isPlain(before) || node.tree.settings().loadChildren) this.forgetTotals(node)
    else adjustTotals(this.#calculation().aggregates, this.columns().list, node, before)
    for (const field of fields) this.#noteCell(node, field)
    this.#history.defer(this.flush)
  }

  #noteCell(node: Node<T>, field: string | undefined): void {
    this.#nodes.add(node)
    this.#fields.add(field)
    this.#calculation().edited(node, field)
  }

  restructured(change: Change<Node<T>>, ...parents: Node<T>[]): void {
    for (const parent of parents) this.forgetTotals(parent)
    if (this.columns().hasAggregates) for (const parent of parents) this.#branches.add(parent)
    this.send(change)
    this.#history.defer(this.flush)
  }

  /** Announces that a node's load state, or whether it has more to load, has changed. */
  loadChanged(node: Node<T>): void {
    if (node === node.tree.root) this.send({ type: 'data', nodes: [] })
    else this.edited(node)
  }

  /** Sends a `reset`, and drops the noted changes, which it covers. */
  reset(): void {
    this.#forget()
    this.send({ type: 'reset' })
  }

  forgetTotals(node: Node<T>): void {
    if (!this.columns().hasAggregates) return
    const { totalsComputed } = node.tree
    // Stop at a node that was cleared since totals were last computed: its ancestors are clear too.
    for (let above: Node<T> | undefined = node; above && above.clearedAt !== totalsComputed; ) {
      above.totals = undefined
      above.clearedAt = totalsComputed
      above = above.taken ? undefined : above.parent
    }
  }

  readonly flush = (): void => {
    for (const change of this.#calculation().announce(this.#takeEdits())) this.#emit(change)
  }

  #takeEdits(): (Change<Node<T>> & { type: 'data' }) | undefined {
    if (this.#nodes.size === 0 && this.#branches.size === 0) return undefined
    const all = this.columns()
    const nodes = this.#nodes
    const branches = this.#branches
    const edited = this.#columnsReading(this.#fields, nodes)
    const aggregates = all.list.flatMap((column, index) =>
      column.definition.aggregate && (branches.size > 0 || !edited || edited.includes(index)) ? [index] : [],
    )
    this.#forget()
    if (aggregates.length > 0) {
      for (const branch of branches) nodes.add(branch)
      // A set's loop also visits what is added during it, so this climbs to the top.
      for (const node of nodes) if (node.attached && node.parent) nodes.add(node.parent)
    }
    const shown = Array.from(nodes).filter((node) => node.attached && node.parent)
    if (shown.length === 0) return undefined
    if (!edited) return { type: 'data', nodes: shown }
    return { type: 'data', nodes: shown, columns: Array.from(new Set(edited.concat(aggregates))) }
  }

  /** Lists the columns whose cells may change when these fields change. `undefined` means all columns. */
  #columnsReading(fields: ReadonlySet<string | undefined>, [node]: ReadonlySet<Node<T>>): number[] | undefined {
    if (!node) return []
    if (fields.has(undefined) || node.tree.settings().flags) return undefined
    return this.columns().list.flatMap(({ definition: { field, value, roles, format, editable } }, index) => {
      const readsItem = value || roles || typeof editable === 'function' || typeof format === 'function'
      const isInEdited = field?.includes('.') && Array.from(fields).some((outer) => isInside(field, outer as string))
      return readsItem || fields.has(field) || isInEdited ? [index] : []
    })
  }

  #forget(): void {
    this.#nodes = new Set()
    this.#fields = new Set()
    this.#branches = new Set()
  }
}
