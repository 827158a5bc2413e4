const PAUSE_MS = 200

/** Runs some work when asked, never twice at once, and with a pause between the runs that are not urgent. */
export class Throttle {
  readonly #work: () => Promise<unknown>
  #isRunning = false
  #due: 'no' | 'afterPause' | 'urgently' = 'no'
  /** A token that is set during the pause after the latest run. */
  #pause: object | undefined

  constructor(work: () => Promise<unknown>) {
    this.#work = work
  }

  /** Schedules a run. Calls in the same task share one. */
  request(isUrgent: boolean): void {
    const due = isUrgent || this.#due === 'urgently' ? 'urgently' : 'afterPause'
    if (due === this.#due) return
    this.#due = due
    queueMicrotask(() => void this.#run())
  }

  async #run(): Promise<void> {
    if (this.#isRunning || this.#due === 'no' || (this.#pause && this.#due !== 'urgently')) return
    this.#due = 'no'
    this.#isRunning = true
    try {
      await this.#work()
    } finally {
      const pause = {}
      this.#isRunning = false
      this.#pause = pause
      setTimeout(() => {
        if (this.#pause === pause) this.#pause = undefined
        void this.#run()
      }, PAUSE_MS)
      void this.#run()
    }
  }
}
