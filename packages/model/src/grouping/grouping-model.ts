import { allValid, splitGroupBy } from '../conditions/check.ts'
import type { Change } from '../contract/change.ts'
import type { GroupBy } from '../contract/group-by.ts'
import { childrenOf, withoutGroups } from '../contract/groups.ts'
import type { LoadState, Operation, WriteResult } from '../contract/item-model.ts'
import { refuseUnloaded } from '../contract/ranges.ts'
import type { Flags, Id, Role, Roles } from '../contract/roles.ts'
import type { RowCopy } from '../contract/row-copy.ts'
import { orderedScan } from '../contract/row-readers.ts'
import { SCAN, type Scan, scanOf } from '../contract/scan.ts'
import { Stage } from '../contract/stage.ts'
import { outermost } from '../contract/walk.ts'
import { REMOVE_NODES, removeNodes } from '../contract/writes.ts'
import { Group, isGroupOf } from './group.ts'
import { insertInGroup, moveToGroup } from './group-writes.ts'
import { groupedScan } from './grouped-scan.ts'
import { Groups } from './groups.ts'
import { compileLevels } from './levels.ts'

/** When one change affects more rows than this, regrouping everything is cheaper than announcing each row. */
const MOST_FOLLOWED = 200

/**
 * The stage that groups the top rows. Its nodes are the source's and `GroupNode`s. With no levels it changes nothing.
 */
export class GroupingModel<N> extends Stage<N> {
  #groupBy: readonly GroupBy[] = []
  #locale: string | undefined
  #groups: Groups | undefined

