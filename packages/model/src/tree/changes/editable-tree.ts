import type { Change } from '../../contract/change.ts'
import type { Id } from '../../contract/roles.ts'
import { isBlank } from '../../contract/values.ts'
import { topParentValue } from '../flat/flat-index.ts'
import { ABSENT, changedFields, edited, fieldOf, isPlain, sameFields, sameList, withField } from '../items/fields.ts'
import type { Settings } from '../items/options.ts'
import { hasKey, overlaps, pathOf } from '../items/paths.ts'
import { NONE, toId, Walk } from '../items/shape.ts'
import { itemOf, type Load, Node, type Slot } from '../nodes/node.ts'
import { Tree } from '../nodes/tree.ts'
import { hasUnloaded } from '../nodes/unloaded.ts'
import type { ChangeNotifier } from './change-notifier.ts'
import { flatData } from './flat-data.ts'
import { canWriteAt, editedAt } from './nested-writes.ts'

/** A tree with the few primitives that every change is made of. */
export class EditableTree<T> extends Tree<T> {
  readonly notifier: ChangeNotifier<T>
  /** Nodes that do not show, but that the confirmed data or a local edit may refer to. The edit log maintains it. */
  readonly hidden = new Map<Id, Node<T>>()
  /** Counts the changes of rows and fields. */
  changes = 0
  // For each dotted field: `true` if an item has it as a literal key, or else the input in which none was found.
  readonly #dottedKeys = new Map<string, true | object>()
  #output: readonly T[] | undefined
  // The loads whose rows have been built into their parents' items since `toData` was last called.
  readonly #builtLoads = new Set<Load<T>>()

  constructor(data: readonly T[], settings: () => Settings<T>, notifier: ChangeNotifier<T>) {
    super(data, settings)
    this.notifier = notifier
    this.#output = data
  }

  /** The field that holds an item's children, or its parent's id. */
  get structureField(): string | undefined {
    return this.settings().parentId ?? this.childrenField
  }

  shownFields(): string[] {
    return this.notifier.columns().list.flatMap(({ definition }) => definition.field ?? [])
  }

  /** The shown fields that lie inside this one, or that it lies inside. A write to it may change them too. */
  overlappingFields(field: string): string[] {
    return this.shownFields().filter((other) => other !== field && overlaps(other, field))
  }

  /** Returns the path that a write to this field follows, or `undefined` if the field is a literal key. */
  pathIn(item: T, field: string): string[] | undefined {
    const path = pathOf(field)
    if (!path) return undefined
    const seen = this.#dottedKeys.get(field)
    const has = (other: T): boolean => hasKey(other, field)
    const isKey = seen === true || (seen !== this.shape && this.sample().some(has))
    this.#dottedKeys.set(field, isKey || this.shape)
    return !isKey && !has(item) && canWriteAt(item, path) ? path : undefined
  }

  /**
   * Returns the item with a plain or dotted field set. If the result equals `item` or `original`, it is that very
   * object.
   */
  withValue(item: T, field: string, value: unknown, original: T = item): T {
    const path = this.pathIn(item, field)
    return path ? (editedAt(item, path, value, original) as T) : edited(item, field, value, original)
  }

  /** Returns false if no row, shown or hidden, has this id. */
  override mayHave(id: Id | undefined): boolean {
    return this.hidden.has(id as Id) || super.mayHave(id)
  }

  /** The field that holds an item's id, if the id is a single field. */
  get idField(): string | undefined {
    const { id = 'id' } = this.settings()
    return typeof id === 'string' ? id : this.fieldReadBy(id)
  }

  createChildNodes(parent: Node<T>): Node<T>[] {
    return parent.slots.map((_, row) => this.child(parent, row))
  }

  /** Makes every node below `top`, and returns them all in pre-order. */
  createSubtreeNodes(top: Node<T>): Node<T>[] {
    const nodes: Node<T>[] = []
    for (const walk = new Walk([top]); walk.next(); ) {
      const node = walk.entry
      nodes.push(node)
      walk.enter(this.createChildNodes(node))
    }
    return nodes
  }

