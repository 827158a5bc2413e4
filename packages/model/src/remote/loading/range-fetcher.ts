import type { ListRange } from '../rows/evict.ts'
import type { Operation } from '../rows/operation.ts'
import type { List, RowTree } from '../rows/row-tree.ts'
import type { Range } from '../rows/sparse-list.ts'
import type { Store } from '../store.ts'
import type { Outcome, PageReader, PageRequest } from './page-reader.ts'

export const MOST_PAGES_PER_REQUEST = 10
/** A range that takes many requests is started again this often if rows shift between them. */
const MOST_RESTARTS = 3

/** A caller's need for some rows of a list. */
export interface WantedRange<T> {
  list: List<T>
  /** Returns the rows' confirmed positions, which may change with the open saves. */
  range(): Range
  /** Rows that were loaded before this time do not count. */
  since: number
  /** Whether it refetches the boundary between two pages. If so, its own answer starts no further such refetch. */
  isBoundaryRefetch?: boolean
}

interface Waiting<T> extends WantedRange<T> {
  restarts: number
  settle(error?: unknown): void
}

function overlap([start, end]: Range, other: Range): boolean {
  return start < other[1] && other[0] < end
}

/** Fetches the wanted ranges with the fewest requests, and aborts a request once nobody waits for it. */
export class RangeFetcher<T> {
  /** Called for each page once it is in the tree. */
  onPage: (request: PageRequest<T>, outcome: Outcome, isBoundaryRefetch: boolean) => void = () => {}
  /** Called for each page after the listeners have been notified of it. */
  onNotified: (request: PageRequest<T>) => void = () => {}
  readonly #store: Store<T>
  readonly #tree: RowTree<T>
  readonly #reader: PageReader<T>
  readonly #waiting = new Set<Waiting<T>>()
  readonly #inFlight = new Set<PageRequest<T>>()
  readonly #counting = new Set<List<T>>()
  #isDue = false

  constructor(store: Store<T>, tree: RowTree<T>, reader: PageReader<T>) {
    this.#store = store
    this.#tree = tree
    this.#reader = reader
  }

