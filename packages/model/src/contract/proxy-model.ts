import { asView } from '../base/listeners.ts'
import type { Arrangement } from './arrangement.ts'
import type { Change } from './change.ts'
import { ForwardingModel } from './forwarding-model.ts'
import { ItemModel, type Operation, type WriteResult } from './item-model.ts'
import type { Id } from './roles.ts'
import type { RowCopy } from './row-copy.ts'
import { ARRANGE } from './symbols.ts'

/**
 * Wraps a model and forwards everything to it: rows, cells, loading, writes and changes. Extend it, and override what
 * should differ. It is subscribed to its source only while it has listeners itself, so making one has no side effect.
 */
export class ProxyModel<N> extends ForwardingModel<N> {
  readonly #subscriptions = new Set<object>()
  #unsubscribe: (() => void) | undefined
  #sourceRevision: number

  constructor(source: ItemModel<N>) {
    super(source)
    if (!source[ARRANGE] && this[ARRANGE] === ProxyModel.prototype[ARRANGE]) this[ARRANGE] = undefined
    this.#sourceRevision = ItemModel.revisionOf(source)
  }

  rowCount(parent: N | null): number {
    return this.source.rowCount(parent)
  }
  child(parent: N | null, row: number): N | undefined {
    return this.source.child(parent, row)
  }
  override row(node: N): number {
    return this.source.row(node)
  }
  override find(id: Id): N | undefined {
    return this.source.find(id)
  }
  override hasChildren(node: N): boolean {
    return this.source.hasChildren(node)
  }
  override supports(operation: Operation): boolean {
    return this[operation] !== ProxyModel.prototype[operation] || this.source.supports(operation)
  }
  override insertRows(parent: N | null, row: number, count: number): WriteResult {
    return this.source.insertRows(parent, row, count)
  }
  override insertCopies(parent: N | null, row: number, copies: readonly RowCopy[]): WriteResult {
    return this.source.insertCopies(parent, row, copies)
  }
  override removeRows(parent: N | null, row: number, count: number): WriteResult {
    return this.source.removeRows(parent, row, count)
  }
  override moveRows(nodes: readonly N[], parent: N | null, row: number): WriteResult {
    return this.source.moveRows(nodes, parent, row)
  }

  /**
   * Exists only if the source has it. It wraps the arranged source through `withSource`, so that overrides still apply.
   */
  override [ARRANGE]?(arrangement: Arrangement): ItemModel<N> {
    const arranged = this.source[ARRANGE]?.(arrangement) ?? this.source
    return arranged === this.source ? this : this.withSource(arranged)
  }

  override subscribe(listener: (change: Change<N>) => void): () => void {
    this.#followSource()
    const subscription = {}
    const unsubscribe = super.subscribe(listener)
    this.#subscriptions.add(subscription)
    return () => {
      unsubscribe()
      if (this.#subscriptions.delete(subscription) && this.#subscriptions.size === 0) this.#leaveSource()
    }
  }

  /** Stops following the source, even if listeners remain. A later `subscribe` follows it again. */
  dispose(): void {
    this.#leaveSource()
  }

  /** Receives each change of the source and passes it on. Changes made while nobody listened arrive as one `reset`. */
  protected sourceChanged(change: Change<N>): void {
    this.emit(change)
  }

  /**
   * Makes the same wrapper around another source, for `[ARRANGE]`. A subclass with a constructor or fields must
   * override it.
   */
  protected withSource(source: ItemModel<N>): ItemModel<N> {
    const Wrapper = this.constructor as new (source: ItemModel<N>) => ProxyModel<N>
    let hasOwnState = Object.keys(this).some((key) => key !== 'source' && !(key in ProxyModel.prototype))
    for (let type = Wrapper; type !== ProxyModel; type = Object.getPrototypeOf(type)) hasOwnState ||= type.length > 0
    const copy = hasOwnState ? undefined : new Wrapper(source)
    if (copy?.source === source) return copy
    throw new Error(
      `${Wrapper.name} has a constructor or fields of its own, so it cannot be copied around its sorted or filtered source. Override withSource(source) to make that copy.`,
    )
  }

  #followSource(): void {
    if (this.#unsubscribe) return
    const follow = (change: Change<N>): void => {
      this.#sourceRevision = ItemModel.revisionOf(this.source)
      this.sourceChanged(change)
    }
    this.#unsubscribe = this.source.subscribe(asView(follow))
    if (this.#sourceRevision !== ItemModel.revisionOf(this.source)) follow({ type: 'reset' })
  }

  #leaveSource(): void {
    this.#unsubscribe?.()
    this.#unsubscribe = undefined
  }
}