  /** Clears the cached items and output that were built from this node's fields or children. */
  touch(node: Node<T>): void {
    this.#output = undefined
    if (this.flat) {
      node.built = node.own
      return
    }
    node.built = undefined
    for (let above = node.parent; above?.built !== undefined; above = above.parent) above.built = undefined
  }

  /**
   * Returns a flat row's item with its parent field set to `parent`. A row that was given at the top level gets its
   * original value back when it returns there.
   */
  linked(node: Node<T>, own: T, parent: Node<T> | undefined): T {
    const { flat } = this
    if (!flat || !parent) return own
    const { parentField } = flat
    const named = fieldOf(own, parentField)
    if (parent !== this.root) return toId(named) === parent.id ? own : edited(own, parentField, parent.id, node.source)
    // Empty text is blank, but may also be a row's id.
    if (named === ABSENT || (isBlank(named) && !this.mayHave(toId(named)))) return own
    const given = fieldOf(node.source, parentField)
    const position = flat.positionOf(node.source)
    const cameAtTop = position >= 0 && [-1, position].includes(flat.indexOf(toId(given)))
    return edited(own, parentField, cameAtTop ? given : topParentValue(flat), node.source)
  }

  /** Replaces a node's item, and notes the fields that differ. With `isNew`, any difference counts for all fields. */
  setOwn(node: Node<T>, own: T, isNew: boolean): void {
    const before = node.own
    if (own === before) return
    node.own = own
    this.touch(node)
    const { notifier, childrenField, shape } = this
    const isOpaque = isNew || !isPlain(before) || hasUnloaded(this, shape, before) !== hasUnloaded(this, shape, own)
    const fields = isOpaque
      ? sameFields(before, own, childrenField)
        ? []
        : [undefined]
      : changedFields(before, own, [], childrenField)
    this.changes += fields.length
    if (fields.length > 0) notifier.replaced(node, before, fields)
  }

  /** Gives a node a new id, and the item that has that id. The caller sends the change. */
  rename(node: Node<T>, id: Id, own: T): void {
    for (const nodes of [this.nodes, this.hidden]) {
      if (nodes.get(id) !== node) nodes.delete(id)
      if (nodes.get(node.id) === node && nodes.delete(node.id)) nodes.set(id, node)
    }
    // The finder reaches rows without nodes through the ids of their parents.
    if (node.hasRowsWithoutNodes()) this.finder.forget()
    node.id = id
    node.own = own
    this.changes++
    this.touch(node)
  }

  /** Inserts rows that have no parent under `parent`. */
  put(parent: Node<T>, row: number, slots: readonly Slot<T>[]): void {
    if (slots.length === 0) return
    this.#splice(parent, row, slots)
    for (const slot of parent.attached ? slots : NONE) {
      if (slot instanceof Node) this.setAttached(slot, true)
      else this.finder.forget()
    }
    this.#notify(parent, { type: 'insert', parent: this.handle(parent), row, count: slots.length })
  }

  /** Removes neighbouring nodes from their parent. */
  take(nodes: readonly Node<T>[]): void {
    const first = nodes[0] as Node<T>
    const parent = first.parent as Node<T>
    const row = parent.rowOf(first)
    // A flat row without a node reads its children from the index, which a later input replaces. So make the nodes now.
    if (this.flat) for (const node of nodes) if (node.slots.length > 0) this.createSubtreeNodes(node)
    parent.writableSlots().splice(row, nodes.length)
    this.touch(parent)
    for (const node of nodes) {
      node.taken = true
      if (parent.attached) this.setAttached(node, false)
    }
    this.#notify(parent, { type: 'remove', parent: this.handle(parent), row, nodes })
  }

