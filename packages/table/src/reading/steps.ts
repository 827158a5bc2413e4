import type { ReportProgress } from './progress.ts'

/** Work that yields wherever it may be paused. The functions here go through long lists in that way. */
export type Steps<T> = Generator<void, T, void>

const ITEMS_PER_STEP = 2_048

/** Does the work, with pauses for the page. `done` is the share to report meanwhile. */
export async function runSteps<T>(steps: Steps<T>, progress: ReportProgress, done: number): Promise<T> {
  for (;;) {
    const step = steps.next()
    await progress(done)
    if (step.done) return step.value
  }
}

type Visit<T, R> = (item: T, index: number) => R

export function* findIndex<T>(items: ArrayLike<T>, test: Visit<T, unknown>): Steps<number> {
  for (let from = 0; from < items.length; from += ITEMS_PER_STEP) {
    if (from > 0) yield
    const found = findBetween(items, from, Math.min(items.length, from + ITEMS_PER_STEP), test)
    if (found >= 0) return found
  }
  return -1
}

// A loop inside a generator is optimised late.
function findBetween<T>(items: ArrayLike<T>, from: number, to: number, test: Visit<T, unknown>): number {
  for (let index = from; index < to; index++) if (test(items[index] as T, index)) return index
  return -1
}

export function* some<T>(items: ArrayLike<T>, test: Visit<T, unknown>): Steps<boolean> {
  return (yield* findIndex(items, test)) >= 0
}

export function* every<T>(items: ArrayLike<T>, test: Visit<T, unknown>): Steps<boolean> {
  return (yield* findIndex(items, (item, index) => !test(item, index))) < 0
}

export function* forEach<T>(items: ArrayLike<T>, visit: Visit<T, unknown>): Steps<void> {
  yield* findIndex(items, (item, index) => void visit(item, index))
}

export function* count<T>(items: ArrayLike<T>, test: Visit<T, unknown>): Steps<number> {
  let passed = 0
  yield* forEach(items, (item, index) => test(item, index) && passed++)
  return passed
}

export function* map<T, R>(items: ArrayLike<T>, convert: Visit<T, R>): Steps<R[]> {
  const results = new Array<R>(items.length)
  yield* forEach(items, (item, index) => {
    results[index] = convert(item, index)
  })
  return results
}

export function* filter<T>(items: ArrayLike<T>, test: Visit<T, unknown>): Steps<T[]> {
  const kept: T[] = []
  yield* forEach(items, (item, index) => test(item, index) && kept.push(item))
  return kept
}

export function* filterRows(rows: Int32Array, test: (row: number) => unknown): Steps<Int32Array> {
  return new Int32Array(yield* filter(rows, test))
}
