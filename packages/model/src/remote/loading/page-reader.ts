import { TaskQueue } from '../../base/listeners.ts'
import { sameValue } from '../../tree/items/fields.ts'
import { withValue } from '../columns.ts'
import type { GroupsPage, RowSource, RowsPage } from '../row-source.ts'
import { confirmStructure } from '../rows/confirm.ts'
import { RemoteGroup, type RemoteNode, type RemoteRow } from '../rows/nodes.ts'
import { followMerges, type Operation } from '../rows/operation.ts'
import type { List, RowTree } from '../rows/row-tree.ts'
import { endOf, type Range } from '../rows/sparse-list.ts'
import { isOutdated, type Page, type PageEntry, writePage } from '../rows/write-page.ts'
import type { Store, StoreView } from '../store.ts'
import { readGroups, readRows } from './read-answer.ts'
import type { Requests } from './requests.ts'

/** If a row goes back and forth between two positions this often, the source must have it in both. */
const MOST_BOUNCES = 3

/** A request for some confirmed positions of a list. An empty range asks for the count. */
export interface PageRequest<T> {
  list: List<T>
  range: Range
  controller: AbortController
  /** When it was sent, by `store.tick()`. It is infinite while the request is queued. */
  askedAt: number
  /** The operations that were confirmed while it was in flight. */
  missed: Operation<T>[]
  /** The source that was asked, and so has learnt its abilities. The options may have an equivalent one by now. */
  source?: RowSource<T>
}

export interface Outcome {
  /** The list's previous `staleBefore`. It is set only if a refetched page showed that rows had shifted. */
  wasFreshSince?: number
  /** Whether the source can count the list, but left the count out of this page. */
  isCountable?: boolean
  /**
   * Whether rows were inserted, removed or moved here while the page was in flight, so that its positions may be wrong.
   */
  isInDoubt?: boolean
}

/** Asks the source for a page, and puts the answer in the tree. */
export class PageReader<T> {
  /** Whether pages bring totals for their branches. */
  hasBranchTotals = false
  readonly #store: Store<T>
  readonly #view: Pick<StoreView<T>, 'tree' | 'send'>
  readonly #requests: Requests<T>
  #bounces = new WeakMap<RemoteNode<T>, { index: number; count: number }>()

  constructor(store: Store<T>, view: Pick<StoreView<T>, 'tree' | 'send'>, requests: Requests<T>) {
    this.#store = store
    this.#view = view
    this.#requests = requests
  }

  /**
   * Call this when rows are known to have moved, since one that returns to its old position is then no sign of a fault.
   */
  forgetBounces(): void {
    this.#bounces = new WeakMap()
  }

  async read(request: PageRequest<T>): Promise<RowsPage<T> | GroupsPage> {
    const { list, range, controller } = request
    const { signal } = controller
    const { source } = this.#store.settings
    const [start, end] = range
    const asked = this.#requests.request(list, start, end - start)
    request.askedAt = this.#store.tick()
    request.missed = []
    request.source = source
    if (this.#view.tree.containsGroups(list)) {
      if (!source.groups) throw new Error('These rows cannot be grouped: their source has no groups method.')
      return source.groups(asked, { signal })
    }
    const cursor = cursorFor(list, range)
    const answer = await source.rows(cursor ? { ...asked, cursor: cursor.text } : asked, { signal })
    // A short page that was read backward has reached the top of the list, not its end, so it is fetched by position.
    return cursor?.isBackward && answer?.items?.length < asked.count ? source.rows(asked, { signal }) : answer
  }

