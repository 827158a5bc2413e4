import type { Clash, ClashChoice, FileProgress, TransferOptions } from 'rowan-grid/files'
import { messageOf } from '#model'
import type { ExplorerStore } from '../state/explorer-store.ts'
import type { Job } from '../state/state.ts'

const REPORT_EVERY_MS = 80

/** Runs operations with progress and Cancel, and asks people about clashes. */
export class Jobs {
  readonly #explorer: ExplorerStore
  #nextId = 0
  #writes = 0
  #abandoned = new Set<number>()

  constructor(explorer: ExplorerStore) {
    this.#explorer = explorer
  }

  /** Gives `undefined` if it was cancelled, or failed. A failure is shown. `count` is how many things it is given. */
  async run<T>(label: string, work: (options: TransferOptions) => Promise<T>, count = 1): Promise<T | undefined> {
    try {
      return await this.attempt(label, work, count)
    } catch (error) {
      this.#explorer.set({ notice: { text: messageOf(error), tone: 'error' } })
      return undefined
    }
  }

  /** Like `run`, but leaves a failure to the caller. */
  async attempt<T>(label: string, work: (options: TransferOptions) => Promise<T>, count = 1): Promise<T | undefined> {
    const explorer = this.#explorer
    const controller = new AbortController()
    const job: Job = { id: this.#nextId++, label, progress: undefined, cancel: () => controller.abort() }
    let reported = 0
    const onProgress = (progress: FileProgress): void => {
      if (Date.now() - reported < REPORT_EVERY_MS) return
      reported = Date.now()
      explorer.set({ jobs: explorer.state.jobs.map((other) => (other.id === job.id ? { ...job, progress } : other)) })
    }
    explorer.set({ jobs: [...explorer.state.jobs, job], notice: undefined })
    try {
      return await work({ signal: controller.signal, onProgress, onClash: this.#clashAsker(job, count) })
    } catch (error) {
      if (controller.signal.aborted) return undefined
      throw error
    } finally {
      this.#abandoned.delete(job.id)
      explorer.set({ jobs: explorer.state.jobs.filter((other) => other.id !== job.id) })
    }
  }

  /** Wraps work that changes files, which a reload would cut off halfway. */
  async writing<T>(work: () => Promise<T>): Promise<T> {
    const ask = (event: Event): void => event.preventDefault()
    window.addEventListener('beforeunload', ask)
    if (this.#writes++ === 0) this.#explorer.props.onBusyChange?.(true)
    try {
      return await work()
    } finally {
      window.removeEventListener('beforeunload', ask)
      if (--this.#writes === 0) this.#explorer.props.onBusyChange?.(false)
    }
  }

  /** Like `run`, for work that changes files. */
  write<T>(label: string, work: (options: TransferOptions) => Promise<T>, count = 1): Promise<T | undefined> {
    return this.writing(() => this.run(label, work, count))
  }

  /**
   * The explorer has gone. Operations run on, but one that needs an answer is cancelled, or it would block the model.
   */
  abandon(): void {
    const { jobs, question } = this.#explorer.state
    this.#abandoned = new Set(jobs.map(({ id }) => id))
    if (question?.type === 'clash') question.answer(undefined, false)
    else question?.answer(false)
  }

  #clashAsker(job: Job, count: number): (clash: Clash) => Promise<ClashChoice> {
    const explorer = this.#explorer
    // "Apply to all" is remembered by kind, so that merging all folders does not also replace all files.
    const standing = new Map<string, ClashChoice>()
    let asked = 0
    return (clash) =>
      new Promise((resolve) => {
        const sort = clash.replaceable ? clash.existing.kind : 'mismatch'
        const answer = (choice: ClashChoice | undefined, forAll: boolean): void => {
          if (!choice) job.cancel()
          else if (forAll) standing.set(sort, choice)
          explorer.set({ question: undefined })
          resolve(choice ?? 'skip')
        }
        const known = standing.get(sort)
        if (known) resolve(known)
        else if (this.#abandoned.has(job.id)) answer(undefined, false)
        else {
          const { question } = explorer.state
          if (question?.type === 'delete') question.answer(false)
          explorer.set({ question: { type: 'clash', clash, mayRecur: count > 1 || asked++ > 0, answer } })
        }
      })
  }
}
