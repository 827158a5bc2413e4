import type { Change } from '../../contract/change.ts'
import type { Id } from '../../contract/roles.ts'
import type { Edit } from '../../history/edit.ts'
import type { History } from '../../history/history.ts'
import { withValue } from '../columns.ts'
import type { RemoteNode, RemoteRow } from '../rows/nodes.ts'
import { type Operation, rowsNamedBy, type Target } from '../rows/operation.ts'
import { gapIn } from '../rows/row-tree.ts'
import type { Store, StoreView } from '../store.ts'

/** A change that describes exactly what an operation did in one arrangement. The other arrangements emit `reset`. */
export interface ExactChange<T> {
  view: StoreView<T>
  change: Change<RemoteNode<T>>
}

/** Keeps what each arrangement shows equal to its confirmed rows, with the open operations replayed on top. */
export class EditLog<T> {
  readonly #store: Store<T>
  readonly #history: History
  /** The rows with new values. Listeners are notified of them when the current batch ends. */
  readonly #unannounced = new Set<RemoteRow<T>>()

  constructor(store: Store<T>, history: History) {
    this.#store = store
    this.#history = history
  }

  /** Adds one of the user's own operations, and shows its result. */
  add(operation: Operation<T>, exact?: ExactChange<T>): void {
    const store = this.#store
    store.operations.add(operation)
    for (const row of rowsNamedBy(operation)) store.registerRow(row)
    if (operation.type === 'set') {
      const [row] = operation.rows
      row.item = withValue(row.item, operation.field, operation.value)
      this.#unannounced.add(row)
      this.#history.defer(this.#notifyOfValues)
      return
    }
    if (operation.type === 'insert')
      for (const row of operation.rows) {
        row.isNew = true
        store.replayItem(row)
      }
    for (const { tree } of store.views()) tree.overlay(operation)
    // The exact change is emitted first, because a listener of another view could write and make it out of date.
    const changeFor = (view: StoreView<T>): Change<RemoteNode<T>> =>
      view === exact?.view ? exact.change : { type: 'reset' }
    store.notify(changeFor, exact?.view)
  }

  readonly #notifyOfValues = (): void => {
    const rows = [...this.#unannounced]
    this.#unannounced.clear()
    this.#store.notifyOfItems(rows)
  }

  /**
   * Applies accepted operations to the confirmed data. With `isInDoubt`, a page may have included them already, so the
   * rows are refreshed.
   */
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

  /** Stops replaying operations. If one is a `set`, the next `set` of the same cell inherits its `previous`. */
  drop(operations: readonly Operation<T>[]): void {
    const open = this.#store.operations
    for (const operation of operations) {
      if (operation.type === 'set') {
        const sets = open.setsOn(operation.rows[0]).filter(({ field }) => field === operation.field)
        const next = sets[sets.indexOf(operation) + 1]
        if (next) next.previous = operation.previous
      }
      open.delete(operation)
    }
    this.replay(operations)
  }

  /** Updates the shown rows after these operations were confirmed or dropped. */
  replay(changed: readonly Operation<T>[]): void {
    const store = this.#store
    const rows = [...new Set(changed.flatMap(({ type, rows }) => (type === 'set' || type === 'insert' ? rows : [])))]
    for (const row of rows) if (row.confirmed !== undefined) store.replayItem(row)
    if (changed.every(({ type }) => type === 'set')) return void store.notifyOfItems(rows)
    for (const { tree } of store.views()) tree.replay(store.operations)
    store.notify(() => ({ type: 'reset' }))
  }

  /**
   * Recomputes the target positions of operations that are about to be sent, from the rows that they were put after.
   */
  updatePositions(operations: readonly Operation<T>[]): void {
    const store = this.#store
    const placing = new Set(operations.filter((operation) => 'target' in operation && operation.target.after))
    const tree = store.views().find(({ isPlain }) => isPlain)?.tree
    if (!tree || placing.size === 0) return
    tree.replay(store.operations, (operation) => {
      if (!placing.has(operation) || !('target' in operation)) return
      const { target } = operation
      const list = tree.targetList(target)
      if (list && list.indexOf(target.after as RemoteRow<T>) >= 0) target.row = gapIn(list, target)
    })
  }
}

/**
 * Converts an operation to edits. `naming` says whether they name a column by its id or, for the source, by its field.
 */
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
