import type { LoadState } from '../../contract/item-model.ts'
import { evict, type ListRange, positionsAbove, runsByUse } from '../rows/evict.ts'
import type { RemoteNode } from '../rows/nodes.ts'
import type { List } from '../rows/row-tree.ts'
import type { Range } from '../rows/sparse-list.ts'
import type { Store, StoreView } from '../store.ts'
import type { Outcome, PageReader, PageRequest } from './page-reader.ts'
import { MOST_PAGES_PER_REQUEST, RangeFetcher, type WantedRange } from './range-fetcher.ts'
import { type RetainedRange, RetainedRanges } from './retained-ranges.ts'

/** Besides the rows in use, a reload fetches this many of the pages that were used last, and drops the others. */
const PAGES_RELOADED = 20
/** A view retains a few short ranges. Longer or more numerous ones belong to an export, and are not refreshed. */
const MOST_ROWS_OF_VIEW = 200
const MOST_RANGES_OF_VIEWS = 200

type InUse<T> = ListRange<T> & { signal?: AbortSignal }
type View<T> = Pick<StoreView<T>, 'tree' | 'send' | 'refreshSoon'>

/** Keeps the rows that are in use loaded and up to date, and the others within the cache's size. */
export class Loader<T> {
  readonly fetcher: RangeFetcher<T>
  readonly #store: Store<T>
  readonly #view: View<T>
  readonly #reader: PageReader<T>
  readonly #retained = new RetainedRanges<T>()
  /** How many calls of `fetchMore` and `reload` each list has under way. */
  readonly #loading = new Map<List<T>, number>()
  /** While retained rows overfill the cache, as during an export, eviction is not tried again below this size. */
  #evictAbove = 0
  #isEvictionDue = false

  constructor(store: Store<T>, view: View<T>, reader: PageReader<T>, onPage: () => void) {
    this.#store = store
    this.#view = view
    this.#reader = reader
    this.fetcher = new RangeFetcher(store, view.tree, reader)
    this.fetcher.onPage = (...page) => this.#followPage(...page)
    this.fetcher.onNotified = ({ list, range }) => {
      onPage()
      if (list.state instanceof Error && range[1] > 0) this.setState(list, 'idle')
    }
  }

  get hasRetainedRanges(): boolean {
    return !this.#retained.isEmpty
  }

  /** Loads some confirmed positions, and keeps them until `signal` aborts. */
  async retain(list: List<T>, range: () => Range, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted()
    const retained = { list, range, signal }
    this.#retained.add(retained)
    signal.addEventListener('abort', () => this.#release(retained), { once: true })
    try {
      await this.fetcher.fetch({ list, range, since: list.staleBefore }, signal)
    } catch (error) {
      // The old rows still show in place of placeholders, so the load state has to report the failure.
      if (!signal.aborted && list.confirmed.runsIn(...range()).length > 0) this.setState(list, error as Error)
      throw error
    }
  }

  async fetchMore(list: List<T>, signal: AbortSignal | undefined): Promise<void> {
    if (!list.hasMore) return
    const { pageSize } = this.#store.settings
    const { count } = list.confirmed
    // Pages grow with the list, so that a caller that reads all of it, such as an export, makes fewer requests.
    const end = count + Math.max(1, Math.min(9, Math.floor(count / pageSize / 20)) * pageSize)
    const wantedRange: WantedRange<T> = { list, range: () => [count, end], since: list.staleBefore }
    await this.#whileLoading(list, this.fetcher.fetch(wantedRange, signal), signal)
  }

  /**
   * Refetches the rows below `top` that are in use. The old rows show meanwhile. With `isReload`, answers to earlier
   * requests are ignored, and all other old rows are evicted afterwards.
   */
  async refresh(top: RemoteNode<T> | null, isReload: boolean): Promise<void> {
    const { tree, send } = this.#view
    const lists = this.markStale(top)
    const topList = tree.lists.get(top)
    if (!topList) return
    if (isReload) this.fetcher.restart(lists)
    const fetches = this.#rangesToRefresh(topList, lists, isReload).map((inUse) => {
      const { list, range } = inUse
      // A view releases and retains its ranges after each change. That must not abort a refresh, or it would keep
      // restarting.
      const signal = isReload ? inUse.signal : undefined
      return this.fetcher.fetch({ list, range: () => range, since: list.staleBefore }, signal).catch((error) => {
        if (!signal?.aborted) throw error
      })
    })
    const done = Promise.allSettled(fetches).then(() => Promise.all(fetches))
    if (!isReload) return void (await done.catch((error) => this.setState(topList, error)))
    for (const list of lists) if (list.state instanceof Error) this.setState(list, 'idle')
    await this.#whileLoading(topList, done)
    const isOld = (list: List<T>, loadedAt: number): boolean => lists.has(list) && loadedAt < list.staleBefore
    if (topList.state === 'idle' && this.#evict(() => false, isOld).size > 0) send({ type: 'reset' })
  }

