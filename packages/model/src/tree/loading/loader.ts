import type { Id } from '../../contract/roles.ts'
import { assertArray, assertItem } from '../items/errors.ts'
import type { Load, Node } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'
import { cancelLoad, canFetchMore, loadOf } from '../nodes/unloaded.ts'

/** Children that have been loaded but are not in the tree yet. */
export interface LoadedPage<T> {
  parent: Node<T>
  items: readonly T[]
  /** Whether they replace the parent's children, rather than being appended. */
  afresh: boolean
  /** Records the page in the parent's load state. Call it once `items` have been validated. */
  accept(items: readonly T[]): void
}

/** One request, as the model follows it. */
export interface PageRequest<T> {
  /** Called when the answer arrives. Returns true if it is out of date and must be requested again. */
  close?(): boolean
  /** Puts the page into the tree, or throws. */
  add(page: LoadedPage<T>): void
}

/** The model's side of loading. */
export interface PageReceiver<T> {
  open(parent: Node<T>, signal: AbortSignal): PageRequest<T>
  /** Called when the node's load state, or whether it has more to load, has changed. */
  loadChanged(node: Node<T>): void
  /** Runs `work` as one change. Listeners' errors are thrown after it, so that they do not count as a failed load. */
  batch(work: () => void): void
}

/** The children of one page or several, and the cursor that leads on from the last. */
interface Pages<T> {
  children: readonly T[]
  cursor: unknown
  count: number
}

const hasNextPage = (cursor: unknown): boolean => cursor !== undefined && cursor !== null

/** Loads children on demand, a page at a time. */
export class Loader<T> {
  readonly #tree: Tree<T>
  readonly #receiver: PageReceiver<T>

  constructor(tree: Tree<T>, receiver: PageReceiver<T>) {
    this.#tree = tree
    this.#receiver = receiver
  }

  fetchMore(node: Node<T>, signal: AbortSignal | undefined): Promise<void> {
    if (node.load?.request) return node.load.request.done
    if (!canFetchMore(this.#tree, node) || signal?.aborted) return Promise.resolve()
    return this.#request(node, node.load?.restart ?? false, signal)
  }

  reload(node: Node<T>): Promise<void> {
    if (!this.#tree.settings().loadChildren || (!node.load && !canFetchMore(this.#tree, node))) return Promise.resolve()
    cancelLoad(node)
    return this.#request(node, true, undefined)
  }

  #request(node: Node<T>, afresh: boolean, signal: AbortSignal | undefined): Promise<void> {
    const receiver = this.#receiver
    const load = loadOf(node)
    const controller = new AbortController()
    const request = { controller, done: Promise.resolve() }
    const abort = (): void => {
      if (load.request !== request) return
      cancelLoad(node)
      receiver.loadChanged(node)
    }
    const end = (work: () => void): void => {
      if (load.request !== request) return
      receiver.batch(() => {
        load.request = undefined
        load.state = 'idle'
        try {
          work()
        } catch (error) {
          load.state = error instanceof Error ? error : new Error(String(error), { cause: error })
          load.more = true
          load.restart = afresh
        }
        receiver.loadChanged(node)
      })
    }
    const settle = async (): Promise<void> => {
      const opened = receiver.open(node, controller.signal)
      let work: () => void
      try {
        const answer = await this.#ask(node, afresh, controller.signal)
        work = () => opened.add(this.#page(node, load, answer, afresh))
      } catch (error) {
        work = () => {
          throw error
        }
      }
      if (opened.close?.() && load.request === request) return settle()
      signal?.removeEventListener('abort', abort)
      end(work)
    }
    load.request = request
    load.state = 'loading'
    signal?.addEventListener('abort', abort)
    request.done = settle()
    receiver.loadChanged(node)
    return request.done
  }

  /** Requests the next page or, with `afresh`, all the pages that had been loaded, from the first. */
  async #ask(node: Node<T>, afresh: boolean, signal: AbortSignal): Promise<Pages<T>> {
    const pages: Pages<T> = { children: [], cursor: afresh ? undefined : node.load?.cursor, count: 0 }
    const wanted = afresh ? (node.load?.pages ?? 1) : 1
    do {
      const item = node.parent ? node.item : null
      const page = await this.#tree.settings().loadChildren?.(item, { cursor: pages.cursor, signal })
      const { children, cursor } = (Array.isArray(page) || !page ? { children: page } : page) as Pages<T>
      assertArray(children, 'The children from loadChildren')
      pages.children = pages.count++ === 0 ? children : this.#joined(pages.children, children)
      pages.cursor = cursor
    } while (pages.count < wanted && hasNextPage(pages.cursor) && !signal.aborted)
    return pages
  }

  /**
   * Joins two pages. They overlap if the server added rows between the requests, and then the later copy of a row wins.
   */
  #joined(earlier: readonly T[], later: readonly T[]): T[] {
    const idOf = (item: T, row: number): Id | undefined => {
      assertItem(item, row)
      return this.#tree.shape.idOf(item)
    }
    const ids = new Set(later.map(idOf))
    ids.delete(undefined)
    return earlier.filter((item, row) => !ids.has(idOf(item, row))).concat(later)
  }

  #page(parent: Node<T>, load: Load<T>, { children, cursor, count }: Pages<T>, afresh: boolean): LoadedPage<T> {
    const tree = this.#tree
    for (const [row, item] of children.entries()) assertItem(item, row)
    const accept = (items: readonly T[]): void => {
      const overlaps = !afresh && items.some((item) => tree.mayHave(tree.shape.idOf(item)))
      load.items = afresh ? items : overlaps ? this.#joined(load.items, items) : load.items.concat(items)
      load.pages = count + (afresh ? 0 : (load.pages ?? 0))
      if (afresh) load.shown = undefined
      load.cursor = cursor
      load.more = hasNextPage(cursor)
      load.restart = false
    }
    return { parent, items: children, afresh, accept }
  }
}
