import type { Change } from '../../contract/change.ts'
import type { Id } from '../../contract/roles.ts'
import type { Edit } from '../../history/edit.ts'
import { withValue } from '../columns.ts'
import type { RemoteNode, RemoteRow } from '../rows/nodes.ts'
import { followMerges, type Operation, rowsNamedBy, type Target } from '../rows/operation.ts'
import { gapIn } from '../rows/row-tree.ts'
import type { Store, StoreView } from '../store.ts'

/** A change that says exactly what an operation did in one arrangement. The others hear `reset`. */
export interface ExactChange<T> {
  view: StoreView<T>
  change: Change<RemoteNode<T>>
}

/** Keeps what each arrangement shows equal to its confirmed rows, with the open operations replayed on top. */
export class EditLog<T> {
  readonly #store: Store<T>

  constructor(store: Store<T>) {
    this.#store = store
  }

  /** Shows an operation of this user's. The returned function tells the listeners. */
  add(operation: Operation<T>, exact?: ExactChange<T>): () => void {
    const store = this.#store
    followMerges(operation)
    store.operations.add(operation)
    for (const row of rowsNamedBy(operation)) store.name(row)
    if (operation.type === 'set') {
      const [row] = operation.rows
      row.item = withValue(row.item, operation.field, operation.value)
      return () => store.tellItems([row])
    }
    if (operation.type === 'insert')
      for (const row of operation.rows) {
        row.isNew = true
        store.replayItem(row)
      }
    for (const { tree } of store.views()) tree.overlay(operation)
    return () => store.tell((view) => (view === exact?.view ? exact.change : { type: 'reset' }))
  }

  /** Joins operations to the confirmed data. With `isInDoubt`, pages may have had them already. */
  accept(operations: readonly Operation<T>[], isInDoubt: boolean): void {
    const store = this.#store
    for (const operation of operations) {
      store.operations.delete(operation)
      if (operation.isCovered) continue
      if (operation.type === 'set') {
        const [row] = operation.rows
        row.confirmed = withValue(row.confirmed, operation.field, operation.value)
      }
      for (const view of store.views()) view.confirm(operation, 'own')
    }
    if (isInDoubt) for (const view of store.views()) view.refreshSoon()
    this.replay(operations)
  }

  /** Stops replaying operations. A later `set` of the same cell takes over the `previous` of one that goes. */
  drop(operations: readonly Operation<T>[]): void {
    const open = [...this.#store.operations]
    for (const operation of operations) {
      this.#store.operations.delete(operation)
      if (operation.type !== 'set') continue
      const next = open
        .slice(open.indexOf(operation) + 1)
        .find((other) => other.type === 'set' && other.rows[0] === operation.rows[0] && other.field === operation.field)
      if (next?.type === 'set') next.previous = operation.previous
    }
    this.replay(operations)
  }

  /** Shows the result of a change to the confirmed data, or to the open operations, that concerned these. */
  replay(changed: readonly Operation<T>[]): void {
    const store = this.#store
    const rows = [...new Set(changed.flatMap(({ type, rows }) => (type === 'set' || type === 'insert' ? rows : [])))]
    for (const row of rows) if (row.confirmed !== undefined) store.replayItem(row)
    if (changed.every(({ type }) => type === 'set')) return void store.tellItems(rows)
    for (const { tree } of store.views()) tree.replay(store.operations)
    store.tell(() => ({ type: 'reset' }))
  }

  /** Works out anew the positions of the first open operations, from the rows that they were put after. */
  updatePositions(operations: readonly Operation<T>[]): void {
    const store = this.#store
    const placing = operations.filter((operation) => 'target' in operation && operation.target.after)
    const tree = placing[0] && store.views().find(({ isPlain }) => isPlain)?.tree
    if (!tree) return
    tree.replay(store.operations, (operation) => {
      const list = placing.includes(operation) && 'target' in operation && tree.targetList(operation.target)
      if (list && list.indexOf(operation.target.after as RemoteRow<T>) >= 0)
        operation.target.row = gapIn(list, operation.target)
    })
  }
}

/** An operation as an `Edit`, in which a column goes by its id, or for the source by its field. */
export function toEdits<T>(operation: Operation<T>, naming: 'column' | 'field'): Edit<T>[] {
  const ids = operation.rows.map(({ id }) => id)
  if (operation.type === 'remove') return [{ type: 'remove', ids }]
  if (operation.type === 'set') {
    const { value, previous } = operation
    return [{ type: 'set', id: ids[0] as Id, column: operation[naming], value, previous }]
  }
  const place = placeOf(operation.target)
  if (operation.type === 'insert') return [{ type: 'insert', ...place, items: [...(operation.items ?? [])] }]
  return operation.isLocal ? [] : [{ type: 'move', ids, ...place }]
}

function placeOf<T>({ parent, row, isArranged }: Target<T>): { parentId: Id | null; row: number } {
  return { parentId: parent?.id ?? null, row: isArranged ? LAST_ROW : row }
}

/** A position past the end means the end. This one fits any database's integer. */
const LAST_ROW = 2 ** 31 - 1
