import type { ReadOptions } from '../table/read-options.ts'

/** Call it often with the share that is done. It reports that, lets the page breathe, and throws once aborted. */
export type Pace = (done: number) => Promise<void>

const BREATH_MS = 40

export function paceOf({ onProgress, signal }: ReadOptions): Pace {
  let breathed = performance.now()
  let reported = -1
  return async (done) => {
    if (done >= reported + 0.01 || (done === 1 && reported < 1)) {
      reported = done
      onProgress?.(done)
    }
    if (performance.now() - breathed > BREATH_MS) {
      await nextTask()
      breathed = performance.now()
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

/** The pace of a stage that runs from `from` to `to` of the whole. */
export function stage(pace: Pace, from: number, to: number): Pace {
  return (done) => pace(from + done * (to - from))
}