  /** Moves a node. Both it and `to` must be attached, and `toRow` is the row that the node will have. */
  move(node: Node<T>, to: Node<T>, toRow: number): void {
    const from = node.parent as Node<T>
    const fromRow = from.rowOf(node)
    from.writableSlots().splice(fromRow, 1)
    this.touch(from)
    this.#splice(to, toRow, [node])
    this.changes++
    const change = { type: 'move', node, from: this.handle(from), fromRow, to: this.handle(to), toRow } as const
    this.notifier.restructured(change, from, to)
  }

  /** Gives a parent the same children in another order. */
  reorder(parent: Node<T>, slots: Slot<T>[]): void {
    parent.setSlots(slots)
    parent.adoptSlots()
    this.touch(parent)
    this.#notify(parent, { type: 'layout', parent: this.handle(parent) })
  }

  /** Recomputes which nodes are attached, after any number of changes to `slots`. Returns those that were before. */
  reattach(): Node<T>[] {
    const before = Array.from(this.nodes.values())
    const after = this.root.subtreeNodes()
    if (after.some((node) => !node.attached && node.hasRowsWithoutNodes())) this.forgetRows()
    this.nodes.clear()
    for (const node of before) node.attached = false
    for (const node of after) {
      node.attached = true
      node.totals &&= undefined
      if (node.parent) this.nodes.set(node.id, node)
    }
    this.changes++
    this.finder.forget()
    return before
  }

  toData(): readonly T[] {
    const { flat, root, shape } = this
    this.#output ??= flat ? flatData(this, flat) : (this.#changedChildren(root, shape.top) ?? shape.data)
    for (const load of this.#builtLoads) load.shown = load.items.length
    this.#builtLoads.clear()
    return this.#output
  }

  /** Brings `built` up to date in and below a node of nested data. */
  override build(top: Node<T>): T {
    const stale = [top]
    for (const node of stale) {
      for (const row of nodeRows(node.slots, this.shape.children(node.own) ?? NONE)) {
        const child = node.slots[row] as Node<T>
        if (child.built === undefined) stale.push(child)
      }
    }
    const field = this.childrenField as string
    for (const node of stale.reverse()) {
      const children = this.#changedChildren(node, this.shape.children(node.own) ?? NONE)
      node.built = children ? withField(node.own, field, children) : node.own
    }
    return top.built as T
  }

  /** Returns the node's child items, or `undefined` if they are exactly those that were given and loaded. */
  #changedChildren(node: Node<T>, given: readonly T[]): T[] | undefined {
    if (node.slots === given) return undefined
    const items = node.slots.slice() as T[]
    for (const row of nodeRows(node.slots, given)) items[row] = itemOf(node.slots[row] as Slot<T>)
    const { load } = node
    if (load) this.#builtLoads.delete(load)
    if (sameList(items, load ? given.concat(load.items) : given)) return undefined
    if (load) this.#builtLoads.add(load)
    return items
  }

  #splice(parent: Node<T>, row: number, added: readonly Slot<T>[]): void {
    if (added.length <= 1000) parent.writableSlots().splice(row, 0, ...added)
    else parent.setSlots(parent.slots.slice(0, row).concat(added, parent.slots.slice(row)))
    for (const [offset, slot] of added.entries()) {
      if (!(slot instanceof Node)) continue
      slot.parent = parent
      slot.taken = false
      slot.hint = row + offset
    }
    this.touch(parent)
  }

  #notify(parent: Node<T>, change: Change<Node<T>>): void {
    if (!parent.attached) return void this.notifier.forgetTotals(parent)
    this.changes++
    this.notifier.restructured(change, parent)
  }
}

/**
 * Lists the rows that have nodes. It quickly skips slots that are where they are in `given`, counted from either end.
 */
function nodeRows<T>(slots: readonly Slot<T>[], given: readonly T[]): number[] {
  const rows: number[] = []
  const growth = slots.length - given.length
  for (let row = 0; row < slots.length; row++) {
    const slot = slots[row]
    if (slot === given[row] || (row >= growth && slot === given[row - growth])) continue
    if (slot instanceof Node) rows.push(row)
  }
  return rows
}
