import type { LoadState } from '../../contract/item-model.ts'
import { evict, type ListRange, positionsAbove, runsByUse } from '../rows/evict.ts'
import type { RemoteNode } from '../rows/nodes.ts'
import type { List } from '../rows/row-tree.ts'
import type { Range } from '../rows/sparse-list.ts'
import type { Store, StoreView } from '../store.ts'
import type { Outcome, PageReader, PageRequest } from './page-reader.ts'
import { RangeFetcher, type Want } from './range-fetcher.ts'

/** Besides the rows in use, a reload fetches this many of the pages that were used last, and drops the others. */
const PAGES_RELOADED = 20

type View<T> = Pick<StoreView<T>, 'tree' | 'send' | 'refreshSoon'>

/** Keeps the rows that are in use loaded and up to date, and the others within the cache's size. */
export class Loader<T> {
  readonly fetcher: RangeFetcher<T>
  readonly #store: Store<T>
  readonly #view: View<T>
  readonly #reader: PageReader<T>
  readonly #holds = new Set<Pick<Want<T>, 'list' | 'range'> & { signal: AbortSignal }>()
  /** How many calls of `fetchMore` and `reload` each list has under way. */
  readonly #loading = new Map<List<T>, number>()
  /** While rows in use overfill the cache, as an export's do, there is no point in looking again before this size. */
  #evictAbove = 0
  #isEvictionDue = false

  constructor(store: Store<T>, view: View<T>, reader: PageReader<T>) {
    this.#store = store
    this.#view = view
    this.#reader = reader
    this.fetcher = new RangeFetcher(store, view.tree, reader)
    this.fetcher.onPage = (...page) => this.#followPage(...page)
  }

  get hasHolds(): boolean {
    return this.#holds.size > 0
  }

  /** Loads some confirmed positions, and keeps them until `signal` aborts. */
  async hold(list: List<T>, range: () => Range, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted()
    const hold = { list, range, signal }
    const release = (): void => {
      this.#holds.delete(hold)
      this.#touch(list, range())
      this.#evictAbove = 0
      this.#evictSoon()
    }
    this.#holds.add(hold)
    signal.addEventListener('abort', release, { once: true })
    try {
      await this.fetcher.fetch({ list, range, since: list.staleBefore }, signal)
    } catch (error) {
      // With the old rows still there, no placeholder would say that they are old.
      if (!signal.aborted && list.confirmed.runsIn(...range()).length > 0) this.setState(list, error as Error)
      throw error
    }
  }

  async fetchMore(list: List<T>, signal: AbortSignal | undefined): Promise<void> {
    if (!list.hasMore) return
    const { pageSize } = this.#store.settings
    const { count } = list.confirmed
    // Whoever has come this far, as an export does, gets longer pages.
    const end = count + Math.max(1, Math.min(9, Math.floor(count / pageSize / 20)) * pageSize)
    const want: Want<T> = { list, range: () => [count, end], since: list.staleBefore }
    await this.#whileLoading(list, this.fetcher.fetch(want, signal), signal)
  }

