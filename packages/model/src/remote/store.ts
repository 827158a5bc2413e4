import type { Change } from '../contract/change.ts'
import type { Id } from '../contract/roles.ts'
import { fieldOf, sameValue } from '../tree/items/fields.ts'
import { type IdReader, idReader } from '../tree/items/shape.ts'
import { RemoteColumns, withValue } from './columns.ts'
import { RequestQueue } from './loading/request-queue.ts'
import { type RemoteModelOptions, type Settings, settingsOf } from './options.ts'
import type { GrandTotals, RowAbilities, RowSource } from './row-source.ts'
import type { Origin } from './rows/confirm.ts'
import { type RemoteNode, RemoteRow } from './rows/nodes.ts'
import { OpenOperations } from './rows/open-operations.ts'
import type { Operation } from './rows/operation.ts'
import type { RowTree } from './rows/row-tree.ts'

/** What the store and the other shared parts need of one arrangement of the rows. */
export interface StoreView<T> {
  readonly tree: RowTree<T>
  /** Whether its rows are in the source's own order, with none left out. */
  readonly isPlain: boolean
  /** Whether a filter may hide some of a row's children. */
  readonly hidesChildren: boolean
  /** Whether it has a listener, or a caller retains some of its rows. */
  readonly isInUse: boolean
  send(change: Change<RemoteNode<T>>): void
  /** Applies an accepted or received operation to its confirmed lists, and refetches what that may have changed. */
  confirm(operation: Operation<T>, origin: Origin): void
  /** Refetches the rows in use. It starts at once by default, and is throttled if `isUrgent` is false. */
  refreshSoon(isUrgent?: boolean): void
  reload(top: RemoteNode<T> | null, isIdleToo: boolean): Promise<void>
}

/** What the source can do. */
export interface Capabilities extends RowAbilities {
  groups?: boolean
  totals?: boolean
  values?: boolean
  save?: boolean
}

/** What all arrangements of a `RemoteModel` share: the source, the columns, the rows' items and the open saves. */
export class Store<T> {
  settings: Settings<T>
  idOf: IdReader<T>
  capabilities: Capabilities = {}
  /** Whether a page has said that its rows can have children. */
  hasSeenBranches = false
  /** The latest grand totals of any arrangement, with the parts of their request that they depend on. */
  latestTotals: { key: unknown; totals: GrandTotals } | undefined
  readonly columns = new RemoteColumns<T>()
  readonly queue = new RequestQueue(() => this.settings.maxRequests)
  readonly operations = new OpenOperations<T>()
  /** Called when a page or a received edit changes a cell of a row that an edit refers to. */
  onNewValue: (row: RemoteRow<T>, field: string, value: unknown) => void = () => {}
  #clock = 0
  // Nobody disposes of an arranged model, so the references are weak.
  readonly #views = new Set<WeakRef<StoreView<T>>>()
  /** The rows that edits refer to. If one is evicted and loaded again, it must get the same node. */
  readonly #registered = new Map<Id, WeakRef<RemoteRow<T>>>()
  #sweepAt = 1000

  constructor(options: RemoteModelOptions<T>) {
    this.settings = settingsOf(options)
    this.idOf = idReader(() => this.settings)
    this.columns.refresh(this.settings)
    this.updateCapabilities()
  }

  get isTree(): boolean {
    return this.hasSeenBranches || this.settings.hasChildren !== undefined
  }

  /** Advances a logical clock and returns its time, which orders requests and changes. */
  tick(): number {
    return ++this.#clock
  }

  add(view: StoreView<T>): void {
    this.#views.add(new WeakRef(view))
  }

