import type { ReadOptions } from '../table/read-options.ts'

/** Call it often with the share that is done. It reports that, yields to the event loop, and throws once aborted. */
export type ReportProgress = (done: number) => Promise<void>

const YIELD_EVERY_MS = 8

export function progressReporter({ onProgress, signal }: ReadOptions): ReportProgress {
  let lastYield = performance.now()
  let reported = -1
  return async (done) => {
    if (done >= reported + 0.01 || (done === 1 && reported < 1)) {
      reported = done
      onProgress?.(done)
    }
    if (performance.now() - lastYield > YIELD_EVERY_MS) {
      await nextTask()
      lastYield = performance.now()
    }
    signal?.throwIfAborted()
  }
}

/** Not a timer, which a background tab would hold for a second. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel()
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(null)
  })
}

/** The reporter for a stage that runs from `from` to `to` of the whole. */
export function stage(progress: ReportProgress, from: number, to: number): ReportProgress {
  return (done) => progress(from + done * (to - from))
}