  override setOpen =
    this.source.setOpen &&
    ((node: N, open: boolean): void => {
      if (!this.#isGroup(node)) this.source.setOpen?.(node, open)
    })

  /** Throws for an unknown column or option. */
  setGroupBy(groupBy: readonly GroupBy[], locale: string | undefined = this.#locale): void {
    const levels = allValid(splitGroupBy(this.source, groupBy))
    if (levels.length > 0) refuseUnloaded(this.source)
    this.#groupBy = levels
    this.#locale = locale
    this.#groupAll()
  }

  rowCount(parent: N | null): number {
    return this.#group(parent)?.size ?? this.source.rowCount(parent)
  }

  child(parent: N | null, row: number): N | undefined {
    const group = this.#group(parent)
    if (!group) return this.source.child(parent, row)
    const sourceRow = group.rows[row]
    return sourceRow === undefined ? (group.groups[row] as N | undefined) : this.source.child(null, sourceRow)
  }

  override parent(node: N): N | null {
    const groups = this.#groups
    if (this.#isGroup(node)) return node.path.length > 1 ? (node.parent as N) : null
    return this.source.parent(node) ?? (groups?.ofRow[this.source.row(node)] as N | undefined) ?? null
  }

  override row(node: N): number {
    if (this.#isGroup(node)) return this.#group(node)?.parent?.groups.indexOf(node) ?? -1
    const row = this.source.row(node)
    if (!this.#groups || this.source.parent(node) !== null) return row
    return this.#groups.ofRow[row]?.placeOf(row) ?? -1
  }

  override id(node: N): Id {
    return this.#isGroup(node) ? node.id : this.source.id(node)
  }

  override find(id: Id): N | undefined {
    const isGroup = this.#groups && String(id).startsWith('group:[[')
    return isGroup ? (this.#groups?.byId.get(id) as N | undefined) : this.source.find(id)
  }

  override data<R extends Role>(node: N, column: number, role: R): Roles[R] | undefined {
    return this.#isGroup(node) ? (node.data(column, role) as Roles[R]) : this.source.data(node, column, role)
  }

  override flags(node: N, column: number): Flags {
    if (!this.#isGroup(node)) return this.source.flags(node, column)
    return {
      enabled: true,
      selectable: true,
      editable: false,
      checkable: true,
      draggable: true,
      droppable: !node.level.by,
    }
  }

  override hasChildren(node: N): boolean {
    return this.#isGroup(node) ? this.rowCount(node) > 0 : this.source.hasChildren(node)
  }

  override canFetchMore(parent: N | null): boolean {
    return !this.#isGroup(parent) && this.source.canFetchMore(parent)
  }

  override async fetchMore(parent: N | null, signal?: AbortSignal): Promise<void> {
    if (!this.#isGroup(parent)) await this.source.fetchMore(parent, signal)
  }

  override reload(parent: N | null): Promise<void> {
    return this.source.reload(this.#isGroup(parent) ? null : parent)
  }

  override loadState(parent: N | null): LoadState {
    return this.#isGroup(parent) ? 'idle' : this.source.loadState(parent)
  }

  override validate(node: N, column: number, value: unknown): string | undefined {
    return this.#isGroup(node) ? 'This cell is read-only.' : this.source.validate(node, column, value)
  }

  override supports(operation: Operation): boolean {
    return this.source.supports(operation) || (operation === 'moveRows' && this.#groups !== undefined)
  }

  override setData(node: N, column: number, value: unknown, role?: Role): WriteResult {
    return !this.#isGroup(node) && this.source.setData(node, column, value, role)
  }

  override insertRows(parent: N | null, row: number, count: number): WriteResult {
    return this.#insert(parent, row, count, (into, gap) => this.source.insertRows(into, gap, count))
  }

  override insertCopies(parent: N | null, row: number, copies: readonly RowCopy[]): WriteResult {
    return this.#insert(parent, row, copies.length, (into, gap) => this.source.insertCopies(into, gap, copies))
  }

  override removeRows(parent: N | null, row: number, count: number): WriteResult {
    if (!this.#group(parent)) return this.source.removeRows(parent, row, count)
    const fits = row >= 0 && count > 0 && row + count <= this.rowCount(parent)
    return fits && this[REMOVE_NODES](childrenOf(this, parent, row, count))
  }

  override moveRows(nodes: readonly N[], parent: N | null, row: number): WriteResult {
    const group = this.#group(parent)
    const rows = withoutGroups(this, nodes)
    if (!group) return this.source.moveRows(rows, parent, row)
    return group !== GONE && moveToGroup(this.source, outermost(this.source, rows), group, row, this.#regroupRows)
  }

  override copyRows(nodes: readonly N[]): RowCopy[] {
    return this.source.copyRows(withoutGroups(this, nodes))
  }

  [REMOVE_NODES](nodes: readonly N[]): WriteResult {
    return removeNodes(this.source, withoutGroups(this, nodes))
  }

  [SCAN](): Scan {
    const { source } = this
    return this.#groups ? groupedScan(source, orderedScan(source), this.#groups) : scanOf(source)
  }

  protected follow(change: Change<N>): void {
    const groups = this.#groups
    if (change.type === 'reset' || change.type === 'columns') {
      if (this.#groupBy.length > 0) return void this.#groupAll()
    } else if (!groups || change.type === 'header') {
      // The groups are not affected, so the change is passed on below.
    } else if (change.type === 'data') {
      const { columns } = change
      if (!columns || groups.levels.some(({ column }) => columns.includes(column))) this.#regroupRows(change.nodes)
    } else if (change.type === 'move') {
      if (change.from === null || change.to === null) return void this.#moved(groups, change)
    } else if (change.parent === null) return void this.#topChanged(groups, change)
    this.emit(change)
  }

  #isGroup(node: unknown): node is Group {
    return isGroupOf(this.source, node)
  }

  /** Returns the group whose rows are this parent's children, or `undefined` if they are the source's own. */
  #group(parent: N | null): Group | undefined {
    if (!this.#isGroup(parent)) return parent === null ? this.#groups?.root : undefined
    return this.#groups?.byId.get(parent.id) === parent ? parent : GONE
  }

  #groupAll(): void {
    const { source } = this
    const scan = orderedScan(source)
    const levels = compileLevels(source, scan, this.#groupBy, this.#locale)
    const emit = (change: Change<unknown>): void => this.emit(change as Change<N>)
    const previous = this.#groups
    // If a column's function throws, the rows show without groups.
    this.#groups = undefined
    try {
      if (levels.length > 0) this.#groups = new Groups(levels, scan.rows(null), this.#locale, previous, emit)
    } finally {
      this.emit({ type: 'reset' })
    }
  }

  /** Moves each top row among `nodes` to the group that its values now put it in. */
  readonly #regroupRows = (nodes: readonly N[]): void => {
    const { source } = this
    const groups = this.#groups as Groups
    const misplaced = nodes.filter((node) => {
      const group = source.parent(node) === null && groups.ofRow[source.row(node)]
      return group && group !== groups.find(node)
    })
    if (misplaced.length > MOST_FOLLOWED) return void this.#groupAll()
    for (const node of new Set(misplaced)) {
      const row = source.row(node)
      const from = groups.ofRow[row] as Group
      const to = groups.groupFor(node)
      const fromRow = groups.take(row, 1)
      this.emit({ type: 'move', node, from: from as N, fromRow, to: to as N, toRow: groups.put(row, to) })
      groups.prune(from)
    }
  }

  #topChanged(groups: Groups, change: Change<N>): void {
    if (change.type === 'insert' && change.count <= MOST_FOLLOWED) {
      groups.shift(change.row, change.count)
      for (let row = change.row; row < change.row + change.count; row++) {
        const group = groups.groupFor(this.source.child(null, row))
        this.emit({ type: 'insert', parent: group as N, row: groups.put(row, group), count: 1 })
      }
      return
    }
    if (change.type !== 'remove') return void this.#groupAll()
    const { row, nodes } = change
    const group = groups.ofRow[row] as Group
    // Rows that leave several groups at once cannot be announced group by group: they are all gone already.
    if (nodes.some((_, offset) => groups.ofRow[row + offset] !== group)) return void this.#groupAll()
    const place = groups.take(row, nodes.length)
    groups.shift(row, -nodes.length)
    this.emit({ type: 'remove', parent: group as N, row: place, nodes })
    groups.prune(group)
  }

  /** Handles a move from or to the source's top level. */
  #moved(groups: Groups, change: Change<N> & { type: 'move' }): void {
    const moved = { ...change }
    const group = change.from === null ? groups.ofRow[change.fromRow] : groups.find(change.node)
    // A new group cannot be announced first, as the row has already left its parent.
    if (!group) return void this.#groupAll()
    if (change.from === null) {
      moved.from = group as N
      moved.fromRow = groups.take(change.fromRow, 1)
      groups.shift(change.fromRow, -1)
    }
    if (change.to === null) {
      groups.shift(change.toRow, 1)
      moved.to = group as N
      moved.toRow = groups.put(change.toRow, group)
    }
    this.emit(moved)
    groups.prune(group)
  }

  #insert(
    parent: N | null,
    row: number,
    count: number,
    insert: (parent: N | null, row: number) => WriteResult,
  ): WriteResult {
    const group = this.#group(parent)
    if (!group) return insert(parent, row)
    return (
      group !== GONE && insertInGroup(this.source, group, row, count, (gap) => insert(null, gap), this.#regroupRows)
    )
  }
}

/** Stands for a group that no longer exists. It has no rows. */
const GONE = /* @__PURE__ */ new Group([])
