import { ItemModel, type LoadState } from '../../contract/item-model.ts'
import type { Flags, Id, Role, Roles } from '../../contract/roles.ts'
import { SCAN, type Scan } from '../../contract/scan.ts'
import { READ_ONLY_REASON } from '../../values/roles.ts'
import { sameValue } from '../items/fields.ts'
import type { Column, Settings, TreeItem, TreeModelOptions } from '../items/options.ts'
import { canFetchMore } from '../nodes/unloaded.ts'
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

/** Whether `count` places from `start` lie within `size`. */
export function fits(start: number, count: number, size: number): boolean {
  return Number.isInteger(start) && Number.isInteger(count) && start >= 0 && count >= 0 && start + count <= size
}

/** The reading half of a model over your own objects, nested or flat. */
export abstract class BaseTreeModel<T> extends ItemModel<TreeItem<T>> {
  #settings: Settings<T>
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
  }

  /** The columns as they are now, with those that were inserted, removed or renamed. */
  get columns(): Column<T>[] {
    return this[PARTS].columns.list.map((column) => column.definition as Column<T>)
  }

  /**
   * Replaces every option but `data`. It is cheap, and sends a change only if something other than a function's
   * identity differs. Columns that were inserted, removed or renamed through the model stay so.
   */
  configure(settings: Omit<TreeModelOptions<T>, 'data'>): void {
    const before = this.#settings
    const { tree, columns, input } = this[PARTS]
    const differs = (keys: (keyof Settings<T>)[]): boolean =>
      keys.some((key) => !sameValue(before[key], settings[key], true))
    this.#settings = settings
    try {
      if (differs(['id', 'children', 'parentId'])) {
        this[PARTS] = this.#assemble(input())
        tree.setAttached(tree.root, false)
        this.history?.clear()
        this.emit({ type: 'reset' })
      } else {
        const changed = columns.refresh(!settings.columns && before.columns !== undefined)
        if (differs(['loadChildren', 'hasChildren', 'flags'])) this.emit({ type: 'reset' })
        else if (changed) this.emit({ type: 'columns' })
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
    if (role !== READ_ONLY_REASON) return cells.data(live, resolved, role) as Roles[R] | undefined
    if (this.flags(node, column).editable) return undefined
    return (cells.readOnlyReason(live, resolved) ?? 'locked') as Roles[R]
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
    return this[PARTS].columns.list[column]?.header(role) as Roles[R] | undefined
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
}
