import type { Id } from '../../contract/roles.ts'
import type { Columns } from '../columns/columns.ts'
import { assertArray } from '../items/errors.ts'
import { changedFields, fieldOf } from '../items/fields.ts'
import type { Node } from '../nodes/node.ts'
import { keepLoadable } from '../nodes/unloaded.ts'
import { Draft } from '../syncing/draft.ts'
import type { EditLog } from '../syncing/edit-log.ts'
import { markLoaded, planInsertion, readRows } from '../syncing/insertion.ts'
import { gapAt, type Operation } from '../syncing/operations.ts'
import { write } from '../syncing/write.ts'
import type { NewItems } from './new-items.ts'

// New ids are checked against this many rows of each subtree whose removal is not confirmed yet.
const INDEXED_AT_ONCE = 10_000

/** Turns a model's writes, which refer to row numbers, into operations, which refer to nodes. */
export class LocalEdits<T> {
  readonly #log: EditLog<T>
  readonly #columns: Columns<T>
  readonly #newItems: NewItems<T>

  constructor(log: EditLog<T>, columns: Columns<T>, newItems: NewItems<T>) {
    this.#log = log
    this.#columns = columns
    this.#newItems = newItems
  }

  set(node: Node<T>, field: string, column: string, value: unknown): boolean {
    return write(this.#log, [{ type: 'set', nodes: [node], field, column, value, previous: fieldOf(node.own, field) }])
  }

  /**
   * Throws if an id is in use. If the id belongs to a row whose removal is not confirmed yet, that row's node is
   * reused.
   */
  insert(parent: Node<T>, row: number, items: readonly T[]): boolean {
    const log = this.#log
    const { tree } = log
    assertArray(items, 'The items to insert')
    const rows = readRows(tree, items)
    if (rows.top.length === 0) return false
    const gap = gapAt(new Draft(tree), parent, row)
    log.indexHiddenNodes(INDEXED_AT_ONCE)
    this.#newItems.assertNew(rows.ids)
    const top = rows.top.map((item) => this.#newItems.under(parent, item))
    const plan = planInsertion(new Draft(tree), { ...rows, top }, (id: Id) => tree.hidden.get(id))
    markLoaded(tree, plan)
    const sets = Array.from(plan.reused).flatMap(([node, item]) =>
      changedFields(node.own, item, [], tree.structureField).map((field): Operation<T> => {
        const [value, previous] = [fieldOf(item, field), fieldOf(node.own, field)]
        return { type: 'set', isSilent: true, nodes: [node], field, column: field, value, previous }
      }),
    )
    const freed: Operation<T> = { type: 'remove', isSilent: true, nodes: plan.tops.filter((node) => !node.taken) }
    keepLoadable(parent)
    return log.history.batch(() => {
      const isMade = write(log, [...sets, freed, ...plan.operations, { type: 'insert', nodes: plan.tops, ...gap }])
      this.#columns.followNewRows()
      return isMade
    })
  }

  /** None of `nodes` lies below another. */
  remove(nodes: readonly Node<T>[]): boolean {
    this.#newItems.noteIds(nodes.flatMap((node) => node.subtreeNodes().map(({ id }) => id)))
    return write(this.#log, [{ type: 'remove', nodes }])
  }

  /** None of `nodes` lies below another. `row` counts the parent's children before the move. */
  move(nodes: readonly Node<T>[], parent: Node<T>, row: number): boolean {
    const moving = new Set(nodes)
    if (parent.isUnder((above) => moving.has(above))) return false
    let end = row
    while (moving.has(parent.slots[end] as Node<T>)) end++
    if (nodes.every((node, index) => parent.slots[end - nodes.length + index] === node)) return true
    keepLoadable(parent)
    return write(this.#log, [{ type: 'move', nodes, ...gapAt(new Draft(this.#log.tree), parent, row, moving) }])
  }
}
