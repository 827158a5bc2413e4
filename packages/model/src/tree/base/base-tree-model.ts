import { ItemModel, type LoadState } from '../../contract/item-model.ts'
import type { Flags, Id, Role, Roles } from '../../contract/roles.ts'
import { SCAN, type Scan } from '../../contract/scan.ts'
import { sameValue } from '../items/fields.ts'
import type { Column, Settings, TreeItem, TreeModelOptions } from '../items/options.ts'
import { canFetchMore } from '../nodes/unloaded.ts'
import { FunctionWatcher } from './function-watcher.ts'
import type { Assemble, Parts } from './parts.ts'

/** A symbol, since a user's subclass may have a member of any name. */
export const PARTS: unique symbol = Symbol('parts')

const NOTHING: Flags = Object.freeze({
  enabled: false,
  selectable: false,
  editable: false,
  checkable: false,
  draggable: false,
  droppable: false,
})

const ROW_OPTIONS = ['id', 'children', 'parentId', 'loadChildren', 'hasChildren', 'flags'] as const

function isStructural(option: string): boolean {
  return option === 'id' || option === 'children' || option === 'parentId'
}

/** Whether `count` places from `start` lie within `size`. */
export function fits(start: number, count: number, size: number): boolean {
  return Number.isInteger(start) && Number.isInteger(count) && start >= 0 && count >= 0 && start + count <= size
}

/** The reading half of a model over your own objects, nested or flat. */
export abstract class BaseTreeModel<T> extends ItemModel<TreeItem<T>> {
  #settings: Settings<T>
  #watcher: FunctionWatcher<T>
  readonly #assemble: (data: readonly T[]) => Parts<T>
  /** @internal */
  declare [PARTS]: Parts<T>

  /** @internal */
  constructor({ data = [], ...settings }: TreeModelOptions<T>, assemble: Assemble<T>) {
    super()
    this.#settings = settings
    this.#assemble = (input) =>
      assemble(
        input,
        () => this.#settings,
        (change) => this.emit(change),
      )
    this[PARTS] = this.#assemble(data)
    this.#watcher = this.#watch()
  }

  /** The columns as they are now, with those that were inserted, removed or renamed. */
  get columns(): Column<T>[] {
    return this[PARTS].columns.list.map((column) => column.definition as Column<T>)
  }

  /**
   * Replaces every option but `data`. It is cheap, and sends a change only if something differs: a new function counts
   * when it gives another result for a row that was read lately, or for one of a few others. Columns that were inserted,
   * removed or renamed through the model stay so.
   */
  configure(settings: Omit<TreeModelOptions<T>, 'data'>): void {
    const before = this.#settings
    const { tree, columns, input } = this[PARTS]
    this.#settings = settings
    try {
      const keys = ROW_OPTIONS.filter((key) => !sameValue(before[key], settings[key], true))
      if (keys.some(isStructural)) this.#follow(keys)
      else {
        const hasNewColumns = columns.refresh(!settings.columns && before.columns !== undefined)
        // Options that come with other data may have functions that fit only that data, so they are tried after `update`.
        const { data = input() } = settings as TreeModelOptions<T>
        this.#watcher.noteConfigured()
        this.#follow([...keys, ...(data === input() ? this.#watcher.changed() : [])], keys.length > 0, hasNewColumns)
      }
    } catch (error) {
      if (this[PARTS].tree === tree) this.#settings = before
      throw error
    }
  }

  /**
   * Makes `data` the confirmed data, matching rows by id. Loaded children, edits that it does not contradict and edits
   * that are being saved are kept. An echo of `toData()`, or a copy of a recent one, changes nothing.
   */
  update(data: readonly T[]): void {
    this[PARTS].update(data)
    this.#follow(this.#watcher.changed())
    this.#watcher.resample()
  }

  rowCount(parent: TreeItem<T> | null): number {
    return this[PARTS].tree.live(parent)?.slots.length ?? 0
  }

  child(parent: TreeItem<T> | null, row: number): TreeItem<T> | undefined {
    const node = this[PARTS].tree.live(parent)
    return node && fits(row, 1, node.slots.length) ? node.tree.child(node, row) : undefined
  }

  parent(node: TreeItem<T>): TreeItem<T> | null {
    const parent = this[PARTS].tree.live(node)?.parent
    return parent?.parent ? parent : null
  }

  data<R extends Role>(node: TreeItem<T>, column: number, role: R): Roles[R] | undefined {
    const { tree, columns, cells } = this[PARTS]
    const live = tree.liveRow(node)
    const resolved = columns.list[column]
    if (!live || !resolved) return undefined
    this.#watcher.noteRead(live)
    return cells.data(live, resolved, role) as Roles[R] | undefined
  }

  override row(node: TreeItem<T>): number {
    const live = this[PARTS].tree.live(node)
    return live?.parent?.rowOf(live) ?? -1
  }

  override id(node: TreeItem<T>): Id {
    return node.id
  }

  override find(id: Id): TreeItem<T> | undefined {
    return this[PARTS].tree.finder.find(id)
  }

  override columnCount(): number {
    return this[PARTS].columns.list.length
  }

  override columnId(column: number): string {
    return this[PARTS].columns.list[column]?.id ?? String(column)
  }

  override headerData<R extends Role>(column: number, role: R): Roles[R] | undefined {
    const { columns, cells } = this[PARTS]
    const resolved = columns.list[column]
    return (resolved && cells.header(resolved, role)) as Roles[R] | undefined
  }

  override flags(node: TreeItem<T>, column: number): Flags {
    const { tree, columns, flags } = this[PARTS]
    const live = tree.liveRow(node)
    return live ? flags(live, columns.list[column]) : NOTHING
  }

  override canFetchMore(parent: TreeItem<T> | null): boolean {
    const node = this[PARTS].tree.live(parent)
    return node !== undefined && canFetchMore(node.tree, node)
  }

  override async fetchMore(parent: TreeItem<T> | null, signal?: AbortSignal): Promise<void> {
    const node = this[PARTS].tree.live(parent)
    if (node) await this[PARTS].loader.fetchMore(node, signal)
  }

  override async reload(parent: TreeItem<T> | null): Promise<void> {
    const node = this[PARTS].tree.live(parent)
    if (node) await this[PARTS].loader.reload(node)
  }

  override loadState(parent: TreeItem<T> | null): LoadState {
    return this[PARTS].tree.live(parent)?.load?.state ?? 'idle'
  }

  /** @internal */
  [SCAN](): Scan {
    const { cells, columns } = this[PARTS]
    return cells.scan(columns)
  }

  #watch(): FunctionWatcher<T> {
    return new FunctionWatcher(this[PARTS].tree, () => this.#follow(this.#watcher.changed()))
  }

  /** Forgets what was worked out from the options with these names, and sends the change. */
  #follow(changed: readonly string[], needsReset = false, hasNewColumns = false): void {
    const { tree, columns, aggregates, input } = this[PARTS]
    const isRebuilt = changed.some(isStructural)
    if (isRebuilt) {
      this[PARTS] = this.#assemble(input())
      this.#watcher = this.#watch()
      tree.setAttached(tree.root, false)
      this.history?.clear()
    } else if (changed.length > 0) {
      aggregates.forget()
      columns.refresh(true)
      this.#watcher.restart()
    }
    if (isRebuilt || needsReset || changed.includes('hasChildren')) this.emit({ type: 'reset' })
    else if (hasNewColumns || changed.length > 0) this.emit({ type: 'columns' })
  }
}