  /**
   * Stores an answer, or throws if it is invalid. The result's `notify` emits the changes, and rethrows a listener's
   * error.
   */
  apply(request: PageRequest<T>, answer: RowsPage<T> | GroupsPage): Outcome & { notify(): void } {
    const store = this.#store
    const { tree } = this.#view
    const { list, range, askedAt, missed } = request
    const asked = { start: range[0], asked: range[1] - range[0], askedAt }
    const page: Page<T> & { items?: T[] } = tree.containsGroups(list)
      ? readGroups(tree, list, this.#requests.levels, answer as GroupsPage, asked)
      : readRows(store, answer as RowsPage<T>, asked)
    if (isOutdated(tree, list, page)) return { notify() {} }
    this.#refuseLoops(tree, list, page)
    for (const operation of missed) followMerges(operation)

    const changed = page.entries.filter((entry, at) => {
      const isNewItem = page.items && this.#confirm(entry.node as RemoteRow<T>, page.items[at] as T, request)
      return isNewItem || hasNewTotals(tree, entry)
    })
    const { staleBefore } = list
    const isRefetch = list.confirmed.runsIn(...range).length > 0
    const hadOverlay = tree.hasOverlay
    tree.writtenAt = store.tick()
    const { isShifted, isContained, taken } = writePage(tree, list, page)
    for (const [node, index] of taken) this.#bounces.set(node, { index, count: this.#bounces.get(node)?.count ?? 0 })
    const structural = missed.filter((operation) => operation.type !== 'set')
    for (const operation of structural) confirmStructure(tree, operation, 'replay')
    tree.replay(store.operations)

    const hasNewColumns = this.#learnFrom(answer as RowsPage<T>, page.items ?? [], request.source)
    const isInDoubt = structural.length > 0
    const hasMovedRows = !isContained || isShifted || isInDoubt || hadOverlay || tree.hasOverlay
    const isCountable = (answer as RowsPage<T>).countable && page.total === undefined
    const notify = (): void => this.#notify(hasMovedRows ? undefined : list, hasNewColumns, changed)
    return { wasFreshSince: isShifted && isRefetch ? staleBefore : undefined, isInDoubt, isCountable, notify }
  }

  /** Applies what an answer says about the source and its columns. Returns true if the columns changed. */
  #learnFrom({ hasChildren, totals }: RowsPage<T>, items: readonly T[], source: RowSource<T> | undefined): boolean {
    const store = this.#store
    const isFirstTree = !store.isTree && hasChildren !== undefined
    this.hasBranchTotals ||= Boolean(totals?.some(Boolean))
    store.hasSeenBranches ||= isFirstTree
    const hasNewCapabilities = store.updateCapabilities(source)
    const hasNewTypes = items.length > 0 && store.columns.refresh(store.settings, items)
    return isFirstTree || hasNewCapabilities || hasNewTypes
  }

  /** Emits a page's changes, even if a listener throws. `only` is set if just that one list changed. */
  #notify(only: List<T> | undefined, hasNewColumns: boolean, changed: readonly PageEntry<T>[]): void {
    const { tree, send } = this.#view
    const isLayout = only && !hasNewColumns && tree.isShown(only.owner)
    const tasks = new TaskQueue()
    const errors: unknown[] = []
    tasks.add(() => send(isLayout ? { type: 'layout', parent: only.owner } : { type: 'reset' }))
    if (hasNewColumns) tasks.add(() => this.#store.notify(() => ({ type: 'columns' })))
    tasks.add(() => this.#store.notifyOfItems(changed.map(({ node }) => node)))
    tasks.run(errors)
    if (errors.length > 0) throw errors[0]
  }

  /** Stores a row's item from a page. Returns true if the row was already known and its item changed. */
  #confirm(row: RemoteRow<T>, item: T, { askedAt, missed }: PageRequest<T>): boolean {
    if (row.loadedAt > askedAt) return false
    const isKnown = row.confirmed !== undefined
    row.loadedAt = askedAt
    row.isNew = false
    for (const operation of missed) {
      const at = operation.rows.indexOf(row)
      if (at >= 0 && operation.type === 'set') item = withValue(item, operation.field, operation.value)
      else if (at >= 0 && operation.type === 'insert' && isKnown) item = row.confirmed
    }
    return this.#store.confirmItem(row, item) && isKnown
  }

  #refuseLoops(tree: RowTree<T>, list: List<T>, { entries, start }: Page<T>): void {
    for (const [at, { node }] of entries.entries()) {
      if (!tree.places.has(node)) continue
      const name = JSON.stringify(node.id)
      if (tree.isWithin(list.owner, node, true))
        throw new Error(`The source gave the row ${name} among its own descendants. Does it heed parentId?`)
      const bounce = this.#bounces.get(node)
      if (bounce?.index !== start + at || list.confirmed.at(start + at) === node) continue
      if (++bounce.count >= MOST_BOUNCES)
        throw new Error(
          `The source gives the row ${name} in two places. Ids must be unique, and each order must end with the id.`,
        )
    }
  }
}

/** Whether a page has other totals for a node that is loaded, or another count for a group. */
function hasNewTotals<T>(tree: RowTree<T>, { node, count, totals }: PageEntry<T>): boolean {
  const place = tree.places.get(node)
  if (!place) return false
  return (node instanceof RemoteGroup && node.count !== count) || !sameValue(place.totals, totals)
}

/** Finds the cursor of an up-to-date neighbouring page, which saves the source from skipping rows by offset. */
function cursorFor<T>(
  { confirmed, staleBefore }: List<T>,
  [start, end]: Range,
): { text: string; isBackward?: boolean } | undefined {
  const [before, after] = [confirmed.runAt(start - 1), confirmed.runAt(end)]
  if (start === end || start === 0) return undefined
  if (before?.next && before.loadedAt >= staleBefore && endOf(before) === start) return { text: before.next }
  if (after?.previous && after.loadedAt >= staleBefore && after.start === end)
    return { text: after.previous, isBackward: true }
  return undefined
}
