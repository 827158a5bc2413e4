import type { Id } from '../../contract/roles.ts'
import type { EditableTree } from '../changes/editable-tree.ts'
import { withField } from '../items/fields.ts'
import { NONE } from '../items/shape.ts'
import { itemOf, Node, type Slot } from '../nodes/node.ts'
import { DraftList, type Run } from './draft-list.ts'

/** A record of what the local edits have replaced. Reverting it gives the confirmed data, so that needs no copy. */
export class Overlay<T> {
  /** The confirmed items of the nodes whose fields were edited. */
  readonly owns = new Map<Node<T>, T>()
  /** Each removal and insertion of nodes, in order. */
  readonly splices: ({ taken: readonly Run<T>[] } | { put: readonly Node<T>[] })[] = []

  append({ owns, splices }: Overlay<T>): void {
    for (const [node, own] of owns) if (!this.owns.has(node)) this.owns.set(node, own)
    for (const splice of splices) this.splices.push(splice)
  }

  /** A draft of the confirmed data. */
  confirmedDraft(tree: EditableTree<T>): Draft<T> {
    const draft = new Draft(tree)
    for (const [node, own] of this.owns) draft.setOwn(node, own)
    for (const splice of this.splices.toReversed()) {
      if ('put' in splice) draft.take(splice.put)
      else for (const { parent, row, nodes } of splice.taken) draft.put(parent, row, nodes)
    }
    return draft
  }
}

/** Another state of a tree, stored as its difference from the shown one. Changing a draft changes nothing visible. */
export class Draft<T> {
  readonly tree: EditableTree<T>
  readonly owns = new Map<Node<T>, T>()
  /** The nodes' new parents, with `undefined` for a node that was taken from its parent. */
  readonly parents = new Map<Node<T>, Node<T> | undefined>()
  readonly lists = new Map<Node<T>, DraftList<T>>()
  /** The nodes at or below which something may differ from what is shown. */
  readonly dirty = new Set<Node<T>>()
  /** The nodes that were created in this draft. */
  readonly created = new Map<Id, Node<T>>()
  /**
   * `renewed` has the nodes whose whole item was replaced, and `reordered` the parents whose children were all
   * reordered.
   */
  readonly renewed = new Set<Node<T>>()
  readonly reordered = new Set<Node<T>>()
  /** Once set, it records what each change replaces. */
  overlay: Overlay<T> | undefined

  constructor(tree: EditableTree<T>) {
    this.tree = tree
  }

  own(node: Node<T>): T {
    return this.owns.get(node) ?? node.own
  }

  parent(node: Node<T>): Node<T> | undefined {
    return this.parents.get(node) ?? (node.taken || this.parents.has(node) ? undefined : node.parent)
  }

  /** Whether this node or one of its ancestors passes the test. */
  isUnder(node: Node<T>, test: (above: Node<T>) => boolean): boolean {
    for (let above: Node<T> | undefined = node; above; above = this.parent(above)) if (test(above)) return true
    return false
  }

  /** Whether the node can be reached from the root. */
  has(node: Node<T>): boolean {
    let above: Node<T> | undefined = node
    while (above && above !== this.tree.root) above = this.parent(above)
    return above !== undefined
  }

  /** Returns the node's parent, or `undefined` if the node cannot be reached from the root. */
  placeOf(node: Node<T>): Node<T> | undefined {
    return this.has(node) ? this.parent(node) : undefined
  }

  /** The node for an id, whether this draft has it or not. */
  known(id: Id): Node<T> | undefined {
    return this.created.get(id) ?? this.tree.hidden.get(id) ?? this.tree.finder.find(id)
  }

  find(id: Id): Node<T> | undefined {
    const node = this.known(id)
    return node && this.has(node) ? node : undefined
  }

  count(parent: Node<T>): number {
    return (this.lists.get(parent) ?? parent.slots).length
  }

