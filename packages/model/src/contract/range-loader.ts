import type { ItemModel } from './item-model.ts'
import { visitChildren } from './ranges.ts'
import { FETCH_RANGE } from './symbols.ts'

const ROWS_PER_REQUEST = 1000
const REQUESTS_AT_ONCE = 6
/** Rows may shift while they load, and leave gaps. After this many tries the model is taken to be at fault. */
const MOST_TRIES = 3

export interface LoadRangesOptions {
  /** Stops the loading, and lets the model evict what has loaded. */
  signal?: AbortSignal
  /** More rows than this are refused, before they are fetched. Default 1,000,000. */
  limit?: number
  /** Called with how many rows have been fetched, and how many are known to be needed so far. */
  onProgress?(fetched: number, total: number): void
}

/** Loads the counted rows of a model with `[FETCH_RANGE]`, and keeps them from being evicted until `release`. */
export class RangeLoader<N> {
  readonly #model: ItemModel<N>
  readonly #limit: number
  /** Each request has its own controller, because Node warns about a signal with many listeners. */
  readonly #controllers: AbortController[] = []
  readonly #signal: AbortSignal | undefined
  /** How many of each parent's first rows are kept. */
  readonly #kept = new Map<N | null, number>()
  readonly #onProgress: LoadRangesOptions['onProgress']
  #total = 0
  #fetched = 0
  #isReleased = false

  constructor(model: ItemModel<N>, { signal, limit = 1_000_000, onProgress }: LoadRangesOptions = {}) {
    this.#onProgress = onProgress
    this.#model = model
    this.#limit = limit
    this.#signal = signal
    signal?.addEventListener('abort', this.release)
  }

  readonly release = (): void => {
    this.#signal?.removeEventListener('abort', this.release)
    this.#isReleased = true
    for (const controller of this.#controllers.splice(0)) controller.abort(this.#signal?.reason)
  }

  /** Throws if `count` is over the limit. A list that grows page by page has to be checked again as it grows. */
  checkCount(count: number): void {
    if (this.#model[FETCH_RANGE] && count > this.#limit) throw this.#tooMany()
  }

  /** How many of a parent's first rows are sure to stay loaded. */
  keptRows(parent: N | null): number {
    return this.#model[FETCH_RANGE] ? (this.#kept.get(parent) ?? 0) : this.#model.rowCount(parent)
  }

  /** Loads all rows below `top`, level by level. It skips the children of a node for which `enter` returns false. */
  async loadSubtree(top: N | null, enter?: (node: N) => boolean): Promise<void> {
    const model = this.#model
    for (let parents = model[FETCH_RANGE] ? [top] : []; parents.length > 0; ) {
      await this.loadChildren(parents)
      const branches: N[] = []
      for (const parent of parents)
        visitChildren(
          model,
          parent,
          (node) => model.rowCount(node) > 0 && (!enter || enter(node)) && branches.push(node),
        )
      parents = branches
    }
  }

  /** Loads the children of each parent, up to row `end`. It asks for loaded rows too, so that the model keeps them. */
  async loadChildren(parents: readonly (N | null)[], end: number = Number.POSITIVE_INFINITY): Promise<void> {
    const wanted = (parent: N | null): number => Math.min(end, this.#model.rowCount(parent))
    for (let pending = parents, tries = 1; pending.length > 0; ) {
      const counts = pending.map((parent) => this.#model.rowCount(parent))
      await this.#fetch(pending.flatMap((parent) => this.#reserve(parent, wanted(parent))))
      // A row that came or went between two requests has shifted the others, so one may have been skipped.
      const hasShifted = (parent: N | null, at: number): boolean =>
        this.keptRows(parent) > ROWS_PER_REQUEST && counts[at] !== this.#model.rowCount(parent)
      const withGaps = pending.filter((parent, at) => this.#firstGap(parent) >= 0 || hasShifted(parent, at))
      for (const parent of withGaps) {
        const gap = this.#firstGap(parent)
        if (tries === MOST_TRIES)
          throw new Error(
            gap < 0
              ? 'Rows keep coming and going. Try again.'
              : `[FETCH_RANGE] resolved, but row ${gap} is still not loaded.`,
          )
        this.#fetched -= this.keptRows(parent)
        this.#total -= this.keptRows(parent)
        this.#kept.delete(parent)
      }
      if (withGaps.length > 0) tries++
      pending = pending.filter((parent) => this.keptRows(parent) < wanted(parent))
    }
  }

  /** Counts the rows up to `end` against the limit, and gives the requests for them. */
  #reserve(parent: N | null, end: number): [parent: N | null, start: number, end: number][] {
    const start = this.keptRows(parent)
    if (start >= end) return []
    if (this.#total + end - start > this.#limit) throw this.#tooMany()
    this.#total += end - start
    this.#kept.set(parent, end)
    return Array.from({ length: Math.ceil((end - start) / ROWS_PER_REQUEST) }, (_, request) => {
      const from = start + request * ROWS_PER_REQUEST
      return [parent, from, Math.min(end, from + ROWS_PER_REQUEST)]
    })
  }

  #tooMany(): RangeError {
    return new RangeError(`There are more than ${this.#limit.toLocaleString('en')} rows to fetch. Filter them first.`)
  }

  async #fetch(requests: [parent: N | null, start: number, end: number][]): Promise<void> {
    const work = async (): Promise<void> => {
      for (let request = requests.shift(); request; request = requests.shift()) {
        this.#signal?.throwIfAborted()
        if (this.#isReleased) throw new Error('The rows are no longer wanted.')
        const controller = new AbortController()
        this.#controllers.push(controller)
        await this.#model[FETCH_RANGE]?.(...request, controller.signal)
        this.#fetched += request[2] - request[1]
        this.#onProgress?.(this.#fetched, this.#total)
      }
    }
    try {
      await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, work))
    } finally {
      // After a failure, the other workers stop too.
      requests.length = 0
      this.#signal?.throwIfAborted()
    }
  }

  #firstGap(parent: N | null): number {
    const end = Math.min(this.keptRows(parent), this.#model.rowCount(parent))
    for (let row = 0; row < end; row++) if (this.#model.child(parent, row) === undefined) return row
    return -1
  }
}

/**
 * Loads every counted row below `top`, or rejects. The rows stay loaded until the returned function is called or
 * `signal` aborts. It skips the children of a node for which `enter` returns false, and never calls `fetchMore`.
 */
export async function loadAllRanges<N>(
  model: ItemModel<N>,
  top: N | null,
  options: LoadRangesOptions & { enter?: (node: N) => boolean } = {},
): Promise<() => void> {
  const loader = new RangeLoader(model, options)
  try {
    await loader.loadSubtree(top, options.enter)
    return loader.release
  } catch (error) {
    loader.release()
    throw error
  }
}
