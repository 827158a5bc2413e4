interface Waiting {
  isBackground: boolean
  start(): void
}

/** Keeps the reads in flight under a limit. One that is aborted gives up its place at once. */
export class RequestQueue {
  readonly #limit: () => number
  readonly #waiting = new Set<Waiting>()
  readonly #running = new Set<Waiting>()

  constructor(limit: () => number) {
    this.#limit = limit
  }

  /**
   * Queues a read. Slow reads such as counts set `isBackground`, and get only half of the slots, to leave room for
   * pages.
   */
  run<R>(read: () => Promise<R> | R, signal: AbortSignal, isBackground = false): Promise<R> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        signal.removeEventListener('abort', abort)
        this.#waiting.delete(entry)
        // Waiting a microtask lets a caller abort several requests without the queued ones starting in between.
        if (this.#running.delete(entry)) queueMicrotask(() => this.#startNext())
      }
      const abort = (): void => {
        leave()
        reject(signal.reason)
      }
      const entry: Waiting = {
        isBackground,
        start: () => void new Promise<R>((settle) => settle(read())).finally(leave).then(resolve, reject),
      }
      signal.throwIfAborted()
      signal.addEventListener('abort', abort)
      this.#waiting.add(entry)
      this.#startNext()
    })
  }

  #startNext(): void {
    const limit = this.#limit()
    for (const entry of this.#waiting) {
      if (this.#running.size >= limit) return
      const inBackground = [...this.#running].filter(({ isBackground }) => isBackground).length
      if (entry.isBackground && inBackground >= limit / 2) continue
      this.#waiting.delete(entry)
      this.#running.add(entry)
      entry.start()
    }
  }
}
