import type { EditableTree } from '../changes/editable-tree.ts'
import { isCopyOf } from '../items/fields.ts'
import { NONE } from '../items/shape.ts'
import { isRecent } from './entry.ts'

// Outputs are kept to compare with later inputs. These limit their number, and their total number of top rows.
const MOST_KEPT = 100
const MOST_ROWS_KEPT = 4_000_000

interface Output<T> {
  data: readonly T[]
  time: number
  madeAt: number
}

/** Recognizes results of `toData()` that come back as inputs: the same arrays at any time, and copies for a while. */
export class Outputs<T> {
  readonly #tree: EditableTree<T>
  readonly #times = new WeakMap<readonly T[], number>()
  #last: readonly T[]
  // The outputs that have not come back yet, the oldest first.
  #awaited: Output<T>[] = []
  #hasEchoed = false
  // The path of rows to the last difference found. Outputs are much alike, so the next is likely to differ there too.
  #difference: readonly number[] = NONE

  constructor(tree: EditableTree<T>, input: readonly T[]) {
    this.#tree = tree
    this.#last = input
  }

  /** Records an output of `toData()`. `time` is the log's clock. */
  recordOutput(data: readonly T[], time: number): void {
    if (data === this.#last) return
    this.#last = data
    this.#times.set(data, time)
    const most = Math.max(2, Math.min(MOST_KEPT, MOST_ROWS_KEPT / data.length))
    this.#awaited = [
      ...this.#awaited.filter(({ madeAt }) => isRecent(madeAt)),
      { data, time, madeAt: Date.now() },
    ].slice(-most)
  }

  /**
   * If this very array was an output, returns its time. That works only once: passing it again later means going back
   * to it.
   */
  takeEcho(data: readonly T[]): number | undefined {
    const time = this.#times.get(data)
    this.#times.delete(data)
    return time === undefined ? undefined : this.#arrived(time)
  }

  /** If a recent output that has not come back yet has this content, returns its time. */
  takeCopy(data: readonly T[]): number | undefined {
    const output = this.#awaited.find((one) => isRecent(one.madeAt) && this.#isCopy(one.data, data))
    return output && this.#arrived(output.time)
  }

  /**
   * Records an input that was not an echo. If the app has never echoed an output, the earlier outputs are forgotten.
   */
  recordInput(data: readonly T[], hasLocalEdits: boolean): void {
    this.#last = data
    if (!this.#hasEchoed && !hasLocalEdits) this.#awaited = []
  }

  #arrived(time: number): number {
    this.#hasEchoed = true
    this.#awaited = this.#awaited.filter((output) => output.time > time)
    return time
  }

  #isCopy(output: readonly T[], input: readonly T[]): boolean {
    const field = this.#tree.childrenField
    const below = (item: T | undefined): readonly T[] => {
      const children = field === undefined ? undefined : (item as Record<string, unknown> | undefined)?.[field]
      return Array.isArray(children) ? children : NONE
    }
    let ours = output
    let theirs = input
    for (const row of this.#difference) {
      if (ours.length !== theirs.length || !isCopyOf(ours[row], theirs[row], field)) return false
      ours = below(ours[row])
      theirs = below(theirs[row])
    }
    const stack = [{ ours: output, theirs: input, row: -1 }]
    for (let level = stack.at(-1); level; level = stack.at(-1)) {
      const row = ++level.row
      const [a, b] = [level.ours[row], level.theirs[row]]
      if (level.ours.length !== level.theirs.length || !isCopyOf(a, b, field)) {
        this.#difference = stack.map((each) => each.row)
        return false
      }
      if (row === level.ours.length) stack.pop()
      else if (below(a) !== below(b)) stack.push({ ours: below(a), theirs: below(b), row: -1 })
    }
    return true
  }
}
