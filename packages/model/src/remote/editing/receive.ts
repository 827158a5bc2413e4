import type { Id } from '../../contract/roles.ts'
import type { Edit } from '../../history/edit.ts'
import type { History } from '../../history/history.ts'
import { checkEdits, editError } from '../../tree/syncing/check-edits.ts'
import { withValue } from '../columns.ts'
import { RemoteRow } from '../rows/nodes.ts'
import { type Operation, parentOf } from '../rows/operation.ts'
import type { Store } from '../store.ts'
import type { EditLog } from './edit-log.ts'
import { RemoteAction } from './remote-action.ts'

/** Applies other people's edits to the confirmed data, and drops the undo steps that conflict with them. */
export class Receiver<T> {
  readonly #store: Store<T>
  readonly #log: EditLog<T>
  readonly #history: History
  readonly #sent: () => readonly Operation<T>[]

  /** `sent` returns the operations being saved now. They may come back as received edits before the save resolves. */
  constructor(store: Store<T>, log: EditLog<T>, history: History, sent: () => readonly Operation<T>[]) {
    this.#store = store
    this.#log = log
    this.#history = history
    this.#sent = sent
    store.onNewValue = (row, field, value) => this.#followValue(row, field, value)
  }

  receive(edits: readonly Edit<T>[]): void {
    const store = this.#store
    checkEdits(edits)
    for (const [index, edit] of edits.entries()) this.#check(edit, index)
    const operations = edits.map((edit) => {
      const operation = this.#toOperation(edit)
      if (operation.type !== 'set') this.#followStructure(operation)
      for (const view of store.views()) view.confirm(operation, 'received')
      return operation
    })
    this.#log.replay(operations)
  }

  #check(edit: Edit<T>, index: number): void {
    const { columns, settings, idOf } = this.#store
    if (edit.type === 'insert' && edit.items.some((item) => idOf(item) === undefined))
      throw editError(edit, index, 'each of its items needs an id.')
    if (edit.type !== 'set') return
    const definition = columns.byId(edit.column)?.definition
    const field = definition?.field ?? edit.column
    if (definition?.value) throw editError(edit, index, `the column "${edit.column}" is computed.`)
    if (field === (settings.id ?? 'id')) throw editError(edit, index, 'it sets the id. Use changeId for that.')
    if (field.split('.').includes('__proto__')) throw editError(edit, index, `"${field}" is no field.`)
  }

  /** Converts an edit to an operation. It also updates the rows' confirmed items. */
  #toOperation(edit: Edit<T>): Operation<T> {
    const store = this.#store
    // A row that is not loaded gets a node too, as a page with it may be on its way.
    const rowOf = (id: Id): RemoteRow<T> => store.registerRow(store.rowOf(id) ?? new RemoteRow(id, undefined as T))
    if (edit.type === 'remove') return { type: 'remove', rows: [...new Set(edit.ids)].map(rowOf) }
    if (edit.type === 'set') {
      const { column, value } = edit
      const field = store.columns.byId(column)?.definition.field ?? column
      const row = rowOf(edit.id)
      if (row.confirmed !== undefined) store.confirmItem(row, withValue(row.confirmed, field, value))
      return { type: 'set', rows: [row], column, field, value, previous: undefined }
    }
    const target = { parent: edit.parentId === null ? null : rowOf(edit.parentId), row: edit.row }
    if (edit.type === 'move') return { type: 'move', rows: [...new Set(edit.ids)].map(rowOf), target }
    const rows = edit.items.map((item) => {
      const row = rowOf(store.idOf(item) as Id)
      store.confirmItem(row, item)
      return row
    })
    return { type: 'insert', rows: [...new Set(rows)], target }
  }

  #followValue(row: RemoteRow<T>, field: string, value: unknown): void {
    const store = this.#store
    const sent = store.operations.setsOn(row).filter((set) => set.field === field && set.isSent)
    for (const set of sent) set.isCovered = true
    if (sent.some((set) => store.isSameValue(field, set.value, value))) return
    this.#dropSteps(
      ({ operation }) => operation.type === 'set' && operation.rows[0] === row && operation.field === field,
    )
  }

  #followStructure(received: Operation<T>): void {
    const rows = new Set(received.rows)
    const parent = parentOf(received)
    // Only an edit of the same type covers one of ours: somebody else's move does not stand for our removal.
    const sameKind = this.#sent().filter(({ type }) => type === received.type)
    const covered = sameKind.filter((operation) => operation.rows.every((row) => rows.has(row)))
    for (const operation of covered) operation.isCovered = true
    // Our own insert may come back with real ids that we do not know yet, so any insert may be its echo.
    const mayBeEcho =
      received.type === 'insert' ? sameKind.length > 0 : covered.some((each) => parentOf(each) === parent)
    if (mayBeEcho) return
    this.#dropSteps((action) => {
      const { operation } = action
      if (operation.type === 'insert' && parent && operation.rows.includes(parent)) return true
      return (received.type === 'remove' || operation.type !== 'set') && action.names(rows)
    })
  }

  #dropSteps(test: (action: RemoteAction<T>) => boolean): void {
    this.#history.clear((action) => action instanceof RemoteAction && test(action))
  }
}
