import type { Change } from '../../contract/change.ts'
import type { Id } from '../../contract/roles.ts'
import { isBlank } from '../../contract/values.ts'
import type { Announcer } from '../changes/announcer.ts'
import { flatData } from '../changes/flat-data.ts'
import { FlatIndex } from '../flat/flat-index.ts'
import { assertItem, cycleError, duplicateError } from '../items/errors.ts'
import { changedFields, edited, fieldOf, isPlain, sameFields, sameList, withField } from '../items/fields.ts'
import type { Settings } from '../items/options.ts'
import { checkItems, idReader, NONE, nestedShape, type Shape, sampleItems, toId, Walk } from '../items/shape.ts'
import { Finder } from './finder.ts'
import { itemOf, type Load, Node, ownOf, type Slot } from './node.ts'
import { cancelLoad, hasUnloaded } from './unloaded.ts'

/** The rows of a `TreeModel`: makes nodes on demand, and has the few primitives that every change is made of. */
export class Tree<T> {
  readonly settings: () => Settings<T>
  readonly announcer: Announcer<T>
  readonly root: Node<T>
  /** The attached nodes. */
  readonly nodes = new Map<Id, Node<T>>()
  /** Nodes that do not show, but that the confirmed data or an edit on top of it may have. The ledger keeps this. */
  readonly parked = new Map<Id, Node<T>>()
  readonly finder: Finder<T> = new Finder(this)
  shape: Shape<T>
  /** How many times aggregates have been added up. */
  tallies = 0
  /** Grows with each change of rows or fields. */
  changes = 0
  #output: readonly T[] | undefined
  #childrenField: string | undefined
  #madeUpIds = 0
  // The loads whose rows have been built into their parents' items since `toData` was last called.
  readonly #builtLoads = new Set<Load<T>>()

  constructor(data: readonly T[], settings: () => Settings<T>, announcer: Announcer<T>) {
    this.settings = settings
    this.announcer = announcer
    this.shape = this.read(data)
    if (!this.flat) checkItems(this.shape, data)
    this.root = new Node(this, '', undefined as T, this.shape.top)
    this.root.attached = true
    this.#output = data
  }

  get flat(): FlatIndex<T> | undefined {
    return this.shape instanceof FlatIndex ? this.shape : undefined
  }

  /** The field that holds an item's children. A `children` function is searched for the one that it reads. */
  get childrenField(): string | undefined {
    const { children = 'children', parentId } = this.settings()
    if (parentId !== undefined) return undefined
    if (typeof children === 'string') return children
    this.#childrenField ??= this.fieldReadBy(children)
    return this.#childrenField ?? 'children'
  }

  /** The field that holds an item's children, or its parent's id. */
  get structureField(): string | undefined {
    return this.settings().parentId ?? this.childrenField
  }

  shownFields(): string[] {
    return this.announcer.columns().list.flatMap(({ definition }) => definition.field ?? [])
  }

  /** False if no row has this id, shown or parked. */
  mayHave(id: Id): boolean {
    return id !== undefined && (this.parked.has(id) || this.finder.mayHave(id))
  }

  /** The field that holds an item's id, where there is one such. */
  get idField(): string | undefined {
    const { id = 'id' } = this.settings()
    return typeof id === 'string' ? id : this.fieldReadBy(id)
  }

  /** The field whose value `read` gives, found by handing it an item whose fields each hold their own name. */
  fieldReadBy(read: (item: T) => unknown): string | undefined {
    try {
      const result = read(new Proxy({}, { get: (_, field) => [field] }) as T)
      return Array.isArray(result) && result.length === 1 && typeof result[0] === 'string' ? result[0] : undefined
    } catch {
      return undefined
    }
  }

  read(data: readonly T[]): Shape<T> {
    const { parentId } = this.settings()
    if (parentId === undefined) return nestedShape(data, this.settings)
    return new FlatIndex(data, idReader(this.settings), parentId, this.flat)
  }

