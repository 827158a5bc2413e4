import type { Id } from '../contract/roles.ts'
import type { Announcer } from './announcer.ts'
import { assertItem, cycleError, duplicateError } from './errors.ts'
import { sameList, withField } from './fields.ts'
import { Finder } from './finder.ts'
import { flatData } from './flat-data.ts'
import { FlatIndex } from './flat-index.ts'
import { itemOf, type Load, Node, ownOf, type Slot } from './node.ts'
import type { Settings } from './options.ts'
import { checkItems, idReader, NONE, nestedShape, type Shape, sampleItems, Walk } from './shape.ts'

/** Neighbours, and the place where they were or are to go. */
export interface Run<T> {
  parent: Node<T>
  row: number
  nodes: Node<T>[]
}

/** The rows of a `TreeModel`: makes nodes on demand, and has the few primitives that every change is made of. */
export class Tree<T> {
  readonly settings: () => Settings<T>
  readonly announcer: Announcer<T>
  readonly root: Node<T>
  /** The attached nodes. */
  readonly nodes = new Map<Id, Node<T>>()
  readonly finder: Finder<T> = new Finder(this)
  shape: Shape<T>
  /** How many times aggregates have been added up. */
  tallies = 0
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

  setOwn(node: Node<T>, own: T, field?: string): void {
    node.own = own
    this.touch(node)
    this.announcer.edited(node, field)
  }

  /** Puts rows that are in no tree under `parent`. */
  put(parent: Node<T>, row: number, slots: readonly Slot<T>[]): void {
    if (slots.length === 0) return
    this.announcer.flush()
    this.#splice(parent, row, slots)
    if (!parent.attached) {
      this.announcer.forgetTotals(parent)
      return
    }
    for (const slot of slots) {
      if (slot instanceof Node) this.setAttached(slot, true)
      else this.finder.forget()
    }
    this.announcer.restructured({ type: 'insert', parent: this.handle(parent), row, count: slots.length }, parent)
  }

  /** Takes nodes from their parents, each run of neighbours at once. Returns the runs in the order of their going. */
  take(nodes: readonly Node<T>[]): Run<T>[] {
    const runs: Run<T>[] = []
    for (let end = nodes.length; end > 0; ) {
      const last = nodes[end - 1] as Node<T>
      const parent = last.parent as Node<T>
      let row = parent.rowOf(last)
      let start = end - 1
      for (; start > 0 && parent.slots[row - 1] === nodes[start - 1]; start--) row--
      const run = { parent, row, nodes: nodes.slice(start, end) }
      this.#takeRun(run)
      runs.push(run)
      end = start
    }
    return runs
  }

  /** `toRow` is the row that the node will have. */
  move(node: Node<T>, to: Node<T>, toRow: number): void {
    if (!node.attached || !to.attached) {
      if (!node.taken) this.take([node])
      this.put(to, toRow, [node])
      return
    }
    this.announcer.flush()
    const from = node.parent as Node<T>
    const fromRow = from.rowOf(node)
    from.writableSlots().splice(fromRow, 1)
    this.touch(from)
    this.#splice(to, toRow, [node])
    const change = { type: 'move', node, from: this.handle(from), fromRow, to: this.handle(to), toRow } as const
    this.announcer.restructured(change, from, to)
  }

  setAttached(top: Node<T>, attached: boolean): void {
    for (const node of top.family()) {
      node.attached = attached
      if (attached) {
        this.nodes.set(node.id, node)
        if (node.slots.some((slot) => !(slot instanceof Node))) this.finder.forget()
      } else {
        if (this.nodes.get(node.id) === node) this.nodes.delete(node.id)
        cancelLoad(node)
      }
    }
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

  #takeRun({ parent, row, nodes }: Run<T>): void {
    this.announcer.flush()
    // A flat row without a node finds its children in the index, which a later input replaces.
    if (this.flat) for (const node of nodes) this.unfold(node)
    parent.writableSlots().splice(row, nodes.length)
    this.touch(parent)
    for (const node of nodes) node.taken = true
    if (!parent.attached) {
      this.announcer.forgetTotals(parent)
      return
    }
    for (const node of nodes) this.setAttached(node, false)
    this.announcer.restructured({ type: 'remove', parent: this.handle(parent), row, nodes }, parent)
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

/** Drops the answer to the request under way, if there is one. */
export function cancelLoad<T>({ load }: Node<T>): void {
  if (!load?.request) return
  const { controller } = load.request
  load.request = undefined
  load.state = 'idle'
  controller.abort()
}
