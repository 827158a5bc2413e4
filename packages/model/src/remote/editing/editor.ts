import { History } from '../../history/history.ts'
import type { RemoteNode, RemoteRow } from '../rows/nodes.ts'
import { RemoteGroup } from '../rows/nodes.ts'
import { type Operation, rowsNamedBy, type Target } from '../rows/operation.ts'
import type { List, RowTree } from '../rows/row-tree.ts'
import type { Store, StoreView } from '../store.ts'
import { EditLog, type ExactChange } from './edit-log.ts'
import { Receiver } from './receive.ts'
import { again, RemoteAction } from './remote-action.ts'
import { Saves } from './saves.ts'

type Inverse<T> = (() => Operation<T>[]) | undefined

/** The arrangement in which a write is made. */
export interface WriteView<T> extends StoreView<T> {
  /** Whether a filter may hide some of a row's children. */
  readonly hidesChildren: boolean
}

/** Makes operations into steps of the history, which all arrangements share. */
export class Editor<T> {
  readonly history = new History()
  readonly receiver: Receiver<T>
  readonly #store: Store<T>
  readonly #log: EditLog<T>
  /** How to undo each operation that has been made, for when a refused one is tried again. */
  readonly #inverses = new WeakMap<readonly RemoteRow<T>[], Inverse<T>>()

  constructor(store: Store<T>) {
    this.#store = store
    this.#log = new EditLog(store)
    const saves = new Saves(store, this.#log, this.history, (operation) =>
      this.#record(operation, this.#inverses.get(operation.rows)),
    )
    this.receiver = new Receiver(store, this.#log, this.history, () => saves.sent)
  }

  write(view: WriteView<T>, operation: Operation<T>, change?: ExactChange<T>['change']): true {
    const operations = inverseOf(view, operation)
    const inverse = operations && ((): Operation<T>[] => operations.map(again))
    for (const row of operations?.flatMap(rowsNamedBy) ?? []) this.#store.name(row)
    this.#inverses.set(operation.rows, inverse)
    return this.#record(operation, inverse, change && { view, change })
  }

  #record(operation: Operation<T>, inverse: Inverse<T>, exact?: ExactChange<T>): true {
    const { history } = this
    const action = new RemoteAction(this.#log, (task) => history.defer(task), operation, inverse)
    history.batch(() => {
      history.record(action)
      action.start(exact)
    })
    return true
  }
}

/** The place before a row of a list. */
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

function inverseOf<T>(view: WriteView<T>, operation: Operation<T>): Operation<T>[] | undefined {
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
  const { isLocal } = operation as { isLocal?: boolean }
  const back = places.map(
    ({ row, target }): Operation<T> => ({ type: type === 'move' ? 'move' : 'insert', rows: [row], target, isLocal }),
  )
  const below = type === 'remove' ? insertsBelow(view, rows) : []
  return below && [...back, ...below]
}

/** The inserts that bring back all that is below these rows, or `undefined` if some of it is not loaded. */
function insertsBelow<T>(
  { tree, hidesChildren }: WriteView<T>,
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