  /** The loaded children of a row. */
  below(slot: Slot<T>): readonly Slot<T>[] {
    return slot instanceof Node ? slot.slots : (this.shape.children(slot) ?? NONE)
  }

  idOf(slot: Slot<T>): Id | undefined {
    return slot instanceof Node ? slot.id : this.shape.idOf(slot)
  }

  sample(): T[] {
    const rows: Shape<Slot<T>> = { data: NONE, top: NONE, idOf: () => undefined, children: (slot) => this.below(slot) }
    return sampleItems(rows, this.root.slots).map(ownOf)
  }

  /** A node that is in no tree yet. */
  create(item: T, children: readonly T[] | undefined): Node<T> {
    return new Node(this, this.shape.idOf(item) ?? `row:${++this.#madeUpIds}`, item, children)
  }

  child(parent: Node<T>, row: number): Node<T> {
    const slot = parent.slots[row] as Slot<T>
    if (slot instanceof Node) return slot
    assertItem(slot, row, parent === this.root ? undefined : parent.id)
    const node = this.create(slot, this.shape.children(slot))
    if (parent.attached) {
      const twin = this.nodes.get(node.id)
      if (twin) throw parent.isUnder((above) => above.source === slot) ? cycleError(node.id) : duplicateError(node.id)
      this.nodes.set(node.id, node)
    }
    node.parent = parent
    node.taken = false
    node.attached = parent.attached
    node.hint = row
    parent.writableSlots()[row] = node
    return node
  }

  /** Makes every node below `top`, and returns them all in pre-order. */
  unfold(top: Node<T>): Node<T>[] {
    const nodes: Node<T>[] = []
    for (const walk = new Walk([top]); walk.next(); ) {
      const node = walk.entry
      nodes.push(node)
      walk.enter(node.slots.map((_, row) => this.child(node, row)))
    }
    return nodes
  }

  /** Forgets what was worked out from this node's fields or children. */
  touch(node: Node<T>): void {
    this.#output = undefined
    if (this.flat) {
      node.built = node.own
      return
    }
    node.built = undefined
    for (let above = node.parent; above?.built !== undefined; above = above.parent) above.built = undefined
  }

  /** A flat row's object with `parent` in its parent field. A row that came in at the top gets back what it had there. */
  linked(node: Node<T>, own: T, parent: Node<T> | undefined): T {
    const { flat } = this
    if (!flat || !parent) return own
    const { parentField, links } = flat
    const named = fieldOf(own, parentField)
    if (parent !== this.root) return toId(named) === parent.id ? own : edited(own, parentField, parent.id, node.source)
    const cameAtTop = links.parents[flat.positionOf(node.source)] === links.parents.length
    if (!cameAtTop && (isBlank(named) || typeof named === 'symbol')) return own
    return edited(own, parentField, cameAtTop ? fieldOf(node.source, parentField) : flat.topMark, node.source)
  }

  /** Gives a node its object, and notes the fields that differ: all of them, if it `isNew` and any does. */
  setOwn(node: Node<T>, own: T, isNew: boolean): void {
    const before = node.own
    if (own === before) return
    node.own = own
    this.touch(node)
    const { announcer, childrenField, shape } = this
    const isOpaque = isNew || !isPlain(before) || hasUnloaded(this, shape, before) !== hasUnloaded(this, shape, own)
    const fields = isOpaque
      ? sameFields(before, own, childrenField)
        ? []
        : [undefined]
      : changedFields(before, own, [], childrenField)
    this.changes += fields.length
    for (const field of fields) announcer.edited(node, field)
  }

  /** Gives a node another id, and the object that holds it. The caller tells of that. */
  rename(node: Node<T>, id: Id, own: T): void {
    for (const nodes of [this.nodes, this.parked]) {
      if (nodes.get(id) !== node) nodes.delete(id)
      if (nodes.get(node.id) === node && nodes.delete(node.id)) nodes.set(id, node)
    }
    node.id = id
    node.own = own
    this.changes++
    this.touch(node)
  }

