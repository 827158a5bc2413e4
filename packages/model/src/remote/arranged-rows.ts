import type { Arrangement } from '../contract/arrangement.ts'
import type { Change } from '../contract/change.ts'
import type { Id } from '../contract/roles.ts'
import { GrandTotalsLoader } from './loading/grand-totals.ts'
import { Loader } from './loading/loader.ts'
import { locate } from './loading/locate.ts'
import { PageReader } from './loading/page-reader.ts'
import { Requests } from './loading/requests.ts'
import { Throttle } from './loading/throttle.ts'
import type { RowsPage } from './row-source.ts'
import { confirmStructure, type Origin } from './rows/confirm.ts'
import type { RemoteNode } from './rows/nodes.ts'
import type { Operation } from './rows/operation.ts'
import { RowTree } from './rows/row-tree.ts'
import type { Store, StoreView } from './store.ts'

/** The rows under one sort, filter and grouping, with the parts that load them. Making one has no side effect. */
export class ArrangedRows<T> implements StoreView<T> {
  readonly tree: RowTree<T>
  readonly requests: Requests<T>
  readonly loader: Loader<T>
  readonly totals: GrandTotalsLoader<T>
  readonly send: (change: Change<RemoteNode<T>>) => void
  readonly #store: Store<T>
  readonly #reader: PageReader<T>
  #listeners = 0
  #isAdded = false
  /** Whether it has been used since its last listener left. */
  #isActive = false
  /** Whether a count request is due because `firstPage` lacked the count, or the source's abilities are unknown. */
  #needsCount = false
  readonly #refresh = new Throttle(async () => {
    if (this.#isActive) await this.loader.refresh(null, false)
  })

  constructor(store: Store<T>, arrangement: Partial<Arrangement>, send: (change: Change<RemoteNode<T>>) => void) {
    this.#store = store
    this.send = send
    this.requests = new Requests(store, arrangement)
    this.tree = new RowTree(this.requests.levels.length, (item) => store.settings.hasChildren?.(item))
    this.#reader = new PageReader(store, this, this.requests)
    this.loader = new Loader(store, this, this.#reader, () => this.totals.retry())
    this.totals = new GrandTotalsLoader(store, this.requests, (error) => {
      if (error) this.loader.setState(this.tree.root, error)
      else for (const column of store.columns.list.keys()) send({ type: 'header', column })
    })
  }

  get isPlain(): boolean {
    return this.requests.isPlain
  }

  get hidesChildren(): boolean {
    return this.requests.isFiltered && this.#store.isTree
  }

  get isInUse(): boolean {
    return this.#listeners > 0 || this.loader.hasRetainedRanges
  }

  /** Registers with the store, so that edits reach these rows from now on. */
  join(): void {
    if (this.#isAdded) return
    this.#isAdded = true
    this.#store.add(this)
    this.tree.replay(this.#store.operations)
    if (this.tree.hasOverlay) this.send({ type: 'reset' })
  }

  /** Starts the requests for totals and counts. It is called before any rows are loaded. */
  activate(): this {
    this.join()
    if (this.#isActive) return this
    this.#isActive = true
    this.totals.start()
    if (this.#needsCount) this.loader.fetcher.count(this.tree.root)
    this.#needsCount = false
    return this
  }

  /** Registers a listener, until the returned function is called. Background requests stop when the last one leaves. */
  listen(): () => void {
    let hasLeft = false
    this.#listeners++
    this.activate()
    return () => {
      if (!hasLeft) this.#listeners--
      hasLeft = true
      // React may subscribe again at once, so wait a microtask before stopping.
      queueMicrotask(() => {
        if (this.#listeners > 0 || !this.#isActive) return
        this.#isActive = false
        this.totals.stop()
        this.loader.fetcher.stopCounting()
        this.loader.markStale(null)
      })
    }
  }

  showFirstPage(page: RowsPage<T>): void {
    const { root } = this.tree
    const asked = Math.max(1, page?.items?.length ?? 0)
    const request = { list: root, askedAt: this.#store.tick(), missed: [], controller: new AbortController() }
    const { isCountable } = this.#reader.apply({ ...request, range: [0, asked] }, page)
    this.#needsCount = isCountable || this.#store.settings.source.abilities === null
  }

  /** Implements `[FETCH_ROW]`. */
  fetchRow(id: Id, signal: AbortSignal): Promise<RemoteNode<T> | undefined> | undefined {
    const store = this.#store
    const { source } = store.settings
    const known = this.tree.byId.get(id) ?? store.rowOf(id)
    if (known && this.tree.isShown(known)) return Promise.resolve(this.#keep(known, signal))
    if (!source.path) return undefined
    const readPath = (): ReturnType<NonNullable<typeof source.path>> =>
      store.queue.run(() => source.path?.(id, this.requests.request(), { signal }) ?? null, signal)
    return locate(this.activate().tree, this.loader, id, readPath, signal).then(
      (node) => node && this.#keep(node, signal),
    )
  }

  confirm(operation: Operation<T>, origin: Origin): void {
    const { tree, loader, requests } = this
    const { aggregates } = this.#store.columns
    const showsTotals = this.#reader.hasBranchTotals || tree.levels > 0
    // The user is waiting for the results of their own edits, whereas received edits may come in a stream.
    const isUrgent = origin === 'own'
    loader.fetcher.noteMissed(operation)
    // A save that is accepted shows that the source is back, so a refresh that failed is tried again.
    if (isUrgent && tree.root.state instanceof Error) this.refreshSoon(true)
    if (operation.type === 'set') {
      const isTotalled = aggregates !== undefined && Object.hasOwn(aggregates, operation.field)
      if (requests.dependsOn(operation.field) || (isTotalled && showsTotals)) this.refreshSoon(isUrgent)
      else if (isTotalled) this.totals.refreshSoon(isUrgent)
      return
    }
    const isExact = confirmStructure(
      tree,
      operation,
      origin === 'received' && !this.isPlain ? 'receivedInArranged' : origin,
    )
    const isRemoval = operation.type === 'remove' && !this.hidesChildren
    if (!isExact || showsTotals || !(this.isPlain || isRemoval)) return void this.refreshSoon(isUrgent)
    // A source with no row order of its own may have put the row elsewhere. It stays here until the list is next
    // fetched.
    const list = operation.type !== 'remove' && origin === 'own' && tree.targetList(operation.target)
    if (list) list.staleBefore = this.#store.tick()
    this.totals.refreshSoon(isUrgent)
  }

  refreshSoon(isUrgent = true): void {
    // A view fetches stale rows after each change. If a stream of edits marked them stale at once, every page would be
    // outdated before it arrived.
    if (isUrgent || !this.#isActive) this.loader.markStale(null)
    if (this.#isActive) this.#refresh.request(isUrgent)
    this.totals.refreshSoon(isUrgent)
  }

  async reload(top: RemoteNode<T> | null, isIdleToo: boolean): Promise<void> {
    if (!this.isInUse && !isIdleToo) {
      this.loader.fetcher.restart(this.loader.markStale(top))
      return
    }
    await Promise.all([this.activate().loader.refresh(top, true), this.totals.reload()])
  }

  #keep(node: RemoteNode<T>, signal: AbortSignal): RemoteNode<T> {
    const { tree } = this
    const release = (): void => {
      const others = (tree.kept.get(node) as number) - 1
      if (others > 0) tree.kept.set(node, others)
      else tree.kept.delete(node)
      // The caller may be about to keep the row again, so wait a microtask.
      queueMicrotask(() => this.#dropLingering())
    }
    if (signal.aborted) return node
    tree.kept.set(node, (tree.kept.get(node) ?? 0) + 1)
    signal.addEventListener('abort', release, { once: true })
    return node
  }

  #dropLingering(): void {
    const { tree } = this
    const gone = [...tree.lingering.keys()].filter((node) => !tree.isKept(node))
    if (gone.length === 0) return
    for (const node of gone) {
      tree.lingering.delete(node)
      tree.unplace(node)
    }
    tree.replay(this.#store.operations)
    this.send({ type: 'reset' })
  }
}