  row(node: Node<T>): number {
    const parent = this.parent(node) as Node<T>
    return (this.lists.get(parent) ?? parent).rowOf(node)
  }

  /** Returns `null` for a row that is out of range. */
  child(parent: Node<T>, row: number): Node<T> | null {
    if (row < 0 || row >= this.count(parent)) return null
    const found = this.lists.get(parent)?.at(row) ?? row
    return typeof found === 'number' ? this.tree.child(parent, found) : found
  }

  slots(parent: Node<T>): readonly Slot<T>[] {
    const rows = this.lists.get(parent)?.all()
    return rows?.map((row) => (typeof row === 'number' ? (parent.slots[row] as Slot<T>) : row)) ?? parent.slots
  }

  children(parent: Node<T>): Node<T>[] {
    return Array.from({ length: this.count(parent) }, (_, row) => this.child(parent, row) as Node<T>)
  }

  setOwn(node: Node<T>, own: T): void {
    if (this.overlay && !this.overlay.owns.has(node)) this.overlay.owns.set(node, this.own(node))
    this.owns.set(node, own)
    this.#markDirty(node)
  }

  /** Takes nodes from their parents, if they have any, and says where they were. */
  take(nodes: readonly Node<T>[]): Run<T>[] {
    const byParent = new Map<Node<T>, Node<T>[]>()
    for (const node of nodes) {
      const parent = this.parent(node)
      if (!parent) continue
      if (!byParent.get(parent)?.push(node)) byParent.set(parent, [node])
      this.parents.set(node, undefined)
    }
    const taken: Run<T>[] = []
    for (const [parent, children] of byParent) for (const run of this.#list(parent).take(children)) taken.push(run)
    if (taken.length > 0) this.overlay?.splices.push({ taken })
    return taken
  }

  /** Puts nodes that have no parent under one. */
  put(parent: Node<T>, row: number, nodes: readonly Node<T>[]): void {
    if (nodes.length === 0) return
    this.#list(parent).put(row, nodes)
    for (const node of nodes) this.parents.set(node, parent)
    this.overlay?.splices.push({ put: nodes })
  }

  /**
   * Returns these subtrees in the form of an `insert` edit: nested, or as flat rows with parents first. A top node
   * without a parent gets `under` as its parent.
   */
  items(tops: readonly Node<T>[], under?: Node<T>): T[] {
    const { tree } = this
    if (!tree.flat) return tops.map((top) => this.#nestedItem(top))
    const rows: T[] = []
    const stack = tops.toReversed()
    for (let node = stack.pop(); node; node = stack.pop()) {
      rows.push(tree.linked(node, this.own(node), this.parent(node) ?? under))
      if (this.count(node) > 0) for (const child of this.children(node).reverse()) stack.push(child)
    }
    return rows
  }

  #nestedItem(top: Node<T>): T {
    if (!this.dirty.has(top)) return top.item
    const { shape, childrenField } = this.tree
    const stale = [top]
    for (const node of stale)
      for (const slot of this.slots(node)) if (slot instanceof Node && this.dirty.has(slot)) stale.push(slot)
    const built = new Map<Slot<T>, T>()
    for (const node of stale.reverse()) {
      const own = this.own(node)
      const children = this.slots(node).map((slot) => built.get(slot) ?? itemOf(slot))
      const isLeaf = children.length === 0 && (shape.children(own) ?? NONE).length === 0
      built.set(node, isLeaf ? own : withField(own, childrenField as string, children))
    }
    return built.get(top) as T
  }

  #list(parent: Node<T>): DraftList<T> {
    let list = this.lists.get(parent)
    if (!list) {
      list = new DraftList(parent)
      this.lists.set(parent, list)
      this.#markDirty(parent)
    }
    return list
  }

  #markDirty(node: Node<T>): void {
    for (let above: Node<T> | undefined = node; above && !this.dirty.has(above); ) {
      this.dirty.add(above)
      above = above.taken ? undefined : above.parent
    }
  }
}
