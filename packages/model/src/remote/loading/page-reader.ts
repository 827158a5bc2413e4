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

/** A row that goes back and forth between two positions this often is taken to be in both. */
const MOST_BOUNCES = 3

/** A request for some confirmed positions of a list. An empty range asks for the count. */
export interface PageRequest<T> {
  list: List<T>
  range: Range
  controller: AbortController
  /** By the model's clock. It is infinite while the request waits its turn. */
  askedAt: number
  /** What was confirmed while it was on its way. */
  missed: Operation<T>[]
  /** The one that was asked, which then knows what it can do. The options may have an equal one by now. */
  source?: RowSource<T>
}

export interface Outcome {
  /** Set if rows had shifted although the page was fetched anew: the list's `staleBefore` until then. */
  wasFreshSince?: number
  /** The source can count the list, and has not. */
  isCountable?: boolean
  /** Rows came, went or moved on this side while the page was on its way, so its positions are in doubt. */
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

  /** Rows are known to have moved, so one that is back where it was is no sign of a faulty source. */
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
    if (this.#view.tree.holdsGroups(list)) {
      if (!source.groups) throw new Error('These rows cannot be grouped: their source has no groups method.')
      return source.groups(asked, { signal })
    }
    const cursor = cursorFor(list, range)
    const answer = await source.rows(cursor ? { ...asked, cursor: cursor.text } : asked, { signal })
    // A page that was read backward and comes short has met the top of the list, and not its end.
    return cursor?.isBackward && answer?.items?.length < asked.count ? source.rows(asked, { signal }) : answer
  }

  /** Throws for a bad answer. `tell` sends the changes, and throws what a listener throws. */
  apply(request: PageRequest<T>, answer: RowsPage<T> | GroupsPage): Outcome & { tell(): void } {
    const store = this.#store
    const { tree } = this.#view
    const { list, range, askedAt, missed } = request
    const asked = { start: range[0], asked: range[1] - range[0], askedAt }
    const page: Page<T> & { items?: T[] } = tree.holdsGroups(list)
      ? readGroups(tree, list, this.#requests.levels, answer as GroupsPage, asked)
      : readRows(store, answer as RowsPage<T>, asked)
    if (isOutdated(tree, list, page)) return { tell() {} }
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
    const tell = (): void => this.#tell(hasMovedRows ? undefined : list, hasNewColumns, changed)
    return { wasFreshSince: isShifted && isRefetch ? staleBefore : undefined, isInDoubt, isCountable, tell }
  }

  /** Takes in what an answer says about the source and its columns. True if the columns are different now. */
  #learnFrom({ hasChildren, totals }: RowsPage<T>, items: readonly T[], source: RowSource<T> | undefined): boolean {
    const store = this.#store
    const isFirstTree = !store.isTree && hasChildren !== undefined
    this.hasBranchTotals ||= Boolean(totals?.some(Boolean))
    store.hasSeenBranches ||= isFirstTree
    const hasNewOffers = store.followOffers(source)
    const hasNewTypes = items.length > 0 && store.columns.refresh(store.settings, items)
    return isFirstTree || hasNewOffers || hasNewTypes
  }

  /** `only` is the one list that has changed, if that is so. A listener that throws holds up none of the changes. */
  #tell(only: List<T> | undefined, hasNewColumns: boolean, changed: readonly PageEntry<T>[]): void {
    const { tree, send } = this.#view
    const isLayout = only && !hasNewColumns && tree.isShown(only.owner)
    const tasks = new TaskQueue()
    const errors: unknown[] = []
    tasks.add(() => send(isLayout ? { type: 'layout', parent: only.owner } : { type: 'reset' }))
    if (hasNewColumns) tasks.add(() => this.#store.tell(() => ({ type: 'columns' })))
    tasks.add(() => this.#store.tellItems(changed.map(({ node }) => node)))
    tasks.run(errors)
    if (errors.length > 0) throw errors[0]
  }

  /** True if a row that was known has another item now. */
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

/** The cursor of a neighbouring page that is up to date, which spares the source counting rows. */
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
