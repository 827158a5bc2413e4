import { Listeners } from '../base/listeners.ts'
import type { History } from '../history/history.ts'
import type { Arrangement } from './arrangement.ts'
import { type Change, condense } from './change.ts'
import type { ColumnValuesPage, ColumnValuesRequest } from './column-filter.ts'
import { GroupNode } from './groups.ts'
import { visitChildren } from './ranges.ts'
import type { Flags, Id, Role, Roles } from './roles.ts'
import { copyCells, insertCells, type RowCopy } from './row-copy.ts'
import { rowHints } from './row-hints.ts'
import { ARRANGE, COLUMN_VALUES, FETCH_RANGE, FETCH_ROW, LOADED_RANGES } from './symbols.ts'
import { descendants } from './walk.ts'

/**
 * `true` if the write was made, or `false` if it was refused and nothing changed. Slow storage returns a promise, which
 * may reject with the cause.
 */
export type WriteResult = boolean | Promise<boolean>

/** Whether a node's children are on their way, or why they did not come. */
export type LoadState = 'idle' | 'loading' | Error

/** The structural writes, by the names of their methods. */
export type Operation = 'insertRows' | 'removeRows' | 'moveRows' | 'insertColumns' | 'removeColumns' | 'setHeaderData'

const READ_ONLY: Flags = Object.freeze({
  enabled: true,
  selectable: true,
  editable: false,
  checkable: true,
  draggable: false,
  droppable: false,
})

/**
 * A tree of nodes with columns and roles. A node is any handle that stays `===` to itself through inserts, moves and
 * sorting; `null` is the invisible root. A removed node or a position out of range gives `undefined`, 0 or `false`.
 */
export abstract class ItemModel<N> {
  /** Nested headers: its i-th node in pre-order heads column i + 1. */
  declare columnTree?: ItemModel<unknown>
  /** Undo and redo, where the model offers them. */
  declare history?: History

  // This is typed without N, so that any model is assignable to `ItemModel<unknown>`.
  readonly #listeners = new Listeners<never>(condense)
  #countedIds = new WeakMap<object, number>()
  #nextId = 0
  #revision = 0

  /** @internal Counts changes, so that a reader can tell whether it missed any. */
  static revisionOf(model: ItemModel<unknown>): number {
    return model.#revision
  }

  /** The number of loaded children. With `[FETCH_RANGE]`, those that are only counted are included. */
  abstract rowCount(parent: N | null): number
  /** The child at this row. With `[FETCH_RANGE]`, `undefined` until that row is loaded. */
  abstract child(parent: N | null, row: number): N | undefined
  /** `null` for a top row. */
  abstract parent(node: N): N | null
  /** One role of one cell, or `undefined` where the model has nothing to say. */
  abstract data<R extends Role>(node: N, column: number, role: R): Roles[R] | undefined

  /** For a model that stores which branches are open: their ids. A view starts from these. */
  openBranches?(): Id[]
  /** For a model that stores which branches are open: a view calls this when one opens or closes. */
  setOpen?(node: N, open: boolean): void

  /**
   * For a model that sorts, filters and groups by itself: the model that shows this arrangement. A view calls it while
   * rendering and never disposes of the result, which must have no side effect until it is subscribed to or fetched
   * from, and must release what it holds when its last listener leaves.
   */
  [ARRANGE]?(arrangement: Arrangement): ItemModel<N>

  /**
   * For a model that `[ARRANGE]` gave: the values of the column with this id, for its filter's list. They are those of
   * the rows that pass the model's arrangement, leaving out the filters on that column itself.
   */
  [COLUMN_VALUES]?(column: string, request: ColumnValuesRequest): Promise<ColumnValuesPage>

  /**
   * For a model that counts rows before it loads them: loads the children from `start` up to `end`, or rejects with
   * the cause. They stay loaded until `signal` aborts, and may be evicted after that. The model sends `layout` for the
   * parent whenever rows arrive or are evicted, and nothing for a failure.
   */
  [FETCH_RANGE]?(parent: N | null, start: number, end: number, signal: AbortSignal): Promise<void>

  /**
   * With `[FETCH_RANGE]`: loads the row with this id and its ancestors, and gives its node, or `undefined` if no such
   * row shows. The row stays in the model until `signal` aborts, even if new data leaves it out. A model that cannot
   * look for the row gives no promise.
   */
  [FETCH_ROW]?(id: Id, signal: AbortSignal): Promise<N | undefined> | undefined

  /** With `[FETCH_RANGE]`: the runs of loaded children, in order. Required past a million children of one parent. */
  [LOADED_RANGES]?(parent: N | null): Iterable<readonly [start: number, end: number]>

  /** The number of columns, which is the same for every row. 1 by default. */
  columnCount(): number {
    return 1
  }

  /** Names a column in `sort`, `view` and `columns`. By default its number. */
  columnId(column: number): string {
    return String(column)
  }

  /** One role of a column's header. `display` is its title. */
  headerData<R extends Role>(_column: number, _role: R): Roles[R] | undefined {
    return undefined
  }

