import type { Id } from '../../contract/roles.ts'
import type { Columns } from '../columns/columns.ts'
import type { NewItems } from '../editing/new-items.ts'
import { assertArray, assertItem } from '../items/errors.ts'
import type { Load, Node, Slot } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'
import { cancelLoad, canFetchMore, loadOf } from '../nodes/unloaded.ts'
import type { Ledger } from '../syncing/ledger.ts'
import type { PageNews } from '../syncing/pages-in-flight.ts'
import type { Updater } from '../syncing/update.ts'

/** The children of one page or several, and the cursor that leads on from the last. */
interface Pages<T> {
  children: readonly T[]
  cursor: unknown
  count: number
}

const leadsOn = (cursor: unknown): boolean => cursor !== undefined && cursor !== null

/** Loads children on demand, a page at a time. */
export class Loader<T> {
  readonly #tree: Tree<T>
  readonly #ledger: Ledger<T>
  readonly #newItems: NewItems<T>
  readonly #updater: Updater<T>
  readonly #columns: Columns<T>

  constructor(ledger: Ledger<T>, newItems: NewItems<T>, updater: Updater<T>, columns: Columns<T>) {
    this.#tree = ledger.tree
    this.#ledger = ledger
    this.#newItems = newItems
    this.#updater = updater
    this.#columns = columns
  }

  canFetchMore(slot: Slot<T>): boolean {
    return canFetchMore(this.#tree, slot)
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

  #request(node: Node<T>, afresh: boolean, signal: AbortSignal | undefined): Promise<void> {
    const { announcer } = this.#tree
    const { pages, history } = this.#ledger
    const load = loadOf(node)
    const controller = new AbortController()
    const request = { controller, done: Promise.resolve() }
    const abort = (): void => {
      if (load.request !== request) return
      cancelLoad(node)
      announcer.loadChanged(node)
    }
    const end = (work: () => void): void => {
      if (load.request !== request) return
      history.batch(() => {
        load.request = undefined
        load.state = 'idle'
        try {
          work()
        } catch (error) {
          load.state = error instanceof Error ? error : new Error(String(error), { cause: error })
          load.more = true
          load.restart = afresh
        }
        announcer.loadChanged(node)
      })
    }
    const settle = async (): Promise<void> => {
      const news = pages.open(this.#tree.handle(node)?.id ?? null)
      controller.signal.addEventListener('abort', () => pages.close(news))
      let work: () => void
      try {
        const answer = await this.#ask(node, afresh, controller.signal)
        work = () => this.#receive(node, load, answer, afresh, news)
      } catch (error) {
        work = () => {
          throw error
        }
      }
      pages.close(news)
      if (news.isOutdated && load.request === request) return settle()
      signal?.removeEventListener('abort', abort)
      end(work)
    }
    load.request = request
    load.state = 'loading'
    signal?.addEventListener('abort', abort)
    request.done = settle()
    announcer.loadChanged(node)
    return request.done
  }

  /** The next page, or `afresh` as many from the first as had been loaded. */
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
    } while (pages.count < wanted && leadsOn(pages.cursor) && !signal.aborted)
    return pages
  }

  /** Pages overlap when rows were added on the server between two requests. The later one counts. */
  #joined(earlier: readonly T[], later: readonly T[]): T[] {
    const idOf = (item: T, row: number): Id | undefined => {
      assertItem(item, row)
      return this.#tree.shape.idOf(item)
    }
    const ids = new Set(later.map(idOf))
    ids.delete(undefined)
    return earlier.filter((item, row) => !ids.has(idOf(item, row))).concat(later)
  }

  #receive(
    parent: Node<T>,
    load: Load<T>,
    { children, cursor, count }: Pages<T>,
    afresh: boolean,
    news: PageNews,
  ): void {
    const tree = this.#tree
    for (const [row, item] of children.entries()) assertItem(item, row)
    const items = tree.flat ? children.map((item) => this.#newItems.under(parent, item)) : children
    const accept = (): void => {
      const overlaps = !afresh && items.some((item) => tree.mayHave(tree.shape.idOf(item) as Id))
      load.items = afresh ? items : overlaps ? this.#joined(load.items, items) : load.items.concat(items)
      load.pages = count + (afresh ? 0 : (load.pages ?? 0))
      if (afresh) load.shown = undefined
      load.cursor = cursor
      load.more = leadsOn(cursor)
      load.restart = false
    }
    this.#updater[afresh ? 'reload' : 'append']({ parent, items, news, accept })
    this.#newItems.noteIds(items.map(tree.shape.idOf))
    this.#columns.followNewRows()
  }
}
