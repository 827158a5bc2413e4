import type { Change } from '../contract/change.ts'
import type { ItemModel } from '../contract/item-model.ts'
import { FETCH_RANGE, LOADED_RANGES } from '../contract/symbols.ts'
import { broken, label, replaceMethod, sample } from './rules.ts'

interface Fetched<N> {
  parent: N | null
  start: number
  end: number
  signal: AbortSignal
}

/** Checks the calls of `[FETCH_RANGE]` that others make. It makes none itself. */
export class FetchRules<N> {
  readonly stop: () => void = () => {}
  readonly #model: ItemModel<N>
  #fetched: Fetched<N>[] = []

  constructor(model: ItemModel<N>) {
    this.#model = model
    const fetchRange = model[FETCH_RANGE]
    if (!fetchRange) {
      if (model[LOADED_RANGES]) broken('[LOADED_RANGES] must come with [FETCH_RANGE]', 'that is missing')
      return
    }
    this.stop = replaceMethod(model, FETCH_RANGE, async (parent, start, end, signal) => {
      const result: unknown = fetchRange.call(model, parent, start, end, signal)
      if (!(result instanceof Promise)) broken('[FETCH_RANGE] must return a promise', `it returned ${String(result)}`)
      await result
      const fetched = { parent, start, end, signal }
      this.#expectLoaded(fetched, '[FETCH_RANGE] must load its rows before it resolves, or reject')
      this.#fetched.push(fetched)
    })
  }

  follow({ type }: Change<N>): void {
    // Once rows have shifted, a range that was fetched earlier no longer refers to the same rows.
    const hasShifted = type === 'insert' || type === 'remove' || type === 'move' || type === 'reset'
    this.#fetched = hasShifted ? [] : this.#fetched.filter(({ signal }) => !signal.aborted)
    for (const fetched of this.#fetched) this.#expectLoaded(fetched, 'fetched rows must stay until their signal aborts')
  }

  #expectLoaded({ parent, start, end, signal }: Fetched<N>, rule: string): void {
    const model = this.#model
    if (signal.aborted || (parent !== null && model.row(parent) < 0)) return
    for (const offset of sample(Math.min(end, model.rowCount(parent)) - start, 64)) {
      if (model.child(parent, start + offset) === undefined)
        broken(rule, `row ${start + offset} of ${label(model, parent)} is not loaded`)
    }
  }
}
