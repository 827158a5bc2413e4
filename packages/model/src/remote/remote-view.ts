import type { Arrangement } from '../contract/arrangement.ts'
import type { Change } from '../contract/change.ts'
import type { ColumnValuesPage, ColumnValuesRequest } from '../contract/column-filter.ts'
import { withoutGroups } from '../contract/groups.ts'
import { ItemModel, type LoadState, type Operation } from '../contract/item-model.ts'
import type { Flags, Id, Role, Roles } from '../contract/roles.ts'
import type { RowCopy } from '../contract/row-copy.ts'
import { OWN_VALUE } from '../contract/row-readers.ts'
import { ARRANGE, COLUMN_VALUES, FETCH_RANGE, FETCH_ROW, LOADED_RANGES } from '../contract/symbols.ts'
import { MOVED_ROW, type MovedRow } from '../contract/writes.ts'
import type { History } from '../history/history.ts'
import type { TreeItem } from '../tree/items/options.ts'
import { ArrangedRows } from './arranged-rows.ts'
import { RemoteCells } from './cells.ts'
import type { Editor } from './editing/editor.ts'
import { Writes } from './editing/writes.ts'
import { readValues } from './loading/read-answer.ts'
import { RemoteGroup, type RemoteNode } from './rows/nodes.ts'
import type { List } from './rows/row-tree.ts'
import type { Store } from './store.ts'

/** The key of a model's internal parts. It is a symbol, since a user's subclass may have a member of any name. */
export const REMOTE_PARTS: unique symbol = Symbol('remote parts')

export interface RemoteParts<T> {
  store: Store<T>
  editor: Editor<T>
  rows: ArrangedRows<T>
  cells: RemoteCells<T>
  writes: Writes<T>
}

const OPERATIONS = { insertRows: 'insert', removeRows: 'remove', moveRows: 'move' } as const

/** Casts a public node to the internal type, which also covers groups. */
function inner<T>(node: TreeItem<T>): RemoteNode<T>
function inner<T>(node: TreeItem<T> | null): RemoteNode<T> | null
function inner(node: unknown): unknown {
  return node
}

/** The rows of a `RemoteModel` under one arrangement. */
export class RemoteView<T> extends ItemModel<TreeItem<T>> {
  override readonly history: History
  /** @internal */
  declare readonly [REMOTE_PARTS]: RemoteParts<T>
  readonly #root: RemoteView<T>