  get wanted(): ListRange<T>[] {
    return [...this.#waiting].map(({ list, range }) => ({ list, range: range() }))
  }

  /** Resolves once the rows are loaded, or their parent has gone. */
  fetch(wantedRange: WantedRange<T>, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted()
      const abort = (): void => {
        waiting.settle(signal?.reason)
        this.plan()
      }
      const waiting: Waiting<T> = {
        ...wantedRange,
        restarts: 0,
        settle: (error) => {
          signal?.removeEventListener('abort', abort)
          this.#waiting.delete(waiting)
          if (error === undefined) resolve()
          else reject(error)
        },
      }
      signal?.addEventListener('abort', abort)
      this.#waiting.add(waiting)
      this.plan()
    })
  }

  /**
   * Requests a list's length, unless such a request is in flight: a slow count would never end if each change restarted
   * it. If it fails, the list grows as it is scrolled, and the next page asks again.
   */
  count(list: List<T>): void {
    if (this.#counting.has(list)) return
    list.countAskedAt = this.#store.tick()
    void this.#send(list, [0, 0])
  }

  /** Records an operation on the requests in flight, whose answers may not include it. */
  noteMissed(operation: Operation<T>): void {
    for (const { missed } of this.#inFlight) missed.push(operation)
  }

  /** Aborts the requests for these lists and makes them again, since their answers would be out of date. */
  restart(lists: ReadonlySet<List<T>>): void {
    for (const waiting of this.#waiting) if (lists.has(waiting.list)) waiting.since = waiting.list.staleBefore
    this.#abort(({ list }) => lists.has(list))
    this.plan()
  }

  stopCounting(): void {
    for (const { list, range } of this.#inFlight) if (range[1] === 0) list.countAskedAt = -1
    this.#abort(({ range }) => range[1] === 0)
  }

  /** Plans the requests in a microtask, so that ranges that are wanted or dropped together are considered together. */
  plan(): void {
    if (this.#isDue) return
    this.#isDue = true
    queueMicrotask(() => {
      this.#isDue = false
      this.#request()
    })
  }

  #request(): void {
    const needed = new Set<PageRequest<T>>()
    const planned: ListRange<T>[] = []
    const most = this.#store.settings.pageSize * MOST_PAGES_PER_REQUEST
    const inFlight = new Map<List<T>, PageRequest<T>[]>()
    for (const request of this.#inFlight) inFlight.set(request.list, [...(inFlight.get(request.list) ?? []), request])
    for (const waiting of this.#waiting) {
      const { list, since } = waiting
      const gap = this.#gapOf(waiting)
      if (!gap) {
        waiting.settle()
        continue
      }
      const coming = (inFlight.get(list) ?? []).filter((each) => each.askedAt >= since && overlap(each.range, gap))
      for (const request of coming) needed.add(request)
      let [start, end] = this.#toPages(waiting, gap)
      for (const { range } of coming.sort((a, b) => a.range[0] - b.range[0]))
        if (range[0] <= Math.max(start, gap[0])) start = Math.max(start, range[1])
        else end = Math.min(end, range[0])
      if (!overlap([start, end], gap) || start >= end) continue
      const joined = (other: Range): Range => [Math.min(other[0], start), Math.max(other[1], end)]
      const other = planned.find(({ list: each, range }) => {
        const [from, to] = joined(range)
        return each === list && range[0] <= end && start <= range[1] && to - from <= most
      })
      if (other) other.range = joined(other.range)
      else planned.push({ list, range: [start, Math.min(end, start + most)] })
    }
    this.#abort((request) => (request.range[1] === 0 ? !this.#tree.isLive(request.list) : !needed.has(request)))
    for (const { list, range } of planned) void this.#send(list, range)
  }

  /** Returns the part of a wanted range that is not loaded yet. */
  #gapOf({ list, range, since }: WantedRange<T>): Range | undefined {
    const { confirmed, hasMore, countedAt } = list
    const [start, end] = range()
    if (!this.#tree.isLive(list)) return undefined
    if (!hasMore && confirmed.count === 0) return countedAt < since ? [0, 1] : undefined
    return confirmed.lacking(start, hasMore ? end : Math.min(end, confirmed.count), since)
  }

  /** Widens a gap to whole pages, less what is loaded at their edges. */
  #toPages({ list, since }: WantedRange<T>, gap: Range): Range {
    const { pageSize } = this.#store.settings
    const [start, end] = [gap[0] - (gap[0] % pageSize), Math.ceil(gap[1] / pageSize) * pageSize]
    return list.confirmed.lacking(start, end, Math.max(since, list.staleBefore)) ?? gap
  }

  #abort(test: (request: PageRequest<T>) => boolean): void {
    for (const request of this.#inFlight) if (test(request) && this.#end(request)) request.controller.abort()
  }

  /** Removes a request from those in flight. Returns false if it had ended already. */
  #end(request: PageRequest<T>): boolean {
    if (!this.#inFlight.delete(request)) return false
    if (request.range[1] === 0) this.#counting.delete(request.list)
    return true
  }

  #waitingFor({ list, range }: PageRequest<T>): Waiting<T>[] {
    return [...this.#waiting].filter((each) => each.list === list && overlap(this.#gapOf(each) ?? [0, 0], range))
  }

  async #send(list: List<T>, range: Range): Promise<void> {
    const controller = new AbortController()
    const request: PageRequest<T> = { list, range, controller, askedAt: Number.POSITIVE_INFINITY, missed: [] }
    const isCount = range[1] === 0
    let outcome: ReturnType<PageReader<T>['apply']>
    let isBoundaryRefetch: boolean
    this.#inFlight.add(request)
    if (isCount) this.#counting.add(list)
    try {
      const answer = await this.#store.queue.run(() => this.#reader.read(request), controller.signal, isCount)
      if (!this.#end(request) || !this.#tree.isLive(list)) return
      const waiting = this.#waitingFor(request)
      const checks = waiting.map((each) => this.#watchForShift(each))
      isBoundaryRefetch = waiting.some((each) => each.isBoundaryRefetch)
      outcome = this.#reader.apply(request, answer)
      for (const check of checks) check()
    } catch (error) {
      this.#end(request)
      if (controller.signal.aborted) return
      if (isCount) list.countAskedAt = -1
      const failure = error instanceof Error ? error : new Error(String(error))
      for (const waiting of this.#waitingFor(request)) waiting.settle(failure)
      return
    } finally {
      this.plan()
    }
    // Listeners may ask for rows when they are notified, so `onPage` must first decide which rows are stale.
    this.onPage(request, outcome, isBoundaryRefetch)
    try {
      outcome.notify()
    } finally {
      this.onNotified(request)
    }
  }

  /**
   * A long range would skip rows if they shifted between its pages. Call the returned function once the next page is
   * stored. It restarts the range if that page took rows from earlier ones or made the list shorter.
   */
  #watchForShift(waiting: Waiting<T>): () => void {
    const { list } = waiting
    const [start, end] = waiting.range()
    const reached = this.#gapOf(waiting)?.[0] ?? start
    const { count } = list.confirmed
    const isLong = end - start > this.#store.settings.pageSize * MOST_PAGES_PER_REQUEST
    return () => {
      const isSetBack = (this.#gapOf(waiting)?.[0] ?? end) < reached
      if (!isLong || reached === start || !(isSetBack || list.confirmed.count < count)) return
      waiting.since = this.#store.tick()
      if (++waiting.restarts > MOST_RESTARTS)
        waiting.settle(new Error('The rows kept changing on the server while they were fetched. Try again.'))
    }
  }
}
