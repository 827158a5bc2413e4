import type { GrandTotals } from '../row-source.ts'
import type { Store } from '../store.ts'
import type { Requests } from './requests.ts'

/** The totals of all rows, which are fetched only once somebody has read them. */
export class GrandTotalsLoader<T> {
  readonly #store: Store<T>
  readonly #requests: Requests<T>
  readonly #settled: (error?: Error) => void
  #result: GrandTotals | undefined
  #isWanted = false
  #isStale = true
  #isRunning = false
  #controller: AbortController | undefined

  constructor(store: Store<T>, requests: Requests<T>, settled: (error?: Error) => void) {
    this.#store = store
    this.#requests = requests
    this.#settled = settled
  }

  /** The latest, if any have come. A view reads them while rendering, so the request leaves afterwards. */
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

  /** With `isNow`, an answer that is on its way no longer counts. Otherwise the next request waits for it. */
  refresh(isNow: boolean): Promise<void> {
    this.#isStale = true
    if (isNow) {
      this.#controller?.abort()
      this.#controller = undefined
    }
    return this.#fetch()
  }

  async #fetch(): Promise<void> {
    const { queue, settings, offers } = this.#store
    if (!(this.#isRunning && this.#isWanted && this.#isStale && offers.totals) || this.#controller) return
    const controller = new AbortController()
    const { signal } = controller
    let failure: Error | undefined
    this.#controller = controller
    this.#isStale = false
    try {
      const result = await queue.run(() => settings.source.totals?.(this.#requests.request(), { signal }), signal, true)
      if (typeof result?.totals !== 'object')
        throw new TypeError("The source's totals() must resolve to { totals: { field: total } }.")
      if (!signal.aborted) this.#result = result
    } catch (error) {
      failure = error instanceof Error ? error : new Error(String(error))
    }
    if (signal.aborted) return
    this.#controller = undefined
    void this.#fetch()
    this.#settled(failure)
  }
}