  /** @internal */
  constructor(store: Store<T>, editor: Editor<T>, arrangement: Partial<Arrangement>, root?: RemoteView<T>) {
    super()
    const rows = new ArrangedRows(store, arrangement, (change) => this.emit(change as Change<TreeItem<T>>))
    const cells = new RemoteCells(store, rows)
    this[REMOTE_PARTS] = { store, editor, rows, cells, writes: new Writes(store, editor, rows, cells) }
    this.history = editor.history
    this.#root = root ?? this
    // Views check whether this method exists, so it is defined only while the source can list values.
    Object.defineProperty(this, COLUMN_VALUES, { get: () => (store.capabilities.values ? this.#values : undefined) })
  }

  rowCount(parent: TreeItem<T> | null): number {
    return this.#list(parent)?.count ?? 0
  }

  child(parent: TreeItem<T> | null, row: number): TreeItem<T> | undefined {
    return this.#list(parent)?.at(row) as TreeItem<T> | undefined
  }

  parent(node: TreeItem<T>): TreeItem<T> | null {
    return (this[REMOTE_PARTS].rows.tree.listOf(inner(node))?.owner ?? null) as TreeItem<T> | null
  }

  data<R extends Role>(node: TreeItem<T>, column: number, role: R): Roles[R] | undefined {
    return this[REMOTE_PARTS].cells.data(inner(node), column, role) as Roles[R] | undefined
  }

  override row(node: TreeItem<T>): number {
    const { tree } = this[REMOTE_PARTS].rows
    return tree.isShown(inner(node)) ? (tree.listOf(inner(node))?.indexOf(inner(node)) ?? -1) : -1
  }

  override id(node: TreeItem<T>): Id {
    return node.id
  }

  override find(id: Id): TreeItem<T> | undefined {
    const { store, rows } = this[REMOTE_PARTS]
    const node = rows.tree.byId.get(id) ?? (rows.tree.hasOverlay ? store.rowOf(id) : undefined)
    return node && rows.tree.isShown(node) ? (node as TreeItem<T>) : undefined
  }

  override columnCount(): number {
    return this[REMOTE_PARTS].store.columns.list.length
  }

  override columnId(column: number): string {
    return this[REMOTE_PARTS].store.columns.list[column]?.id ?? String(column)
  }

  override headerData<R extends Role>(column: number, role: R): Roles[R] | undefined {
    return this[REMOTE_PARTS].cells.header(column, role) as Roles[R] | undefined
  }

  override flags(node: TreeItem<T>, column: number): Flags {
    return this[REMOTE_PARTS].cells.flags(inner(node), column)
  }

  override canFetchMore(parent: TreeItem<T> | null): boolean {
    const { tree } = this[REMOTE_PARTS].rows
    const owner = inner(parent)
    return this.#list(parent)?.hasMore ?? (owner !== null && tree.isShown(owner) && tree.expectsChildren(owner))
  }

  override async fetchMore(parent: TreeItem<T> | null, signal?: AbortSignal): Promise<void> {
    const { rows } = this[REMOTE_PARTS]
    if (this.canFetchMore(parent)) await rows.activate().loader.fetchMore(rows.tree.childrenOf(inner(parent)), signal)
  }

  /**
   * Fetches the rows below `parent` again, in every arrangement. The old ones show until the new ones come. A failure does
   * not reject: it shows in `loadState`.
   */
  override reload(parent?: TreeItem<T> | null): Promise<void>
  // A grid infers its type of node from the last signature. With an optional parameter, that would include `undefined`.
  override reload(parent: TreeItem<T> | null): Promise<void>
  override async reload(parent: TreeItem<T> | null = null): Promise<void> {
    const { store, rows } = this[REMOTE_PARTS]
    rows.join()
    const views = store.views()
    const isAnyInUse = views.some(({ isInUse }) => isInUse)
    await Promise.all(views.map((view) => view.reload(inner(parent), view === rows && !isAnyInUse)))
  }

  override loadState(parent: TreeItem<T> | null): LoadState {
    return this[REMOTE_PARTS].rows.tree.lists.get(inner(parent))?.state ?? 'idle'
  }

  override [ARRANGE](arrangement: Arrangement): ItemModel<TreeItem<T>> {
    const { store, editor } = this[REMOTE_PARTS]
    const view = new RemoteView(store, editor, arrangement, this.#root)
    return view[REMOTE_PARTS].rows.isPlain && !arrangement.aggregateOver ? this.#root : view
  }

  override async [FETCH_RANGE](
    parent: TreeItem<T> | null,
    start: number,
    end: number,
    signal: AbortSignal,
  ): Promise<void> {
    const { rows } = this[REMOTE_PARTS]
    if (!rows.tree.isShown(inner(parent)) || !(start < end)) return
    const list = rows.tree.childrenOf(inner(parent))
    await rows
      .activate()
      .loader.retain(list, () => [list.toConfirmed(Math.max(0, start)), list.toConfirmed(end)], signal)
  }

  override [FETCH_ROW](id: Id, signal: AbortSignal): Promise<TreeItem<T> | undefined> | undefined {
    return this[REMOTE_PARTS].rows.fetchRow(id, signal) as Promise<TreeItem<T> | undefined> | undefined
  }

  override [LOADED_RANGES](parent: TreeItem<T> | null): [start: number, end: number][] {
    return this.#list(parent)?.loadedRanges() ?? []
  }

  override subscribe(listener: (change: Change<TreeItem<T>>) => void): () => void {
    // `listen` may replay open saves and emit a change, so the listener is subscribed first.
    const stops = [super.subscribe(listener), this[REMOTE_PARTS].rows.listen()]
    return () => {
      for (const stop of stops) stop()
    }
  }

  override supports(operation: Operation): boolean {
    const { store, rows, writes } = this[REMOTE_PARTS]
    const type = OPERATIONS[operation as keyof typeof OPERATIONS]
    if (type === 'move' && rows.tree.levels > 0 && store.capabilities.save) return true
    return type !== undefined && writes.allows(type)
  }

  override validate(node: TreeItem<T>, column: number, value: unknown): string | undefined {
    return this[REMOTE_PARTS].writes.accept(inner(node), column, value).problem
  }

  override setData(node: TreeItem<T>, column: number, value: unknown, role: Role = 'edit'): boolean {
    return this[REMOTE_PARTS].writes.set(inner(node), column, value, role)
  }

  /** `insertRows` with content. Each item needs a draft id, and none may have children. */
  insert(parent: TreeItem<T> | null, row: number, items: readonly T[]): boolean {
    return this[REMOTE_PARTS].writes.insert(inner(parent), row, items)
  }

  override insertRows(parent: TreeItem<T> | null, row: number, count: number): boolean {
    return count > 0 && this[REMOTE_PARTS].writes.insertCopies(inner(parent), row, Array.from({ length: count }))
  }

  override insertCopies(parent: TreeItem<T> | null, row: number, copies: readonly RowCopy[]): boolean {
    return this[REMOTE_PARTS].writes.insertCopies(inner(parent), row, copies)
  }

  override removeRows(parent: TreeItem<T> | null, row: number, count: number): boolean {
    return this[REMOTE_PARTS].writes.remove(inner(parent), row, count)
  }

  override moveRows(nodes: readonly TreeItem<T>[], parent: TreeItem<T> | null, row: number): boolean {
    return this[REMOTE_PARTS].writes.move(nodes as readonly RemoteNode<T>[], inner(parent), row)
  }

  /** The copies hold the rows' own values, never totals. */
  override copyRows(nodes: readonly TreeItem<T>[]): RowCopy[] {
    const copyOf = (node: TreeItem<T>): RowCopy => {
      const { list } = this[REMOTE_PARTS].store.columns
      const cells = Object.fromEntries(list.map(({ id }, column) => [id, this.data(node, column, OWN_VALUE)]))
      const rows = this[LOADED_RANGES](node).flatMap(([start, end]) =>
        Array.from({ length: end - start }, (_, at) => start + at),
      )
      return { cells, children: rows.map((row) => copyOf(this.child(node, row) as TreeItem<T>)) }
    }
    return withoutGroups(this, nodes).filter(Boolean).map(copyOf)
  }

  /** @internal */
  [MOVED_ROW]({ id, item }: TreeItem<T>): MovedRow {
    return { id, item }
  }

  #list(parent: TreeItem<T> | null): List<T> | undefined {
    const { tree } = this[REMOTE_PARTS].rows
    const owner = inner(parent)
    const list = tree.lists.get(owner)
    if (!(list || owner instanceof RemoteGroup) || !tree.isShown(owner)) return undefined
    return list ?? tree.childrenOf(owner)
  }

  readonly #values = async (
    column: string,
    { start, count, search, signal }: ColumnValuesRequest,
  ): Promise<ColumnValuesPage> => {
    const { store, rows } = this[REMOTE_PARTS]
    const field = store.columns.fieldOf(column, 'filter')
    const request = { ...rows.requests.request(undefined, start, count), ...(search && { search }) }
    // The list must also offer the values that the column's own filter hides.
    request.columnFilters = request.columnFilters.filter((tests) => tests.column !== field)
    const page = await store.queue.run(() => store.settings.source.values?.(field, request, { signal }), signal)
    return readValues(page, request)
  }
}