  /**
   * Fetches again the rows below `top` that are in use. The old ones show until then. With `isReload`, no answer to an
   * earlier request counts, and nothing old is left afterwards.
   */
  async refresh(top: RemoteNode<T> | null, isReload: boolean): Promise<void> {
    const { tree, send } = this.#view
    const lists = this.markStale(top)
    const topList = tree.lists.get(top)
    if (!topList) return
    if (isReload) this.fetcher.restart(lists)
    // Rows that an export holds are not worth fetching twice.
    const isSmall = ([start, end]: Range): boolean => end - start <= this.#store.settings.pageSize * 2
    const held = [...this.#holds]
      .map((hold) => ({ ...hold, range: hold.range() }))
      .filter(({ range }) => isSmall(range))
    const recent = isReload || held.length === 0 ? runsByUse(tree).filter(({ list }) => lists.has(list)) : []
    const inUse: (ListRange<T> & { signal?: AbortSignal })[] = [...held, ...recent.slice(0, PAGES_RELOADED)]
    const all = [
      ...inUse,
      ...positionsAbove(
        tree,
        inUse.map(({ list }) => list.owner),
      ),
    ] as typeof inUse
    const hasBegun = topList.countedAt > 0 || topList.state !== 'idle' || isReload
    if (hasBegun && topList.confirmed.loaded === 0 && !all.some(({ list }) => list === topList))
      all.push({ list: topList, range: [0, 1] })
    const fetches = all
      .filter(({ list }) => lists.has(list))
      .map(({ list, range, signal }) =>
        this.fetcher.fetch({ list, range: () => range, since: list.staleBefore }, signal).catch((error) => {
          if (!signal?.aborted) throw error
        }),
      )
    const done = Promise.allSettled(fetches).then(() => Promise.all(fetches))
    if (!isReload) return void (await done.catch((error) => this.setState(topList, error)))
    for (const list of lists) if (list.state instanceof Error) this.setState(list, 'idle')
    await this.#whileLoading(topList, done)
    const isOld = (list: List<T>, loadedAt: number): boolean => lists.has(list) && loadedAt < list.staleBefore
    if (topList.state === 'idle' && this.#evict(() => false, isOld).size > 0) send({ type: 'reset' })
  }

  /** Makes the lists below `top` be fetched again before anybody relies on them. */
  markStale(top: RemoteNode<T> | null): Set<List<T>> {
    const { tree } = this.#view
    const now = this.#store.tick()
    const lists = new Set([...tree.lists.values()].filter(({ owner }) => top === null || tree.isWithin(owner, top)))
    for (const list of lists) list.staleBefore = now
    this.#reader.forgetBounces()
    return lists
  }

  setState(list: List<T>, state: LoadState): void {
    const { tree, send } = this.#view
    if (list.state === state) return
    list.state = state
    if (tree.isShown(list.owner)) send({ type: 'data', nodes: list.owner ? [list.owner] : [] })
  }

  async #whileLoading(list: List<T>, work: Promise<unknown>, signal?: AbortSignal): Promise<void> {
    const outcome = work.then(
      (): LoadState => 'idle',
      (error): LoadState => (signal?.aborted ? 'idle' : error),
    )
    this.#loading.set(list, (this.#loading.get(list) ?? 0) + 1)
    try {
      this.setState(list, 'loading')
    } finally {
      const state = await outcome
      const others = (this.#loading.get(list) as number) - 1
      if (others > 0) this.#loading.set(list, others)
      else this.#loading.delete(list)
      if (others === 0 || state !== 'idle') this.setState(list, state)
    }
  }

  #followPage({ list, range }: PageRequest<T>, outcome: Outcome, isMending: boolean): void {
    if (list.state instanceof Error && range[1] > 0) this.setState(list, 'idle')
    const isCounted = list.countAskedAt >= list.staleBefore || (list.countedAt >= list.staleBefore && !list.hasMore)
    if (outcome.isCountable && range[1] > 0 && !isCounted) this.fetcher.count(list)
    if (outcome.isInDoubt) this.#view.refreshSoon()
    else if (!isMending && range[1] > 0) this.#mendSeams(list, range)
    this.#evictSoon()
  }

  /** A page beside an older one may repeat or skip rows at the seam. Where both are in use, one request fetches them anew. */
  #mendSeams(list: List<T>, [start, end]: Range): void {
    const { confirmed } = list
    const { pageSize } = this.#store.settings
    const held = [...this.#holds].filter((hold) => hold.list === list).map(({ range }) => range())
    const wanted = this.fetcher.wanted.filter((each) => each.list === list).map(({ range }) => range)
    const covers = (index: number) => (range: Range) => range[0] <= index && index < range[1]
    const isOpen = (index: number): boolean =>
      index < confirmed.count &&
      held.some(covers(index)) &&
      !wanted.some(covers(index)) &&
      confirmed.lacking(index, index + 1, list.staleBefore) !== undefined
    const [from, to] = [isOpen(start - 1) ? Math.max(0, start - pageSize) : start, isOpen(end) ? end + pageSize : end]
    if (from === start && to === end) return
    const want: Want<T> = { list, range: () => [from, to], since: this.#store.tick(), isMending: true }
    this.fetcher.fetch(want).catch((error) => this.setState(list, error))
  }

  #touch(list: List<T>, range: Range): void {
    for (const run of list.confirmed.runsIn(...range)) run.usedAt = this.#store.tick()
  }

  #evictSoon(): void {
    const { tree, send } = this.#view
    const isFull = (): boolean => tree.places.size > Math.max(this.#store.settings.cacheSize, this.#evictAbove)
    if (this.#isEvictionDue || !isFull()) return
    this.#isEvictionDue = true
    queueMicrotask(() => {
      this.#isEvictionDue = false
      const [first, second] = this.#evict(() => !isFull())
      if (isFull()) this.#evictAbove = tree.places.size * 1.25
      if (!first) return
      send(
        second || tree.hasOverlay || !tree.isShown(first.owner)
          ? { type: 'reset' }
          : { type: 'layout', parent: first.owner },
      )
    })
  }

  #evict(isEnough: () => boolean, canGo?: (list: List<T>, loadedAt: number) => boolean): Set<List<T>> {
    const { tree } = this.#view
    const held = [...this.#holds].map(({ list, range }) => ({ list, range: range() }))
    const edited = positionsAbove(
      tree,
      [...this.#store.operations].flatMap(({ rows }) => rows),
    )
    const changed = evict(tree, [...held, ...this.fetcher.wanted, ...edited], isEnough, canGo)
    tree.replay(this.#store.operations)
    return changed
  }
}
