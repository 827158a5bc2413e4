import type { LoadState } from '../../contract/item-model.ts'
import { evict, type ListRange, positionsAbove, runsByUse } from '../rows/evict.ts'
import type { RemoteNode } from '../rows/nodes.ts'
import type { List } from '../rows/row-tree.ts'
import type { Range } from '../rows/sparse-list.ts'
import type { Store, StoreView } from '../store.ts'
import { type Hold, Holds } from './holds.ts'
import type { Outcome, PageReader, PageRequest } from './page-reader.ts'
import { MOST_PAGES_PER_REQUEST, RangeFetcher, type Want } from './range-fetcher.ts'

/** Besides the rows in use, a reload fetches this many of the pages that were used last, and drops the others. */
const PAGES_RELOADED = 20
/** A view holds a few short ranges. Longer ones or more, as an export holds, are not worth fetching twice. */
const MOST_ROWS_OF_VIEW = 200
const MOST_HOLDS_OF_VIEWS = 200

type InUse<T> = ListRange<T> & { signal?: AbortSignal }
type View<T> = Pick<StoreView<T>, 'tree' | 'send' | 'refreshSoon'>

/** Keeps the rows that are in use loaded and up to date, and the others within the cache's size. */
export class Loader<T> {
  readonly fetcher: RangeFetcher<T>
  readonly #store: Store<T>
  readonly #view: View<T>
  readonly #reader: PageReader<T>
  readonly #holds = new Holds<T>()
  /** How many calls of `fetchMore` and `reload` each list has under way. */
  readonly #loading = new Map<List<T>, number>()
  /** While rows in use overfill the cache, as an export's do, there is no point in looking again before this size. */
  #evictAbove = 0
  #isEvictionDue = false

  constructor(store: Store<T>, view: View<T>, reader: PageReader<T>, onPage: () => void) {
    this.#store = store
    this.#view = view
    this.#reader = reader
    this.fetcher = new RangeFetcher(store, view.tree, reader)
    this.fetcher.onPage = (...page) => this.#followPage(...page)
    this.fetcher.onTold = ({ list, range }) => {
      onPage()
      if (list.state instanceof Error && range[1] > 0) this.setState(list, 'idle')
    }
  }

  get hasHolds(): boolean {
    return !this.#holds.isEmpty
  }

  /** Loads some confirmed positions, and keeps them until `signal` aborts. */
  async hold(list: List<T>, range: () => Range, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted()
    const hold = { list, range, signal }
    this.#holds.add(hold)
    signal.addEventListener('abort', () => this.#release(hold), { once: true })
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
    const fetches = this.#rangesToRefresh(topList, lists, isReload).map((inUse) => {
      const { list, range } = inUse
      // A view renews its holds after each change. If that ended a refresh, the next would replace its request.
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
    const held = this.#holds
      .all()
      .filter(({ range }) => this.#isOfView(range))
      .slice(-MOST_HOLDS_OF_VIEWS)
    const recent = isReload || held.length === 0 ? runsByUse(tree).filter(({ list }) => lists.has(list)) : []
    const inUse: InUse<T>[] = [...held, ...recent.slice(0, PAGES_RELOADED)]
    const owners = inUse.map(({ list }) => list.owner)
    const ranges = [...inUse, ...positionsAbove(tree, owners)].filter(({ list }) => lists.has(list))
    // A list without rows has nothing to hold, and may have some by now.
    const hasBegun = topList.countedAt > 0 || topList.state !== 'idle' || isReload
    if (hasBegun && topList.confirmed.loaded === 0 && !ranges.some(({ list }) => list === topList))
      ranges.push({ list: topList, range: [0, 1] })
    return ranges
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
    const isCount = range[1] === 0
    const isCounted = list.countAskedAt >= list.staleBefore || (list.countedAt >= list.staleBefore && !list.hasMore)
    if ((outcome.isCountable || isCount) && !isCounted) this.fetcher.count(list)
    if (outcome.isInDoubt) this.#view.refreshSoon(false)
    else if (!isMending && !isCount) this.#mendSeams(list, range)
    if (outcome.wasFreshSince !== undefined) this.#keepFresh(list, outcome.wasFreshSince)
    this.#evictSoon()
  }

  /** On a live feed every answer is shifted, so two distant pages in use would have each other fetched again for ever. */
  #keepFresh(list: List<T>, since: number): void {
    const held = this.#holds.rangesIn(list).filter((range) => this.#isOfView(range))
    const runs = held.flatMap((range) => list.confirmed.runsIn(...range))
    for (const run of runs) if (run.loadedAt >= since) run.loadedAt = Math.max(run.loadedAt, list.staleBefore)
  }

  /** A page beside an older one may repeat or skip rows at the seam. Where both are in use, one request fetches them anew. */
  #mendSeams(list: List<T>, [start, end]: Range): void {
    const { confirmed } = list
    const { pageSize } = this.#store.settings
    const held = this.#holds.rangesIn(list)
    const wanted = this.fetcher.wanted.filter((each) => each.list === list).map(({ range }) => range)
    const covers = (index: number) => (range: Range) => range[0] <= index && index < range[1]
    const isOpen = (index: number): boolean =>
      index < confirmed.count &&
      held.some(covers(index)) &&
      !wanted.some(covers(index)) &&
      confirmed.lacking(index, index + 1, list.staleBefore) !== undefined
    let [from, to] = [start, end]
    // Mending less than all that is in view would only move the seam, for ever if rows keep coming.
    const hasRoom = (): boolean => to - from < pageSize * MOST_PAGES_PER_REQUEST
    while (hasRoom() && isOpen(from - 1)) from = Math.max(0, from - pageSize)
    while (hasRoom() && isOpen(to)) to += pageSize
    if (from === start && to === end) return
    const want: Want<T> = { list, range: () => [from, to], since: this.#store.tick(), isMending: true }
    this.fetcher.fetch(want).catch((error) => this.setState(list, error))
  }

  #isOfView([start, end]: Range): boolean {
    return end - start <= Math.max(MOST_ROWS_OF_VIEW, this.#store.settings.pageSize * 2)
  }

  #release(hold: Hold<T>): void {
    this.#holds.delete(hold)
    for (const run of hold.list.confirmed.runsIn(...hold.range())) run.usedAt = this.#store.tick()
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
    const inUse = [...this.#holds.all(), ...this.fetcher.wanted, ...positionsAbove(tree, edited)]
    const changed = evict(tree, inUse, isEnough, canGo)
    tree.replay(this.#store.operations)
    return changed
  }
}
