import { messageOf } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import { inSlices } from '../../core/rows/in-slices.ts'
import { same } from '../../ui/same.ts'

/** The result of a sliced pass, which is run again when its inputs change. */
export class Pass<Result> {
  result: Result | undefined
  readonly #grid: Grid
  readonly #forgets: boolean
  #inputs: unknown[] | undefined
  #version = 0
  #isRunning = false
  #stop: (() => void) | undefined

  /** With `forgets`, there is no result while other inputs are being worked on. Otherwise the old one stays. */
  constructor(grid: Grid, forgets = false) {
    this.#forgets = forgets
    this.#grid = grid
  }

  /**
   * Other `inputs` start again at once. Another `version` keeps the old result meanwhile, and lets a running pass end
   * first, or a model whose values tick would never give one.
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
      if (isDone || (this.#forgets && !isSame)) this.result = result
      if (isDone ? wasRunning || !same(result, before) : this.result !== before && !wasRunning) grid.invalidate()
    })
  }

  stop(): void {
    this.#stop?.()
    if (this.#isRunning) this.#inputs = undefined
    this.#isRunning = false
  }
}
