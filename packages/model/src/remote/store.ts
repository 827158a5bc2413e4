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

/** One arrangement of the rows, as the parts that they all share see it. */
export interface StoreView<T> {
  readonly tree: RowTree<T>
  /** Whether its rows are in the source's own order, with none left out. */
  readonly isPlain: boolean
  /** Whether a filter may hide some of a row's children. */
  readonly hidesChildren: boolean
  /** Whether somebody listens to it, or holds some of its rows. */
  readonly isInUse: boolean
  send(change: Change<RemoteNode<T>>): void
  /** Takes an accepted or received operation into its confirmed lists, and fetches again what that may have changed. */
  confirm(operation: Operation<T>, origin: Origin): void
  /** Fetches the rows in use again. Unless `isUrgent`, as it is by default, that waits for a pause since the last time. */
  refreshSoon(isUrgent?: boolean): void
  reload(top: RemoteNode<T> | null, isIdleToo: boolean): Promise<void>
}

/** What the source can do. */
export interface Offers extends RowAbilities {
  groups?: boolean
  totals?: boolean
  values?: boolean
  save?: boolean
}

/** What all arrangements of a `RemoteModel` share: the source, the columns, the rows' items and the open saves. */
export class Store<T> {
  settings: Settings<T>
  idOf: IdReader<T>
  offers: Offers = {}
  /** Whether a page has said that its rows can have children. */
  hasSeenBranches = false
  /** The latest grand totals of any arrangement, with the parts of their request that they depend on. */
  latestTotals: { key: unknown; totals: GrandTotals } | undefined
  readonly columns = new RemoteColumns<T>()
  readonly queue = new RequestQueue(() => this.settings.maxRequests)
  readonly operations = new OpenOperations<T>()
  /** Hears that a page has brought another value for a cell. */
  onNewValue: (row: RemoteRow<T>, field: string, value: unknown) => void = () => {}
  #clock = 0
  // Nobody disposes of an arranged model, so these must not keep one alive.
  readonly #views = new Set<WeakRef<StoreView<T>>>()
  /** The rows that edits name, which must be the same nodes if they load again. */
  readonly #named = new Map<Id, WeakRef<RemoteRow<T>>>()
  #sweepAt = 1000

  constructor(options: RemoteModelOptions<T>) {
    this.settings = settingsOf(options)
    this.idOf = idReader(() => this.settings)
    this.columns.refresh(this.settings)
    this.followOffers()
  }

  get isTree(): boolean {
    return this.hasSeenBranches || this.settings.hasChildren !== undefined
  }

  /** A time later than any before. It orders requests and changes. */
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

  /** Tells every arrangement. One whose listener throws does not keep the others from hearing. */
  tell(changeFor: (view: StoreView<T>) => Change<RemoteNode<T>> | undefined, first?: StoreView<T>): void {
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

  tellItems(rows: readonly RemoteNode<T>[]): void {
    const columns = this.columns.list.map((_, column) => column)
    this.tell(({ tree }) => {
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
    return this.#named.get(id)?.deref()
  }

  /** Makes `rowOf` give this node for as long as anything refers to it. */
  name(row: RemoteRow<T>, formerId?: Id): RemoteRow<T> {
    if (formerId !== undefined) this.#named.delete(formerId)
    this.#named.set(row.id, new WeakRef(row))
    if (this.#named.size < this.#sweepAt) return row
    for (const [id, ref] of this.#named) if (!ref.deref()) this.#named.delete(id)
    this.#sweepAt = this.#named.size * 2 + 1000
    return row
  }

  /** Makes an item the confirmed one. False if it is no different. */
  confirmItem(row: RemoteRow<T>, item: T): boolean {
    const before = row.confirmed
    if (sameValue(before, item)) return false
    row.confirmed = item
    if (before !== undefined && this.#named.has(row.id))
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

  /** A server may give back a date as text, a number as its digits, and empty text as `null`. */
  isSameValue(field: string, first: unknown, second: unknown): boolean {
    if (sameValue(first ?? '', second ?? '')) return true
    const column = this.columns.list.find(({ definition }) => definition.field === field)
    if (!column?.isNumeric && column?.type !== 'date') return false
    // Two long numbers can differ by less than a double shows.
    if (column.isNumeric && isDigits(first) && isDigits(second)) return trimZeros(first) === trimZeros(second)
    return sameValue(column.sortKey(first), column.sortKey(second))
  }

  /** Reads what the source can do, which `httpRows` learns from each answer. Says whether that has changed. */
  followOffers(source: RowSource<T> = this.settings.source): boolean {
    const { abilities, groups, totals, values, save } = source
    if (abilities === null) return false
    const before = this.offers
    this.offers = { ...abilities, groups: !!groups, totals: !!totals, values: !!values, save: !!save }
    return !sameValue(before, this.offers)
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
