import { Listeners } from '../base/listeners.ts'
import { applySpread, planSpread, type SpreadPlan } from '../calculation/spread.ts'
import type { Id, Role, Roles } from '../contract/roles.ts'
import type { RowCopy } from '../contract/row-copy.ts'
import { outermost } from '../contract/walk.ts'
import { MOVED_ROW, type MovedRow, REMOVE_NODES } from '../contract/writes.ts'
import type { Edit, ReceivedEdit } from '../history/edit.ts'
import { type Action, History } from '../history/history.ts'
import { NUMBER_KIND, READ_ONLY_REASON } from '../values/roles.ts'
import { BaseTreeModel, fits, PARTS } from './base/base-tree-model.ts'
import { withCalculatedColumns } from './calculated/definitions.ts'
import { formulaCellsOf } from './calculated/formula-cells.ts'
import { copyProblem } from './changes/copying.ts'
import { assemble, type EditableParts } from './editing/assemble.ts'
import { sameValue } from './items/fields.ts'
import type { TreeItem, TreeModelOptions } from './items/options.ts'
import type { Node } from './nodes/node.ts'
import { changeId } from './syncing/change-id.ts'
import { receive } from './syncing/receive.ts'

/**
 * The key of the method that listens for changes of the data which are no event of the history, such as `receive`'s.
 */
export const ON_DATA_CHANGE: unique symbol = Symbol('on data change')

/** An editable model over your own objects, nested or flat. It never changes them, and makes nodes only on demand. */
export class TreeModel<T> extends BaseTreeModel<T> {
  override readonly history: History
  readonly #dataListeners: Listeners<void>
  /** @internal */
  declare [PARTS]: EditableParts<T>

  constructor(options: TreeModelOptions<T>) {
    const history = new History()
    const dataListeners = new Listeners<void>()
    super(withCalculatedColumns(options), (data, settings, send) =>
      assemble(data, settings, send, history, dataListeners),
    )
    this.history = history
    this.#dataListeners = dataListeners
  }

  override configure(settings: Omit<TreeModelOptions<T>, 'data'>): void {
    super.configure(withCalculatedColumns(settings))
  }

  /**
   * Applies edits that were made elsewhere, beneath this user's own. It is no undo step. An edit about an unknown row,
   * or one that would make a cycle, is skipped. A malformed one throws, and then nothing changes.
   */
  receive(edits: readonly ReceivedEdit<T>[]): void {
    const { log, columns, reportingDataChange } = this[PARTS]
    reportingDataChange(() => receive(log, columns, edits as Edit<T>[]))
  }

  /**
   * Indexes the rows by id, in one pass over them all. `receive` and `find` do this once they need it; call it beforehand
   * so that the first message of a live feed does not have to wait.
   */
  indexIds(): void {
    this[PARTS].tree.finder.prepare()
  }

  /**
   * Gives a row the id that a server made for it. It keeps its node, its undo steps and its state in views. If a row
   * with `realId` has arrived meanwhile, the two become one.
   */
  changeId(draftId: Id, realId: Id): void {
    const { log, reportingDataChange } = this[PARTS]
    reportingDataChange(() => {
      changeId(log, draftId, realId)
      formulaCellsOf(log.tree.settings().formulas)?.changeId(log, draftId, realId)
    })
  }

  /** The data with all edits, in the shape that came in. What has not changed is the very same objects. */
  toData(): T[] {
    return this[PARTS].updater.toData() as T[]
  }

  override data<R extends Role>(node: TreeItem<T>, column: number, role: R): Roles[R] | undefined {
    if (role !== READ_ONLY_REASON && role !== NUMBER_KIND) return super.data(node, column, role)
    const { tree, columns, cellRules } = this[PARTS]
    const live = tree.liveRow(node)
    const resolved = columns.list[column]
    if (!live || !resolved) return undefined
    if (role === NUMBER_KIND) return cellRules.numberKind(live, resolved) as Roles[R]
    if (this.flags(node, column).editable) return undefined
    return (cellRules.readOnlyReason(live, resolved) ?? 'locked') as Roles[R]
  }

  override validate(node: TreeItem<T>, column: number, value: unknown): string | undefined {
    const live = this[PARTS].tree.liveRow(node)
    const resolved = this[PARTS].columns.list[column]
    if (!live || !resolved) return 'This cell no longer exists.'
    const spread = this.#planSpread(live, column, value)
    if (spread) return spread.problem
    return this.#copyProblem(live) ?? this[PARTS].cellRules.accept(live, resolved, value).problem
  }

