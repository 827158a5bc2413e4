import { History } from '../../history/history.ts'
import type { RemoteNode, RemoteRow } from '../rows/nodes.ts'
import { RemoteGroup } from '../rows/nodes.ts'
import { type Operation, rowsNamedBy, type Target } from '../rows/operation.ts'
import type { List, RowTree } from '../rows/row-tree.ts'
import type { Store, StoreView } from '../store.ts'
import { EditLog, type ExactChange } from './edit-log.ts'
import { Receiver } from './receive.ts'
import { RemoteAction, repeatOperation } from './remote-action.ts'
import { Saves } from './saves.ts'

/** Records operations as steps of the history that all arrangements share. */
export class Editor<T> {
  readonly history = new History()
  readonly receiver: Receiver<T>
  readonly #store: Store<T>
  readonly #log: EditLog<T>

  constructor(store: Store<T>) {
    this.#store = store
    this.#log = new EditLog(store, this.history)
    const saves = new Saves(store, this.#log, this.history, (operation) => this.#writeAgain(operation))
    this.receiver = new Receiver(store, this.#log, this.history, () => saves.sent)
  }

  /** Makes an operation as one undo step. Without a `view`, only a `set` can be undone. */
  write(view: StoreView<T> | undefined, operation: Operation<T>, change?: ExactChange<T>['change']): true {
    const { history } = this
    const inverse = view && inverseOf(view, operation)
    for (const row of inverse?.flatMap(rowsNamedBy) ?? []) this.#store.registerRow(row)
    const action = new RemoteAction(this.#log, operation, inverse && (() => inverse.map(repeatOperation)))
    history.batch(() => {
      history.record(action)
      action.start(view && change && { view, change })
    })
    return true
  }

  /** Tries a refused operation again. How to undo it is worked out from where its rows are now. */
  #writeAgain(operation: Operation<T>): true {
    const { type, rows } = operation
    const views = this.#store.views().filter(({ tree }) => type === 'insert' || rows.every((row) => tree.isShown(row)))
    return this.write(views.find(({ isInUse }) => isInUse) ?? views[0], operation)
  }
}

/** Returns the `Target` for inserting before a row of a list. */
export function targetAt<T>(view: StoreView<T>, list: List<T>, row: number): Target<T> {
  const { owner } = list
  const isGroup = owner instanceof RemoteGroup
  const after = list.at(row - 1) as RemoteRow<T> | undefined
  return {
    parent: isGroup ? null : owner,
    group: isGroup ? owner.id : undefined,
    after,
    row,
    isArranged: !view.isPlain,
  }
}

function inverseOf<T>(view: StoreView<T>, operation: Operation<T>): Operation<T>[] | undefined {
  const { tree } = view
  const { type, rows } = operation
  if (type === 'set') return undefined
  if (type === 'insert') return [{ type: 'remove', rows }]
  const places = rows.map((row) => {
    const list = tree.listOf(row) as List<T>
    return { row, target: targetAt(view, list, list.indexOf(row)) }
  })
  // Each row goes back after the one that it followed, so those in front go first.
  places.sort((a, b) => a.target.row - b.target.row)
  if (operation.type === 'move') {
    const { isLocal } = operation
    return places.map(({ row, target }) => ({ type: 'move', rows: [row], target, isLocal }))
  }
  // Neighbours come back in one insert.
  const back: { type: 'insert'; rows: RemoteRow<T>[]; target: Target<T> }[] = []
  for (const { row, target } of places) {
    const last = back.at(-1)
    if (last && last.rows.at(-1) === target.after) last.rows.push(row)
    else back.push({ type: 'insert', rows: [row], target })
  }
  const below = insertsBelow(view, rows)
  return below && [...back, ...below]
}

/** Returns the inserts that restore all descendants of these rows, or `undefined` if some are not loaded. */
function insertsBelow<T>(
  { tree, hidesChildren }: StoreView<T>,
  tops: readonly RemoteRow<T>[],
): Operation<T>[] | undefined {
  const inserts: Operation<T>[] = []
  const parents = [...tops]
  for (const parent of parents) {
    const rows = loadedChildren(tree, parent) as RemoteRow<T>[] | undefined
    if (!rows || hidesChildren) return undefined
    if (rows.length > 0) inserts.push({ type: 'insert', rows, target: { parent, row: 0 } })
    for (const row of rows) parents.push(row)
  }
  return inserts
}

/** All of a node's children, or `undefined` if some are not loaded. */
export function loadedChildren<T>(tree: RowTree<T>, node: RemoteNode<T>): RemoteNode<T>[] | undefined {
  const list = tree.lists.get(node)
  if (!list) return tree.expectsChildren(node) ? undefined : []
  if (list.hasMore || list.confirmed.loaded < list.confirmed.count) return undefined
  return Array.from({ length: list.count }, (_, row) => list.at(row) as RemoteNode<T>)
}
