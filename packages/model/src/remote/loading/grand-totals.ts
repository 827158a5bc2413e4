import { sameValue } from '../../tree/items/fields.ts'
import type { GrandTotals } from '../row-source.ts'
import type { Store } from '../store.ts'
import { readTotals } from './read-answer.ts'
import type { Requests } from './requests.ts'
import { Throttle } from './throttle.ts'

/** The totals of all rows, which are fetched only once somebody has read them. */
export class GrandTotalsLoader<T> {
  readonly #store: Store<T>
  readonly #requests: Requests<T>
  readonly #settled: (error?: Error) => void
  #result: GrandTotals | undefined
  #isWanted = false
  #isStale = true
  #isRunning = false
  #hasFailed = false
  #controller: AbortController | undefined
  readonly #throttle = new Throttle(() => this.#fetch())

  constructor(store: Store<T>, requests: Requests<T>, settled: (error?: Error) => void) {
    this.#store = store
    this.#requests = requests
    this.#settled = settled
    // Another sort or grouping has the same totals, so the footer need not go blank until they come again.
    const latest = store.latestTotals
    if (latest && sameValue(latest.key, requests.totalsKey)) this.#result = latest.totals
  }

  /**
   * Returns the latest totals, if any have come. A view calls it while rendering, so the request waits for a microtask.
   */
  read(): GrandTotals | undefined {
    if (!this.#isWanted) queueMicrotask(() => void this.#fetch())
    this.#isWanted = true
    return this.#result
  }

  start(): void {
    this.#isRunning = true
    queueMicrotask(() => void this.#fetch())
  }

  stop(): void {
    this.#isRunning = false
    this.#isStale = true
    this.#controller?.abort()
    this.#controller = undefined
  }

  /** Fetches the totals again, and aborts any request in flight. */
  reload(): Promise<void> {
    this.#isStale = true
    this.#controller?.abort()
    this.#controller = undefined
    return this.#fetch()
  }

  /** Fetches the totals again after any request in flight has ended. */
  refreshSoon(isUrgent: boolean): void {
    this.#isStale = true
    if (this.#isRunning && this.#isWanted) this.#throttle.request(isUrgent)
  }

  /**
   * Requests the totals again if they failed. It is called when a page arrives, which shows that the source is back.
   */
  retry(): void {
    if (this.#hasFailed) this.refreshSoon(false)
  }

  async #fetch(): Promise<void> {
    const { queue, settings, capabilities } = this.#store
    if (!(this.#isRunning && this.#isWanted && this.#isStale && capabilities.totals) || this.#controller) return
    const controller = new AbortController()
    const { signal } = controller
    let failure: Error | undefined
    this.#controller = controller
    this.#isStale = false
    try {
      const result = await queue.run(() => settings.source.totals?.(this.#requests.request(), { signal }), signal, true)
      signal.throwIfAborted()
      this.#result = readTotals(result)
      this.#store.latestTotals = { key: this.#requests.totalsKey, totals: this.#result }
    } catch (error) {
      failure = error instanceof Error ? error : new Error(String(error))
    }
    if (signal.aborted) return
    this.#controller = undefined
    this.#hasFailed = failure !== undefined
    if (this.#isStale) this.#throttle.request(false)
    this.#settled(failure)
  }
}