  /** Puts rows that are in no tree under `parent`. */
  put(parent: Node<T>, row: number, slots: readonly Slot<T>[]): void {
    if (slots.length === 0) return
    this.#splice(parent, row, slots)
    for (const slot of parent.attached ? slots : NONE) {
      if (slot instanceof Node) this.setAttached(slot, true)
      else this.finder.forget()
    }
    this.#tell(parent, { type: 'insert', parent: this.handle(parent), row, count: slots.length })
  }

  /** Takes neighbours from their parent. */
  take(nodes: readonly Node<T>[]): void {
    const first = nodes[0] as Node<T>
    const parent = first.parent as Node<T>
    const row = parent.rowOf(first)
    // A flat row without a node finds its children in the index, which a later input replaces.
    if (this.flat) for (const node of nodes) if (node.slots.length > 0) this.unfold(node)
    parent.writableSlots().splice(row, nodes.length)
    this.touch(parent)
    for (const node of nodes) {
      node.taken = true
      if (parent.attached) this.setAttached(node, false)
    }
    this.#tell(parent, { type: 'remove', parent: this.handle(parent), row, nodes })
  }

  /** Both the node and `to` show. `toRow` is the row that the node will have. */
  move(node: Node<T>, to: Node<T>, toRow: number): void {
    const from = node.parent as Node<T>
    const fromRow = from.rowOf(node)
    from.writableSlots().splice(fromRow, 1)
    this.touch(from)
    this.#splice(to, toRow, [node])
    this.changes++
    const change = { type: 'move', node, from: this.handle(from), fromRow, to: this.handle(to), toRow } as const
    this.announcer.restructured(change, from, to)
  }

  /** Gives a parent the same children in another order. */
  reorder(parent: Node<T>, slots: Slot<T>[]): void {
    parent.setSlots(slots)
    parent.adoptSlots()
    this.touch(parent)
    this.#tell(parent, { type: 'layout', parent: this.handle(parent) })
  }

  setAttached(top: Node<T>, attached: boolean): void {
    for (const node of top.family()) {
      node.attached = attached
      if (attached) {
        this.nodes.set(node.id, node)
        if (node.slots.some((slot) => !(slot instanceof Node))) this.#forgetRows()
      } else {
        if (this.nodes.get(node.id) === node) this.nodes.delete(node.id)
        cancelLoad(node)
      }
    }
  }

  /** After any number of changes to `slots`, works out afresh which nodes show. Gives those that did before. */
  reattach(): Node<T>[] {
    const before = Array.from(this.nodes.values())
    this.nodes.clear()
    for (const node of before) node.attached = false
    for (const node of this.root.family()) {
      node.attached = true
      node.totals &&= undefined
      if (node.parent) this.nodes.set(node.id, node)
    }
    this.changes++
    this.#forgetRows()
    return before
  }

  /** A parent as the contract names it. */
  handle(parent: Node<T>): Node<T> | null {
    return parent === this.root ? null : parent
  }

  toData(): readonly T[] {
    const { flat, root, shape } = this
    this.#output ??= flat ? flatData(this, flat) : (this.#changedChildren(root, shape.top) ?? shape.data)
    for (const load of this.#builtLoads) load.shown = load.items.length
    this.#builtLoads.clear()
    return this.#output
  }

  /** Brings `built` up to date in and below a node of nested data. */
  build(top: Node<T>): T {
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

  /** The node's children, unless they are just those that were given and loaded. */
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

  #tell(parent: Node<T>, change: Change<Node<T>>): void {
    if (!parent.attached) return void this.announcer.forgetTotals(parent)
    this.changes++
    this.announcer.restructured(change, parent)
  }

  #forgetRows(): void {
    this.finder.forget()
    this.finder.noteArrival()
  }
}

/** The rows that have nodes. Those that stand where they do in `given`, from either end, are passed without a look. */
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
