import { Worker } from 'node:worker_threads'
import type { Job, Outcome } from './job.ts'

/** A timer of more than this fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1

/**
 * Runs a job, or gives `undefined` once the time is up. Nothing can interrupt the engine but the end of its thread,
 * so under a limit it gets one of its own.
 */
export async function runWithin(seconds: number, job: Job): Promise<Outcome | undefined> {
  if (seconds === 0) return (await import('./job.ts')).answer(job)
  const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: job })
  let timer: NodeJS.Timeout | undefined
  try {
    return await new Promise<Outcome | undefined>((resolve, reject) => {
      timer = setTimeout(() => resolve(undefined), Math.min(seconds * 1000, LONGEST_DELAY))
      worker.once('message', resolve)
      worker.once('error', (error: NodeJS.ErrnoException) =>
        reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new Error('the query ran out of memory.') : error),
      )
    })
  } finally {
    clearTimeout(timer)
    await worker.terminate()
  }
}
