import { ItemModel, type LoadState } from '../contract/item-model.ts'
import { Listeners } from '../contract/listeners.ts'
import type { Flags, Id, Role, Roles } from '../contract/roles.ts'
import type { RowCopy } from '../contract/row-copy.ts'
import { SCAN, type Scan } from '../contract/scan.ts'
import { outermost } from '../contract/walk.ts'
import { REMOVE_NODES } from '../contract/writes.ts'
import type { Edit } from '../history/edit.ts'
import { type Action, History } from '../history/history.ts'
import { assemble, type Parts } from './assemble.ts'
import { copyProblem } from './changes/copying.ts'
import { sameValue } from './items/fields.ts'
import type { Column, Settings, TreeItem, TreeModelOptions } from './items/options.ts'
import { Node } from './nodes/node.ts'
import { changeId } from './syncing/change-id.ts'
import { receive } from './syncing/news.ts'

/** The key of the method that listens for changes of the data which are no event of the history, such as news. */
export const ON_NEWS: unique symbol = Symbol('on news')

const NOTHING: Flags = Object.freeze({
  enabled: false,
  selectable: false,
  editable: false,
  checkable: false,
  draggable: false,
  droppable: false,
})

/** Whether `count` places from `start` lie within `size`. */
function fits(start: number, count: number, size: number): boolean {
  return Number.isInteger(start) && Number.isInteger(count) && start >= 0 && count >= 0 && start + count <= size
}

/** An editable model over your own objects, nested or flat. It never changes them, and makes nodes only on demand. */
export class TreeModel<T> extends ItemModel<TreeItem<T>> {
  override readonly history: History = new History()
  #settings: Settings<T>
  #parts: Parts<T>
  readonly #newsListeners = new Listeners<void>()

  constructor({ data = [], ...settings }: TreeModelOptions<T>) {
    super()
    this.#settings = settings
    this.#parts = this.#assemble(data)
  }

  /** The columns as they are now, with those that were inserted, removed or renamed. */
  get columns(): Column<T>[] {
    return this.#parts.columns.list.map((column) => column.definition as Column<T>)
  }

