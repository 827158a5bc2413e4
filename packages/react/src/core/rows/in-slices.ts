/** How long a pass may work before it lets a key press through. */
const SLICE_MS = 12

/**
 * Runs a long pass, which yields wherever it may be interrupted. The first slice runs at once. `report` is called after
 * each, with the error if the pass threw. The returned function stops it.
 */
export function inSlices(pass: Iterator<unknown>, report: (isDone: boolean, error?: unknown) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined
  const work = (): void => {
    const deadline = performance.now() + SLICE_MS
    let isDone = false
    try {
      do isDone = pass.next().done === true
      while (!isDone && performance.now() < deadline)
    } catch (error) {
      return void report(true, error)
    }
    if (!isDone) timer = setTimeout(work)
    report(isDone)
  }
  work()
  return () => clearTimeout(timer)
}