  /**
   * The node's index among its siblings, or -1 once it is removed. The default scans the siblings, unless a view has
   * shown the node.
   */
  row(node: N): number {
    const parent = this.parent(node)
    const row = rowHints.get(this)?.get(this.id(node))?.[1] ?? -1
    return this.#isAt(node, row) ? row : visitChildren(this, parent, (child) => child === node)
  }

  /**
   * The node's id. By default a string or number is its own id, and an object gets a counter. Override it for state
   * that outlives a reload.
   */
  id(node: N): Id {
    if (typeof node === 'string' || typeof node === 'number') return node
    if (Object(node) !== node) return String(node)
    let id = this.#countedIds.get(node as object)
    if (id === undefined) {
      id = this.#nextId++
      this.#countedIds.set(node as object, id)
    }
    return id
  }

  /** Finds the loaded node with this id. The default walks the model, unless a view has shown the node. */
  find(id: Id): N | undefined {
    const seen = rowHints.get(this)?.get(id)?.[0] as N | undefined
    // A view also records its groups, which are not nodes of this model.
    let above: N | null | undefined = seen instanceof GroupNode ? undefined : seen
    while (above != null && this.#isAt(above, this.row(above))) above = this.parent(above)
    if (above === null && this.id(seen as N) === id) return seen
    for (const node of descendants(this, null)) if (this.id(node) === id) return node
    return undefined
  }

  /** What people may do with a cell. By default they may select and check it, and no more. */
  flags(_node: N, _column: number): Flags {
    return READ_ONLY
  }

  /** Whether the node has children, loaded or not. */
  hasChildren(node: N): boolean {
    return this.rowCount(node) > 0 || this.canFetchMore(node)
  }

  /** Whether there are children that `fetchMore` has yet to load. */
  canFetchMore(_parent: N | null): boolean {
    return false
  }

  /**
   * Loads the next children. A failure does not reject: it shows in `loadState`, and calling again retries. A model
   * sends `data` for the parent (with no nodes, for the root) whenever `loadState` or `canFetchMore` changes.
   */
  async fetchMore(_parent: N | null, _signal?: AbortSignal): Promise<void> {}

  /** Loads the children afresh. */
  async reload(_parent: N | null): Promise<void> {}

  /** The state of the latest `fetchMore` or `reload` of this parent. */
  loadState(_parent: N | null): LoadState {
    return 'idle'
  }

  /** Why `setData` would refuse this value, or `undefined`. */
  validate(_node: N, _column: number, _value: unknown): string | undefined {
    return undefined
  }

  /** Whether a structural write is on offer at all, for menus and toolbars. By default, whether it is overridden. */
  supports(operation: Operation): boolean {
    return this[operation] !== ItemModel.prototype[operation]
  }

  /** Writes one role of a cell: by default its value. */
  setData(_node: N, _column: number, _value: unknown, _role: Role = 'edit'): WriteResult {
    return false
  }

  /** Renames a column. */
  setHeaderData(_column: number, _value: string): WriteResult {
    return false
  }

  /** Inserts blank rows, the first of them at `row`. */
  insertRows(_parent: N | null, _row: number, _count: number): WriteResult {
    return false
  }

  /** Removes neighbouring rows, with all below them. */
  removeRows(_parent: N | null, _row: number, _count: number): WriteResult {
    return false
  }

  /** Moves rows to position `row` under `parent`. `row` counts the target's children before the move. */
  moveRows(_nodes: readonly N[], _parent: N | null, _row: number): WriteResult {
    return false
  }

  /** Inserts blank columns, the first of them at `column`. */
  insertColumns(_column: number, _count: number): WriteResult {
    return false
  }

  /** Removes neighbouring columns. */
  removeColumns(_column: number, _count: number): WriteResult {
    return false
  }

  /** A snapshot of these rows and their loaded subtrees, for `insertCopies`. */
  copyRows(nodes: readonly N[]): RowCopy[] {
    return copyCells(this, nodes)
  }

  /** Inserts a snapshot as new rows, with fresh ids where the copies name none. The default uses `insertRows` and `setData`. */
  insertCopies(parent: N | null, row: number, copies: readonly RowCopy[]): WriteResult {
    return insertCells(this, parent, row, copies)
  }

  /** Calls `listener` after each change, until the returned function is called. It may write to the model, or throw. */
  subscribe(listener: (change: Change<N>) => void): () => void {
    return this.#listeners.add(listener)
  }

  /**
   * Notifies the listeners of a change. Call it once the model is consistent again. If listeners throw, the first error
   * is thrown again after all have been called or, inside a batch of `history`, when the batch ends.
   */
  protected emit(change: Change<N>): void {
    this.#revision++
    const errors = this.#listeners.tell(change)
    if (errors.length === 0) return
    const rethrow = (): never => {
      throw errors[0]
    }
    if (this.history) this.history.defer(rethrow)
    else rethrow()
  }

  #isAt(node: N, row: number): boolean {
    const parent = this.parent(node)
    return row >= 0 && row < this.rowCount(parent) && this.child(parent, row) === node
  }
}
