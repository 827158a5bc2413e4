import type { FileNode } from 'rowan-grid/files'
import type { PaneHost } from '../models/pane-model.ts'
import { ResultsModel } from '../models/results-model.ts'
import type { SearchState } from '../state/state.ts'

const TYPING_PAUSE_MS = 200
const SHOW_EVERY_MS = 100

/** Searches below the folder that is shown, as people type. */
export class Search {
  readonly #explorer: PaneHost
  #stop: (() => void) | undefined
  #disconnect: (() => void) | undefined

  constructor(explorer: PaneHost) {
    this.#explorer = explorer
  }

  /** `selected` is given on the way back to earlier results, which need no pause for typing. */
  start(text: string, selected?: readonly FileNode[]): void {
    const explorer = this.#explorer
    this.clear()
    if (text === '') return
    const results = new ResultsModel(explorer)
    const tally = { seen: 0, unreadable: 0 }
    const controller = new AbortController()
    const found: FileNode[] = []

    const show = (phase: SearchState['phase']): void => {
      results.append(found.splice(0))
      explorer.set({ search: { text, results, phase, ...tally } })
    }
    const finish = (phase: SearchState['phase']): void => {
      if (controller.signal.aborted) return
      controller.abort()
      clearTimeout(pause)
      clearInterval(ticker)
      show(phase)
      if (selected && phase === 'done' && explorer.selection().length === 0) explorer.select(selected)
    }
    const run = async (): Promise<void> => {
      const matches = explorer.model.search(explorer.state.folder, text, {
        signal: controller.signal,
        onProgress: ({ count }) => Object.assign(tally, { seen: count }),
        onError: () => tally.unreadable++,
      })
      for await (const node of matches) found.push(node)
    }
    const begin = (): void => {
      run().then(
        () => finish('done'),
        () => finish('stopped'),
      )
    }
    const pause = setTimeout(begin, selected ? 0 : TYPING_PAUSE_MS)
    const ticker = setInterval(() => show('running'), SHOW_EVERY_MS)
    this.#stop = () => finish('stopped')
    this.#disconnect = results.connect()
    explorer.set({ selected: [] })
    show('running')
  }

  /** Keeps what has been found. */
  stop(): void {
    this.#stop?.()
  }

  /** Goes back to the folder's own rows. */
  clear(): void {
    this.stop()
    this.#disconnect?.()
    if (this.#explorer.state.search) this.#explorer.set({ search: undefined, selected: [] })
  }
}
