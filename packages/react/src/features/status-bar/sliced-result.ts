import { messageOf } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import { inSlices } from '../../core/rows/in-slices.ts'
import { same } from '../../ui/same.ts'

/** The result of a sliced pass, which is run again when its inputs change. */
export class SlicedResult<Result> {
  result: Result | undefined
  readonly #grid: Grid
  readonly #clearsResult: boolean
  #inputs: unknown[] | undefined
  #version = 0
  #isRunning = false
  #stop: (() => void) | undefined

  /** With `clearsResult`, new inputs clear the result until the next one is ready. Otherwise the old one stays. */
  constructor(grid: Grid, clearsResult = false) {
    this.#clearsResult = clearsResult
    this.#grid = grid
  }

  /**
   * New `inputs` restart the pass at once. A new `version` keeps the old result and lets a running pass end first, or a
   * model with live values would never give a result.
   */
  update(inputs: unknown[], version: number, start: () => Generator<void, Result | undefined>): void {
    const grid = this.#grid
    const isSame = same(inputs, this.#inputs, 2)
    if (isSame && (version === this.#version || this.#isRunning)) return
    this.stop()
    this.#inputs = inputs
    this.#version = version
    const before = this.result
    let result: Result | undefined
    function* run(): Generator<void> {
      result = yield* start()
    }
    this.#stop = inSlices(run(), (isDone, error) => {
      const wasRunning = this.#isRunning
      this.#isRunning = !isDone
      if (error) grid.notify(messageOf(error), 'error')
      if (isDone || (this.#clearsResult && !isSame)) this.result = result
      if (isDone ? wasRunning || !same(result, before) : this.result !== before && !wasRunning) grid.invalidate()
    })
  }

  stop(): void {
    this.#stop?.()
    if (this.#isRunning) this.#inputs = undefined
    this.#isRunning = false
  }
}