  override setData(node: TreeItem<T>, column: number, value: unknown, role: Role = 'edit'): boolean {
    const { columns, cellRules, edits } = this[PARTS]
    const live = this[PARTS].tree.liveRow(node)
    const resolved = columns.list[column]
    if (!live || !resolved || this.#copyProblem(live)) return false
    if (role !== 'edit' && role !== 'display' && !(role === 'checked' && resolved.type === 'boolean')) return false
    const spread = this.#planSpread(live, column, value)
    if (spread) return applySpread(this, column, spread)
    const result = cellRules.accept(live, resolved, value)
    if (result.problem !== undefined) return false
    const current = resolved.read(live.own) ?? null
    if (sameValue(current, result.value) || (current ?? '') === (result.value ?? '')) return true
    return edits.set(live, resolved.definition.field as string, resolved.id, result.value)
  }

  /** `insertRows` with content. Flat rows may include their own descendants. Throws if an id is already in use. */
  insert(parent: TreeItem<T> | null, row: number, items: readonly T[]): boolean {
    const target = this[PARTS].tree.live(parent)
    return target !== undefined && fits(row, 0, target.slots.length) && this[PARTS].edits.insert(target, row, items)
  }

  override insertRows(parent: TreeItem<T> | null, row: number, count: number): boolean {
    if (!this.#takesRows(parent, row) || !fits(0, count, Infinity)) return false
    const create = this[PARTS].newItems.factory()
    const items = Array.from({ length: count }, () => create(parent ? parent.item : null))
    return this.insert(parent, row, items)
  }

  override removeRows(parent: TreeItem<T> | null, row: number, count: number): boolean {
    const source = this[PARTS].tree.live(parent)
    if (!source || count === 0 || !fits(row, count, source.slots.length)) return false
    const nodes = Array.from({ length: count }, (_, offset) => source.tree.child(source, row + offset))
    return this[PARTS].edits.remove(nodes)
  }

  override moveRows(nodes: readonly TreeItem<T>[], parent: TreeItem<T> | null, row: number): boolean {
    const target = this[PARTS].tree.live(parent)
    if (!target || nodes.length === 0 || !this.#takesRows(parent, row)) return false
    if (!nodes.every((node) => this.flags(node, 0).draggable)) return false
    return this[PARTS].edits.move(outermost(this, nodes) as Node<T>[], target, row)
  }

  override copyRows(nodes: readonly TreeItem<T>[]): RowCopy[] {
    const { tree, cells, newItems } = this[PARTS]
    return newItems.copy(
      nodes.flatMap((node) => tree.liveRow(node) ?? []),
      (slot, column) => cells.ownValue(slot, column),
    )
  }

  override insertCopies(parent: TreeItem<T> | null, row: number, copies: readonly RowCopy[]): boolean {
    const target = this[PARTS].tree.live(parent)
    if (!target || !this.#takesRows(parent, row)) return false
    return this.insert(parent, row, this[PARTS].newItems.paste(target, copies))
  }

  override insertColumns(column: number, count: number): boolean {
    if (!fits(column, 0, this.columnCount()) || !fits(0, count - 1, Infinity)) return false
    return this.#record(this[PARTS].columns.insert(column, count))
  }

  /** The items keep the fields that the columns showed. The last column cannot be removed. */
  override removeColumns(column: number, count: number): boolean {
    if (count === 0 || count === this.columnCount() || !fits(column, count, this.columnCount())) return false
    return this.#record(this[PARTS].columns.remove(column, count))
  }

  override setHeaderData(column: number, value: string): boolean {
    const resolved = this[PARTS].columns.list[column]
    if (!resolved) return false
    return value === resolved.header('display') || this.#record(this[PARTS].columns.rename(resolved, value))
  }

  /** @internal A subclass that has its own `removeRows` still gets those calls. */
  [REMOVE_NODES](nodes: readonly TreeItem<T>[]): boolean | undefined {
    if (this.removeRows !== TreeModel.prototype.removeRows) return undefined
    return (
      nodes.length === 0 ||
      (nodes.every((node) => this[PARTS].tree.liveRow(node)) && this[PARTS].edits.remove(nodes as Node<T>[]))
    )
  }

  /** @internal */
  [MOVED_ROW](node: TreeItem<T>): MovedRow {
    return this[PARTS].newItems.moved((node as Node<T>).own)
  }

  /** @internal */
  [ON_DATA_CHANGE](listener: () => void): () => void {
    return this.#dataListeners.add(listener)
  }

  /** `undefined` unless the cell is a total that can be spread. */
  #planSpread(node: Node<T>, column: number, value: unknown): SpreadPlan | undefined {
    const { columns, cells } = this[PARTS]
    const spreads =
      columns.list[column]?.definition.spread && this.hasChildren(node) && this.flags(node, column).editable
    return spreads ? planSpread(this, cells.calculation.view, node, column, value) : undefined
  }

  #takesRows(parent: TreeItem<T> | null, row: number): boolean {
    return fits(row, 0, this.rowCount(parent)) && (parent === null || this.flags(parent, 0).droppable)
  }

  /** In nested data, an edit copies the rows above its own too. */
  #copyProblem(node: Node<T>): string | undefined {
    const { tree } = this[PARTS]
    let problem: string | undefined
    for (let above = node; above.parent && !problem; above = tree.flat ? tree.root : above.parent)
      problem = copyProblem(tree, above.own)
    return problem
  }

  #record(action: Action): true {
    this.history.record(action)
    return true
  }
}
