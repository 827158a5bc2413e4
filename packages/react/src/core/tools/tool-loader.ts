import { flushSync } from 'react-dom'
import { messageOf } from '#model'
import type { Feature, PluginClass } from '../contract/feature.ts'
import type { Grid, GridPlugin } from '../contract/grid.ts'

/** The tools that any grid on the page has fetched. */
const fetched = new WeakMap<Feature, PluginClass>()

/**
 * Fetches the features' tools: at once for a grid that can be changed, and for any other when the pointer or the focus
 * first comes to it. Input that needs them waits, with all that follows it, in order.
 */
export class ToolLoader implements GridPlugin {
  /** What a pointer that is still down starts once the tools have come. See `whilePressed`. */
  waitingPress: (() => void) | undefined
  readonly #grid: Grid
  /** The features whose tools are not installed yet. */
  #missing: Feature[]
  #waiting: (() => void)[] = []
  #isLoading = false

  constructor(grid: Grid, features: readonly Feature[]) {
    this.#grid = grid
    this.#missing = features.filter(({ tools }) => tools)
  }

  /** No editor, menu or drag can be open before the tools are there. */
  get isLoaded(): boolean {
    return this.#missing.length === 0
  }

  get isWaiting(): boolean {
    return this.#waiting.length > 0
  }

  /** Whether input can be handled at once. */
  get isReady(): boolean {
    return this.isLoaded && !this.isWaiting
  }

  /** Installs the tools if all of them are at hand. */
  install(): void {
    const grid = this.#grid
    const classOf = (feature: Feature): PluginClass | undefined => feature.tools?.bundled ?? fetched.get(feature)
    if (!this.#missing.every(classOf)) return
    for (const feature of this.#missing.splice(0))
      grid.install(`${feature.name}Tools`, new (classOf(feature) as PluginClass)(grid), feature.priority)
  }

  load(): void {
    if (this.isLoaded || this.#isLoading) return
    const grid = this.#grid
    const fetch = (feature: Feature): unknown => feature.tools?.load().then(({ Tools }) => fetched.set(feature, Tools))
    this.#isLoading = true
    Promise.all(this.#missing.map(fetch)).then(
      () => {
        this.install()
        flushSync(() => grid.invalidate())
        for (const work of this.#waiting.splice(0)) flushSync(work)
        this.waitingPress?.()
      },
      (error) => {
        this.#isLoading = false
        if (this.#waiting.splice(0).length > 0) grid.notify(grid.labels.loadFailed(messageOf(error)), 'error')
      },
    )
  }

  run(work: () => void): void {
    if (this.isReady) return void work()
    this.#waiting.push(work)
    this.load()
  }

  commit(): void {
    if (this.#grid.ask('wantsTools')) this.load()
  }
}