  views(): StoreView<T>[] {
    for (const ref of this.#views) if (!ref.deref()) this.#views.delete(ref)
    return [...this.#views].map((ref) => ref.deref() as StoreView<T>)
  }

  /**
   * Emits a change in every arrangement, starting with `first`. If a listener throws, the others are still notified.
   */
  notify(changeFor: (view: StoreView<T>) => Change<RemoteNode<T>> | undefined, first?: StoreView<T>): void {
    const views = this.views()
    const errors: unknown[] = []
    for (const view of first ? new Set([first, ...views]) : views) {
      try {
        const change = changeFor(view)
        if (change) view.send(change)
      } catch (error) {
        errors.push(error)
      }
    }
    if (errors.length > 0) throw errors[0]
  }

  notifyOfItems(rows: readonly RemoteNode<T>[]): void {
    const columns = this.columns.list.map((_, column) => column)
    this.notify(({ tree }) => {
      const nodes = rows.filter((row) => tree.isShown(row))
      return nodes.length > 0 ? { type: 'data', nodes, columns } : undefined
    })
  }

  /** The node for an id, whether or not it shows anywhere. */
  rowOf(id: Id, views: readonly StoreView<T>[] = this.views()): RemoteRow<T> | undefined {
    for (const { tree } of views) {
      const node = tree.byId.get(id)
      if (node instanceof RemoteRow) return node
    }
    return this.#registered.get(id)?.deref()
  }

  /** Makes `rowOf` give this node for as long as anything refers to it. */
  registerRow(row: RemoteRow<T>, formerId?: Id): RemoteRow<T> {
    if (formerId !== undefined) this.#registered.delete(formerId)
    this.#registered.set(row.id, new WeakRef(row))
    if (this.#registered.size < this.#sweepAt) return row
    for (const [id, ref] of this.#registered) if (!ref.deref()) this.#registered.delete(id)
    this.#sweepAt = this.#registered.size * 2 + 1000
    return row
  }

  /** Stores a row's confirmed item. Returns false if it is unchanged. */
  confirmItem(row: RemoteRow<T>, item: T): boolean {
    const before = row.confirmed
    if (sameValue(before, item)) return false
    row.confirmed = item
    if (before !== undefined && this.#registered.has(row.id))
      for (const { definition } of this.columns.list) {
        const { field = '' } = definition
        if (!this.isSameValue(field, valueIn(before, field), valueIn(item, field)))
          this.onNewValue(row, field, valueIn(item, field))
      }
    this.replayItem(row)
    return true
  }

  replayItem(row: RemoteRow<T>): void {
    row.item = row.confirmed
    for (const { field, value } of this.operations.setsOn(row)) row.item = withValue(row.item, field, value)
  }

  /** Compares values loosely: a server may return a date as text, a number as its digits, and empty text as `null`. */
  isSameValue(field: string, first: unknown, second: unknown): boolean {
    if (sameValue(first ?? '', second ?? '')) return true
    const column = this.columns.list.find(({ definition }) => definition.field === field)
    if (!column?.isNumeric && column?.type !== 'date') return false
    // Two long numbers can differ by less than a double shows.
    if (column.isNumeric && isDigits(first) && isDigits(second)) return trimZeros(first) === trimZeros(second)
    return sameValue(column.sortKey(first), column.sortKey(second))
  }

  /** Reads what the source can do, which `httpRows` learns from each answer. Returns whether that has changed. */
  updateCapabilities(source: RowSource<T> = this.settings.source): boolean {
    const { abilities, groups, totals, values, save } = source
    if (abilities === null) return false
    const before = this.capabilities
    this.capabilities = { ...abilities, groups: !!groups, totals: !!totals, values: !!values, save: !!save }
    return !sameValue(before, this.capabilities)
  }
}

function isDigits(value: unknown): value is string | bigint {
  return typeof value === 'bigint' || (typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value))
}

function trimZeros(digits: string | bigint): string {
  const text = String(digits)
  return text.includes('.') ? text.replace(/\.?0*$/, '') : text
}

/** A field's value, or `undefined`. */
export function valueIn(item: unknown, field: string): unknown {
  const value = fieldOf(item, field)
  return typeof value === 'symbol' ? undefined : value
}
