import { explain } from '../file-error.ts'

/** How many entries are asked of a source at once. */
export const BATCH = 64

/** How far an operation has come. */
export interface FileProgress {
  /** From 0 to 1. A search or a measurement cannot know it. */
  fraction: number | undefined
  /** How many files and folders have been dealt with. */
  count: number
  /** The latest of them. */
  path: string
}

/** What every long operation takes. */
export interface TaskOptions {
  /** Stops the operation, which then rejects with the signal's reason. */
  signal?: AbortSignal
  /** Called as the work goes on. */
  onProgress?(progress: FileProgress): void
}

/** Lets the page paint and take input during long work on a source whose promises resolve at once. */
export class TimeSlicer {
  #lastYield = Date.now()

  async rest(): Promise<void> {
    if (Date.now() - this.#lastYield < 25) return
    await new Promise((resolve) => setTimeout(resolve))
    this.#lastYield = Date.now()
  }
}

/** One run of an operation: its progress, and whether it has been cancelled. */
export class Task {
  readonly signal: AbortSignal | undefined
  readonly #onProgress: TaskOptions['onProgress']
  readonly #slicer = new TimeSlicer()
  #count = 0
  #fraction: number | undefined
  #share: { index: number; of: number } | undefined

  constructor({ signal, onProgress }: TaskOptions = {}) {
    this.signal = signal
    this.#onProgress = onProgress
  }

  /** Starts on one of the things that were asked for. Each has an equal share of the whole. */
  begin(index: number, of: number): void {
    this.#share = { index, of }
  }

  /** `part` is how much of the current share is done. */
  report(path: string, part = 0): void {
    if (this.#share) this.#fraction = Math.max(this.#fraction ?? 0, (this.#share.index + part) / this.#share.of)
    this.#onProgress?.({ fraction: this.#fraction, count: this.#count, path })
  }

  /** Counts entries as dealt with. */
  advance(path: string, part = 0, count = 1): void {
    this.#count += count
    this.report(path, part)
  }

  /** A point at which it is safe to stop. */
  async checkpoint(): Promise<void> {
    await this.#slicer.rest()
    this.signal?.throwIfAborted()
  }

  /** Runs a call to a source, and words its failure. */
  async attempt<T>(verb: string, path: string, call: () => Promise<T>): Promise<T> {
    try {
      return await call()
    } catch (error) {
      this.signal?.throwIfAborted()
      throw explain(error, verb, path)
    }
  }
}