  /** The rows in use among these lists, with their ancestors. */
  #rangesToRefresh(topList: List<T>, lists: ReadonlySet<List<T>>, isReload: boolean): InUse<T>[] {
    const { tree } = this.#view
    const retained = this.#retained
      .all()
      .filter(({ range }) => this.#isOfView(range))
      .slice(-MOST_RANGES_OF_VIEWS)
    const recent = isReload || retained.length === 0 ? runsByUse(tree).filter(({ list }) => lists.has(list)) : []
    const inUse: InUse<T>[] = [...retained, ...recent.slice(0, PAGES_RELOADED)]
    const owners = inUse.map(({ list }) => list.owner)
    const ranges = [...inUse, ...positionsAbove(tree, owners)].filter(({ list }) => lists.has(list))
    // An empty list has no range in use, but it may have gained rows, so its first page is fetched.
    const hasBegun = topList.countedAt > 0 || topList.state !== 'idle' || isReload
    if (hasBegun && topList.confirmed.loaded === 0 && !ranges.some(({ list }) => list === topList))
      ranges.push({ list: topList, range: [0, 1] })
    return ranges
  }

  /** Marks the lists below `top` as stale, so that they are fetched again when they are next used. */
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

  #followPage({ list, range }: PageRequest<T>, outcome: Outcome, isBoundaryRefetch: boolean): void {
    const isCount = range[1] === 0
    const isCounted = list.countAskedAt >= list.staleBefore || (list.countedAt >= list.staleBefore && !list.hasMore)
    if ((outcome.isCountable || isCount) && !isCounted) this.fetcher.count(list)
    if (outcome.isInDoubt) this.#view.refreshSoon(false)
    else if (!isBoundaryRefetch && !isCount) this.#refetchBoundaries(list, range)
    if (outcome.wasFreshSince !== undefined) this.#keepFresh(list, outcome.wasFreshSince)
    this.#evictSoon()
  }

  /**
   * Keeps the rows that views use from going stale. On a live feed every answer is shifted, so two distant pages would
   * otherwise keep making each other stale.
   */
  #keepFresh(list: List<T>, since: number): void {
    const retained = this.#retained.rangesIn(list).filter((range) => this.#isOfView(range))
    const runs = retained.flatMap((range) => list.confirmed.runsIn(...range))
    for (const run of runs) if (run.loadedAt >= since) run.loadedAt = Math.max(run.loadedAt, list.staleBefore)
  }

  /**
   * A new page next to an older one may repeat or skip rows at their boundary. If both are in use, this refetches them
   * in one request.
   */
  #refetchBoundaries(list: List<T>, [start, end]: Range): void {
    const { confirmed } = list
    const { pageSize } = this.#store.settings
    const retained = this.#retained.rangesIn(list)
    const wanted = this.fetcher.wanted.filter((each) => each.list === list).map(({ range }) => range)
    const covers = (index: number) => (range: Range) => range[0] <= index && index < range[1]
    const isOpen = (index: number): boolean =>
      index < confirmed.count &&
      retained.some(covers(index)) &&
      !wanted.some(covers(index)) &&
      confirmed.lacking(index, index + 1, list.staleBefore) !== undefined
    let [from, to] = [start, end]
    // Refetching only some of the visible rows would just move the boundary, endlessly if rows keep arriving.
    const hasRoom = (): boolean => to - from < pageSize * MOST_PAGES_PER_REQUEST
    while (hasRoom() && isOpen(from - 1)) from = Math.max(0, from - pageSize)
    while (hasRoom() && isOpen(to)) to += pageSize
    if (from === start && to === end) return
    const wantedRange: WantedRange<T> = {
      list,
      range: () => [from, to],
      since: this.#store.tick(),
      isBoundaryRefetch: true,
    }
    this.fetcher.fetch(wantedRange).catch((error) => this.setState(list, error))
  }

  #isOfView([start, end]: Range): boolean {
    return end - start <= Math.max(MOST_ROWS_OF_VIEW, this.#store.settings.pageSize * 2)
  }

  #release(retained: RetainedRange<T>): void {
    this.#retained.delete(retained)
    for (const run of retained.list.confirmed.runsIn(...retained.range())) run.usedAt = this.#store.tick()
    this.#evictAbove = 0
    this.#evictSoon()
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
      const isOneList = !second && !tree.hasOverlay && tree.isShown(first.owner)
      send(isOneList ? { type: 'layout', parent: first.owner } : { type: 'reset' })
    })
  }

  #evict(isEnough: () => boolean, canGo?: (list: List<T>, loadedAt: number) => boolean): Set<List<T>> {
    const { tree } = this.#view
    const edited = [...this.#store.operations].flatMap(({ rows }) => rows)
    const inUse = [...this.#retained.all(), ...this.fetcher.wanted, ...positionsAbove(tree, edited)]
    const changed = evict(tree, inUse, isEnough, canGo)
    tree.replay(this.#store.operations)
    return changed
  }
}
