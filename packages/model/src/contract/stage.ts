import { asView } from '../base/listeners.ts'
import type { Change } from './change.ts'
import { ForwardingModel } from './forwarding-model.ts'
import { ItemModel } from './item-model.ts'

/**
 * One step of arranging rows: grouping, totals, or filtering and sorting. A stage whose source is a stage subscribes to
 * it at once. The lowest stage subscribes to the user's model only in `connect()`, so making stages has no side effect.
 */
export abstract class Stage<N> extends ForwardingModel<N> {
  /** The stage whose source is this one. */
  protected above: Stage<N> | undefined
  #unsubscribe: (() => void) | undefined
  #seenRevision: number

  constructor(source: ItemModel<N>) {
    super(source)
    this.#seenRevision = ItemModel.revisionOf(source)
    if (!(source instanceof Stage)) return
    source.above = this
    this.#subscribe()
  }

  /** Follows the user's model, catching up if it changed meanwhile. */
  connect(): void {
    if (this.source instanceof Stage) return void this.source.connect()
    this.dispose()
    this.#subscribe()
    if (this.#seenRevision !== ItemModel.revisionOf(this.source)) this.#onSourceChange({ type: 'reset' })
  }

  dispose(): void {
    if (this.source instanceof Stage) this.source.dispose()
    else this.#unsubscribe?.()
  }

  /** Brings this stage up to date with a change of its source, and sends its own changes. */
  protected abstract follow(change: Change<N>): void

  #subscribe(): void {
    this.#unsubscribe = this.source.subscribe(asView((change) => this.#onSourceChange(change)))
  }

  #onSourceChange(change: Change<N>): void {
    this.#seenRevision = ItemModel.revisionOf(this.source)
    this.follow(change)
  }
}

/**
 * The `reset` that a stage emits when only totals have changed. The stage above then sorts again but does not filter.
 */
export const RETOTALLED: Change<never> = Object.freeze({ type: 'reset' })
