import type { Id } from '../../contract/roles.ts'
import { FlatIndex } from '../flat/flat-index.ts'
import { assertArray, assertItem, cycleError, duplicateError } from '../items/errors.ts'
import type { Settings, TreeItem } from '../items/options.ts'
import { checkItems, idReader, NONE, nestedShape, type Shape, sampleItems } from '../items/shape.ts'
import { Finder } from './finder.ts'
import { Node, type NodeTree, ownOf, type Slot } from './node.ts'
import { cancelLoad } from './unloaded.ts'

/** The rows of a tree model. It makes their nodes on demand. */
export class Tree<T> implements NodeTree<T> {
  declare readonly settings: () => Settings<T>
  declare readonly root: Node<T>
  /** The attached nodes. */
  readonly nodes = new Map<Id, Node<T>>()
  readonly finder: Finder<T> = new Finder(this)
  declare shape: Shape<T>
  /** How many times aggregates have been added up. */
  totalsComputed = 0
  #childrenField: string | undefined
  #generatedIds = 0

  constructor(data: readonly T[], settings: () => Settings<T>) {
    this.settings = settings
    this.shape = this.read(data)
    if (!this.flat) checkItems(this.shape, data)
    this.root = new Node(this, '', undefined as T, this.shape.top)
    this.root.attached = true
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

  /** Finds the field that `read` returns, by calling it with an item in which each field holds its own name. */
  fieldReadBy(read: (item: T) => unknown): string | undefined {
    try {
      const result = read(new Proxy({}, { get: (_, field) => [field] }) as T)
      return Array.isArray(result) && result.length === 1 && typeof result[0] === 'string' ? result[0] : undefined
    } catch {
      return undefined
    }
  }

  read(data: readonly T[]): Shape<T> {
    assertArray(data, 'The data')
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

  /** False if no row has this id. */
  mayHave(id: Id | undefined): boolean {
    return id !== undefined && this.finder.mayHave(id)
  }

  sample(): T[] {
    return sampleItems(this.root.slots, (slot) => this.below(slot)).map(ownOf)
  }

  /** A node that is in no tree yet. */
  create(item: T, children: readonly T[] | undefined): Node<T> {
    return new Node(this, this.shape.idOf(item) ?? `row:${++this.#generatedIds}`, item, children)
  }

  child(parent: Node<T>, row: number): Node<T> {
    const slot = parent.slots[row] as Slot<T>
    if (slot instanceof Node) return slot
    assertItem(slot, row, parent === this.root ? undefined : parent.id)
    const node = this.create(slot, this.shape.children(slot))
    if (parent.attached) {
      if (this.nodes.has(node.id))
        throw parent.isUnder((above) => above.source === slot) ? cycleError(node.id) : duplicateError(node.id)
      this.nodes.set(node.id, node)
    }
    node.parent = parent
    node.taken = false
    node.attached = parent.attached
    node.hint = row
    parent.writableSlots()[row] = node
    return node
  }

  setAttached(top: Node<T>, attached: boolean): void {
    for (const node of top.subtreeNodes()) {
      node.attached = attached
      if (attached) {
        this.nodes.set(node.id, node)
        if (node.hasRowsWithoutNodes()) this.forgetRows()
      } else {
        if (this.nodes.get(node.id) === node) this.nodes.delete(node.id)
        cancelLoad(node)
      }
    }
  }

  /** Converts a parent to the form that `ItemModel` uses, in which the root is `null`. */
  handle(parent: Node<T>): Node<T> | null {
    return parent === this.root ? null : parent
  }

  /** The node behind a handle (the root for `null`), if it is in this tree now. */
  live(handle: TreeItem<T> | null): Node<T> | undefined {
    return handle === null ? this.root : this.liveRow(handle)
  }

  liveRow(handle: TreeItem<T>): Node<T> | undefined {
    return handle instanceof Node && handle.attached && handle.tree === this ? handle : undefined
  }

  /** A node's item with its current children. Without edits, that is the one that came in. */
  build(node: Node<T>): T {
    return node.own
  }

  /** To be called when rows without nodes have come, so that the finder indexes them. */
  forgetRows(): void {
    this.finder.forget()
    this.finder.noteArrival()
  }
}
