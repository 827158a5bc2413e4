import { FETCH_RANGE, type ItemModel } from 'rowan-grid/model'
import { ancestors, displayText, messageOf, RangeLoader } from '#model'
import { Fault } from '../fault.ts'
import type { ModelNode } from '../trees/model-node.ts'

const LOADS_AT_ONCE = 16
const FIRST_RANGE = 100
/** After this many loads in a row that bring nothing, a model is taken to be stuck. */
const MAX_EMPTY_LOADS = 100

/**
 * Notes the branches that a run found unloaded, and loads them for the next. They look empty to it, so it reads on to
 * others that it may not need. Each run is therefore cut off after a number of them, which grows from run to run: a
 * search that ends early loads little, and a full scan takes few runs.
 */
export class Branches {
  #wanted = new Set<ModelNode>()
  #allowance = 1
  /** A failure counts only if a run that lacks nothing else still reaches the branch. */
  #failure: Fault | undefined
  readonly #failed = new Map<ItemModel<unknown>, Map<unknown, Fault>>()
  readonly #ranges = new Map<ItemModel<unknown>, RangeLoader<unknown>>()

  /** Whether the run has seen less than there is, so that nothing it does can be trusted. */
  get incomplete(): boolean {
    return this.#wanted.size > 0
  }

  get failure(): Fault | undefined {
    return this.#failure
  }

  readonly reached = (branch: ModelNode): void => {
    const failure = this.#failed.get(branch.view.model)?.get(branch.node)
    if (failure) this.#failure ??= failure
    else if (this.#wanted.add(branch).size >= this.#allowance) throw new Error('The run must wait.')
  }

  rangesOf(model: ItemModel<unknown>): RangeLoader<unknown> {
    const ranges = this.#ranges.get(model) ?? new RangeLoader(model)
    this.#ranges.set(model, ranges)
    return ranges
  }

  /** Lets the models evict the rows that were fetched by range, and cancels those on their way. */
  release(): void {
    for (const ranges of this.#ranges.values()) ranges.release()
  }

  async load(signal: AbortSignal | undefined): Promise<void> {
    const queue = this.#wanted.values()
    if (this.#wanted.size >= this.#allowance) this.#allowance *= 4
    this.#wanted = new Set()
    this.#failure = undefined
    const work = async (): Promise<void> => {
      for (const branch of queue) {
        try {
          await this.#loadNext(branch, signal)
        } catch (error) {
          signal?.throwIfAborted()
          this.#fail(branch, error)
        }
        branch.forgetChildren()
      }
    }
    await Promise.all(Array.from({ length: LOADS_AT_ONCE }, work))
  }

  /** Doubles the rows kept by range while some are only counted, and after that fetches pages. */
  async #loadNext({ view: { model }, node }: ModelNode, signal: AbortSignal | undefined): Promise<void> {
    signal?.throwIfAborted()
    if (!model[FETCH_RANGE]) return loadMore(model, node, signal)
    const ranges = this.rangesOf(model)
    const kept = ranges.keptRows(node)
    if (kept >= model.rowCount(node) && (model.canFetchMore(node) || model.loadState(node) !== 'idle'))
      await loadMore(model, node, signal)
    else if (model.loadState(node) === 'loading') await settled(model, node)
    await ranges.loadChildren([node], Math.max(FIRST_RANGE, kept * 2))
  }

  #fail({ view: { model }, node }: ModelNode, cause: unknown): void {
    const path = node === null ? [] : [...ancestors(model, node), node].map((each) => displayText(model, each, 0))
    const name = node === null ? 'the top rows' : `"${path.join('/')}"`
    const fault = new Fault('FODC0002', `Cannot load ${name}: ${messageOf(cause)}`, undefined, { cause })
    this.#failed.set(model, (this.#failed.get(model) ?? new Map()).set(node, fault))
  }
}

/** Doubles what is loaded of a branch, so that one of many pages costs few runs, and one without end can be queried. */
async function loadMore(model: ItemModel<unknown>, node: unknown, signal: AbortSignal | undefined): Promise<void> {
  const enough = Math.max(1, model.rowCount(node) * 2)
  let empty = 0
  do {
    signal?.throwIfAborted()
    const before = model.rowCount(node)
    if (model.loadState(node) !== 'loading') await model.fetchMore(node, signal)
    await settled(model, node)
    const state = model.loadState(node)
    if (state instanceof Error) throw state
    empty = model.rowCount(node) > before ? 0 : empty + 1
    if (empty >= MAX_EMPTY_LOADS) throw new Error('the model says that there is more, but loads nothing.')
  } while (model.canFetchMore(node) && model.rowCount(node) < enough)
}

/** Waits for a load that someone else started. */
async function settled(model: ItemModel<unknown>, node: unknown): Promise<void> {
  if (model.loadState(node) !== 'loading') return
  await new Promise<void>((resolve) => {
    const stop = model.subscribe(() => {
      if (model.loadState(node) === 'loading') return
      stop()
      resolve()
    })
  })
}
