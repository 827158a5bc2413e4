import type { Id } from '../contract/roles.ts'
import type { Columns } from './columns.ts'
import { assertArray } from './errors.ts'
import type { NewItems } from './new-items.ts'
import { type Load, Node, type Slot } from './node.ts'
import type { Page } from './options.ts'
import { checkItems, type Shape } from './shape.ts'
import { cancelLoad, type Tree } from './tree.ts'
import type { Updater } from './update.ts'

/** Whether an item that has no children in `shape` has some to load. */
export function hasUnloaded<T>(tree: Tree<T>, shape: Shape<T>, item: T): boolean {
  const { loadChildren, hasChildren } = tree.settings()
  if (!loadChildren) return false
  const children = shape.children(item)
  return hasChildren ? !children?.length && Boolean(hasChildren(item)) : children === undefined
}

/** Loads children on demand, a page at a time. */
export class Loader<T> {
  readonly #tree: Tree<T>
  readonly #newItems: NewItems<T>
  readonly #updater: Updater<T>
  readonly #columns: Columns<T>

  constructor(tree: Tree<T>, newItems: NewItems<T>, updater: Updater<T>, columns: Columns<T>) {
    this.#tree = tree
    this.#newItems = newItems
    this.#updater = updater
    this.#columns = columns
  }

  canFetchMore(slot: Slot<T>): boolean {
    const tree = this.#tree
    if (!tree.settings().loadChildren) return false
    if (!(slot instanceof Node)) return hasUnloaded(tree, tree.shape, slot)
    if (slot.load) return slot.load.more
    return slot === tree.root ? tree.shape.data.length === 0 : hasUnloaded(tree, tree.shape, slot.own)
  }

  /** To be called before a node is given children by hand, so that it still loads the others. */
  keepLoadable(node: Node<T>): void {
    if (this.canFetchMore(node)) this.#loadOf(node)
  }

  fetchMore(node: Node<T>, signal: AbortSignal | undefined): Promise<void> {
    if (node.load?.request) return node.load.request.done
    if (!this.canFetchMore(node) || signal?.aborted) return Promise.resolve()
    return this.#request(node, node.load?.restart ?? false, signal)
  }

  reload(node: Node<T>): Promise<void> {
    if (!this.#tree.settings().loadChildren || (!node.load && !this.canFetchMore(node))) return Promise.resolve()
    cancelLoad(node)
    return this.#request(node, true, undefined)
  }

  #loadOf(node: Node<T>): Load<T> {
    node.load ??= { state: 'idle', more: true, items: [] }
    return node.load
  }

  #request(node: Node<T>, afresh: boolean, signal: AbortSignal | undefined): Promise<void> {
    const load = this.#loadOf(node)
    const controller = new AbortController()
    const request = { controller, done: Promise.resolve() }
    const abort = (): void => {
      if (load.request !== request) return
      cancelLoad(node)
      this.#announce(node)
    }
    const settle = async (): Promise<void> => {
      try {
        const page = await this.#ask(node, afresh ? undefined : load.cursor, controller.signal)
        if (load.request !== request) return
        this.#receive(node, load, page, afresh)
        load.state = 'idle'
      } catch (error) {
        if (load.request !== request) return
        load.state = error instanceof Error ? error : new Error(String(error), { cause: error })
        load.more = true
        load.restart = afresh
      } finally {
        signal?.removeEventListener('abort', abort)
      }
      load.request = undefined
      this.#announce(node)
    }
    load.request = request
    load.state = 'loading'
    signal?.addEventListener('abort', abort)
    request.done = settle()
    this.#announce(node)
    return request.done
  }

  async #ask(node: Node<T>, cursor: unknown, signal: AbortSignal): Promise<Page<T> | undefined> {
    return this.#tree.settings().loadChildren?.(node.parent ? node.item : null, { cursor, signal })
  }

  #receive(node: Node<T>, load: Load<T>, page: Page<T> | undefined, afresh: boolean): void {
    const tree = this.#tree
    const { children, cursor } = (Array.isArray(page) || !page ? { children: page } : page) as {
      children: readonly T[]
      cursor?: unknown
    }
    assertArray(children, 'The children from loadChildren')
    const newItems = this.#newItems
    const ids = checkItems(tree.shape, children, afresh ? undefined : Infinity)
    let items = tree.flat ? children.map((item) => newItems.under(node, item)) : children
    if (afresh) {
      this.#updater.replace(node, items)
      load.items = items
      load.shown = undefined
    } else {
      // Pages overlap when rows were added on the server between two requests.
      const repeated = new Set<Id | undefined>()
      for (const id of node.slots.map((slot) => tree.idOf(slot))) if (id !== undefined && ids.has(id)) repeated.add(id)
      if (repeated.size > 0) items = items.filter((item) => !repeated.has(tree.shape.idOf(item)))
      newItems.assertNew(repeated.size > 0 ? checkItems(tree.shape, items, Infinity) : ids)
      load.items = load.items.concat(items)
    }
    tree.finder.noteArrival()
    load.cursor = cursor
    load.more = cursor !== undefined && cursor !== null
    load.restart = false
    if (!afresh) tree.put(node, node.slots.length, items)
    this.#columns.followNewRows()
  }

  #announce(node: Node<T>): void {
    const { announcer, root } = this.#tree
    if (node === root) announcer.send({ type: 'data', nodes: [] })
    else announcer.edited(node)
  }
}
