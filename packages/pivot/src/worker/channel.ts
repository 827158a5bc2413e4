import { type Calls, fromFailure, type Reply, type Request } from './protocol.ts'

interface Job {
  request: Request
  resolve(value: unknown): void
  reject(reason: unknown): void
}

/**
 * Calls a worker one request at a time. A busy worker cannot be told to skip a request that it has been sent, so the
 * others wait here, where aborting one removes it.
 */
export class Channel {
  readonly #worker: Worker
  readonly #waiting = new Set<Job>()
  #running: Job | undefined
  #hasTable = false
  #closed: { reason: unknown } | undefined

  constructor(worker: Worker, onProgress: ((done: number) => void) | undefined) {
    this.#worker = worker
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (this.#closed) return
      if ('progress' in data) onProgress?.(data.progress)
      else this.#finish(data)
    }
    worker.onerror = ({ message }) =>
      this.close(new Error(`The pivot worker stopped: ${message || 'its script could not be loaded'}.`))
    worker.onmessageerror = () => this.close(new Error("The pivot worker's answer could not be read."))
  }

  call<Method extends keyof Calls>(
    method: Method,
    args: Parameters<Calls[Method]>,
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Calls[Method]>>> {
    let abort = (): void => {}
    const answer = new Promise<unknown>((resolve, reject) => {
      signal?.throwIfAborted()
      if (this.#closed) throw this.#closed.reason
      const job = { request: { method, args }, resolve, reject }
      abort = () => {
        this.#waiting.delete(job)
        reject(signal?.reason)
      }
      signal?.addEventListener('abort', abort)
      this.#waiting.add(job)
      this.#next()
    })
    return answer.finally(() => signal?.removeEventListener('abort', abort)) as never
  }

  /** Lets through the calls that have been waiting for the worker to have its table. */
  open(): void {
    this.#hasTable = true
    this.#next()
  }

  /** Ends the worker, and rejects every call from now on. */
  close(reason: unknown): void {
    if (this.#closed) return
    this.#closed = { reason }
    this.#worker.terminate()
    for (const job of [this.#running, ...this.#waiting]) job?.reject(reason)
    this.#waiting.clear()
  }

  #finish(reply: Exclude<Reply, { progress: number }>): void {
    const job = this.#running
    this.#running = undefined
    if ('value' in reply) job?.resolve(reply.value)
    else job?.reject(fromFailure(reply.failure))
    this.#next()
  }

  #next(): void {
    for (const job of this.#waiting) {
      if (this.#running) return
      if (!this.#hasTable && job.request.method !== 'read' && job.request.method !== 'adopt') continue
      this.#waiting.delete(job)
      try {
        this.#worker.postMessage(job.request)
        this.#running = job
      } catch (error) {
        job.reject(error)
      }
    }
  }
}