  /**
   * Replaces every option but `data`. It is cheap, and sends a change only if something other than a function's
   * identity differs. Columns that were inserted, removed or renamed through the model stay so.
   */
  configure(settings: Omit<TreeModelOptions<T>, 'data'>): void {
    const before = this.#settings
    const { tree, columns, updater } = this.#parts
    const differs = (keys: (keyof Settings<T>)[]): boolean =>
      keys.some((key) => !sameValue(before[key], settings[key], true))
    this.#settings = settings
    try {
      if (differs(['id', 'children', 'parentId'])) {
        this.#parts = this.#assemble(updater.input)
        tree.setAttached(tree.root, false)
        this.history.clear()
        this.emit({ type: 'reset' })
      } else {
        const changed = columns.refresh(!settings.columns && before.columns !== undefined)
        if (differs(['loadChildren', 'hasChildren', 'flags'])) this.emit({ type: 'reset' })
        else if (changed) this.emit({ type: 'columns' })
      }
    } catch (error) {
      if (this.#parts.tree === tree) this.#settings = before
      throw error
    }
  }

  /**
   * Makes `data` the confirmed data, matching rows by id. Loaded children, edits that it does not contradict and edits
   * that are being saved are kept. An echo of `toData()`, or a copy of a recent one, changes nothing.
   */
  update(data: readonly T[]): void {
    const { updater, columns } = this.#parts
    this.history.batch(() => {
      if (updater.update(data) && columns.refresh(true)) this.emit({ type: 'columns' })
    })
  }

  /**
   * Applies edits that were made elsewhere, beneath this user's own. It is no undo step. An edit about an unknown row, or
   * one that would make a cycle, is skipped. A malformed one throws, and then nothing changes.
   */
  receive(edits: readonly Edit<T>[]): void {
    const { ledger, columns, announcingNews } = this.#parts
    announcingNews(() => receive(ledger, columns, edits))
  }

  /**
   * Gives a row the id that a server made for it. It keeps its node, its undo steps and its state in views. If a row with
   * `realId` has arrived meanwhile, the two become one.
   */
  changeId(draftId: Id, realId: Id): void {
    const { ledger, announcingNews } = this.#parts
    announcingNews(() => changeId(ledger, draftId, realId))
  }

  /** The data with all edits, in the shape that came in. What has not changed is the very same objects. */
  toData(): T[] {
    return this.#parts.updater.toData() as T[]
  }

  rowCount(parent: TreeItem<T> | null): number {
    return this.#live(parent)?.slots.length ?? 0
  }

  child(parent: TreeItem<T> | null, row: number): TreeItem<T> | undefined {
    const node = this.#live(parent)
    return node && fits(row, 1, node.slots.length) ? node.tree.child(node, row) : undefined
  }

  parent(node: TreeItem<T>): TreeItem<T> | null {
    const parent = this.#live(node)?.parent
    return parent?.parent ? parent : null
  }

  data<R extends Role>(node: TreeItem<T>, column: number, role: R): Roles[R] | undefined {
    const live = this.#liveRow(node)
    const resolved = this.#parts.columns.list[column]
    return live && resolved && (this.#parts.cells.data(live, resolved, role) as Roles[R] | undefined)
  }

  override row(node: TreeItem<T>): number {
    const live = this.#live(node)
    return live?.parent?.rowOf(live) ?? -1
  }

  override id(node: TreeItem<T>): Id {
    return node.id
  }

  override find(id: Id): TreeItem<T> | undefined {
    return this.#parts.tree.finder.find(id)
  }

  override columnCount(): number {
    return this.#parts.columns.list.length
  }

  override columnId(column: number): string {
    return this.#parts.columns.list[column]?.id ?? String(column)
  }

  override headerData<R extends Role>(column: number, role: R): Roles[R] | undefined {
    return this.#parts.columns.list[column]?.header(role) as Roles[R] | undefined
  }

  override flags(node: TreeItem<T>, column: number): Flags {
    const live = this.#liveRow(node)
    return live ? this.#parts.cells.flags(live, this.#parts.columns.list[column]) : NOTHING
  }

  override canFetchMore(parent: TreeItem<T> | null): boolean {
    const node = this.#live(parent)
    return node !== undefined && this.#parts.loader.canFetchMore(node)
  }

  override async fetchMore(parent: TreeItem<T> | null, signal?: AbortSignal): Promise<void> {
    const node = this.#live(parent)
    if (node) await this.#parts.loader.fetchMore(node, signal)
  }

  override async reload(parent: TreeItem<T> | null): Promise<void> {
    const node = this.#live(parent)
    if (node) await this.#parts.loader.reload(node)
  }

  override loadState(parent: TreeItem<T> | null): LoadState {
    return this.#live(parent)?.load?.state ?? 'idle'
  }

  override validate(node: TreeItem<T>, column: number, value: unknown): string | undefined {
    const live = this.#liveRow(node)
    const resolved = this.#parts.columns.list[column]
    if (!live || !resolved) return 'This cell no longer exists.'
    return this.#copyProblem(live) ?? this.#parts.cells.accept(live, resolved, value).problem
  }

  override setData(node: TreeItem<T>, column: number, value: unknown, role: Role = 'edit'): boolean {
    const { columns, cells, edits } = this.#parts
    const live = this.#liveRow(node)
    const resolved = columns.list[column]
    if (!live || !resolved || this.#copyProblem(live)) return false
    if (role !== 'edit' && role !== 'display' && !(role === 'checked' && resolved.type === 'boolean')) return false
    const result = cells.accept(live, resolved, value)
    if (result.problem !== undefined) return false
    const current = resolved.read(live.own) ?? null
    if (sameValue(current, result.value) || (current ?? '') === (result.value ?? '')) return true
    return edits.set(live, resolved.definition.field as string, resolved.id, result.value)
  }

  /** `insertRows` with content. Flat rows may include their own descendants. Throws if an id is already in use. */
  insert(parent: TreeItem<T> | null, row: number, items: readonly T[]): boolean {
    const target = this.#live(parent)
    return target !== undefined && fits(row, 0, target.slots.length) && this.#parts.edits.insert(target, row, items)
  }

  override insertRows(parent: TreeItem<T> | null, row: number, count: number): boolean {
    if (!this.#takesRows(parent, row) || !fits(0, count, Infinity)) return false
    const create = this.#parts.newItems.factory()
    const items = Array.from({ length: count }, () => create(parent ? parent.item : null))
    return this.insert(parent, row, items)
  }

  override removeRows(parent: TreeItem<T> | null, row: number, count: number): boolean {
    const source = this.#live(parent)
    if (!source || count === 0 || !fits(row, count, source.slots.length)) return false
    const nodes = Array.from({ length: count }, (_, offset) => source.tree.child(source, row + offset))
    return this.#parts.edits.remove(nodes)
  }

  override moveRows(nodes: readonly TreeItem<T>[], parent: TreeItem<T> | null, row: number): boolean {
    const target = this.#live(parent)
    if (!target || nodes.length === 0 || !this.#takesRows(parent, row)) return false
    if (!nodes.every((node) => this.flags(node, 0).draggable)) return false
    return this.#parts.edits.move(outermost(this, nodes) as Node<T>[], target, row)
  }

  override copyRows(nodes: readonly TreeItem<T>[]): RowCopy[] {
    return this.#parts.newItems.copy(nodes.flatMap((node) => this.#liveRow(node) ?? []))
  }

  override insertCopies(parent: TreeItem<T> | null, row: number, copies: readonly RowCopy[]): boolean {
    const target = this.#live(parent)
    if (!target || !this.#takesRows(parent, row)) return false
    return this.insert(parent, row, this.#parts.newItems.paste(target, copies))
  }

  override insertColumns(column: number, count: number): boolean {
    if (!fits(column, 0, this.columnCount()) || !fits(0, count - 1, Infinity)) return false
    return this.#record(this.#parts.columns.insert(column, count))
  }

  /** The items keep the fields that the columns showed. The last column cannot be removed. */
  override removeColumns(column: number, count: number): boolean {
    if (count === 0 || count === this.columnCount() || !fits(column, count, this.columnCount())) return false
    return this.#record(this.#parts.columns.remove(column, count))
  }

  override setHeaderData(column: number, value: string): boolean {
    const resolved = this.#parts.columns.list[column]
    if (!resolved) return false
    return value === resolved.header('display') || this.#record(this.#parts.columns.rename(resolved, value))
  }

  /** @internal */
  [SCAN](): Scan {
    const { cells, columns, loader } = this.#parts
    return cells.scan(columns, loader)
  }

  /** @internal A subclass that has its own `removeRows` still gets those calls. */
  [REMOVE_NODES](nodes: readonly TreeItem<T>[]): boolean | undefined {
    if (this.removeRows !== TreeModel.prototype.removeRows) return undefined
    return (
      nodes.length === 0 || (nodes.every((node) => this.#liveRow(node)) && this.#parts.edits.remove(nodes as Node<T>[]))
    )
  }

  /** @internal */
  [ON_NEWS](listener: () => void): () => void {
    return this.#newsListeners.add(listener)
  }

  #assemble(data: readonly T[]): Parts<T> {
    return assemble(
      data,
      () => this.#settings,
      this.history,
      (change) => this.emit(change),
      this.#newsListeners,
    )
  }

  /** The node behind a handle, if it is in this model now. */
  #live(handle: TreeItem<T> | null): Node<T> | undefined {
    return handle === null ? this.#parts.tree.root : this.#liveRow(handle)
  }

  #liveRow(handle: TreeItem<T>): Node<T> | undefined {
    return handle instanceof Node && handle.attached && handle.tree === this.#parts.tree ? handle : undefined
  }

  #takesRows(parent: TreeItem<T> | null, row: number): boolean {
    return fits(row, 0, this.rowCount(parent)) && (parent === null || this.flags(parent, 0).droppable)
  }

  /** In nested data, an edit copies the rows above its own too. */
  #copyProblem(node: Node<T>): string | undefined {
    let problem: string | undefined
    for (let above = node; above.parent && !problem; above = node.tree.flat ? node.tree.root : above.parent)
      problem = copyProblem(node.tree, above.own)
    return problem
  }

  #record(action: Action): true {
    this.history.record(action)
    return true
  }
}
