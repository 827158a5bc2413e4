import type { EditableTree } from '../changes/editable-tree.ts'
import { isCopyOf } from '../items/fields.ts'
import { NONE } from '../items/shape.ts'
import { isRecent } from './entry.ts'

// Outputs are kept for comparing with copies: this many, while their arrays hold no more than this many rows.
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
  // Those that have not come back yet, the oldest first.
  #awaited: Output<T>[] = []
  #hasEchoed = false
  // The rows that led to the last difference. Outputs are much alike, so the next one is likely to differ there too.
  #difference: readonly number[] = NONE

  constructor(tree: EditableTree<T>, input: readonly T[]) {
    this.#tree = tree
    this.#last = input
  }

  /** `time` is the log's clock. */
  gaveOut(data: readonly T[], time: number): void {
    if (data === this.#last) return
    this.#last = data
    this.#times.set(data, time)
    const most = Math.max(2, Math.min(MOST_KEPT, MOST_ROWS_KEPT / data.length))
    this.#awaited = [
      ...this.#awaited.filter(({ madeAt }) => isRecent(madeAt)),
      { data, time, madeAt: Date.now() },
    ].slice(-most)
  }

  /** When this very array was given out. It is an echo only once: to pass it again later is to go back to it. */
  takeEcho(data: readonly T[]): number | undefined {
    const time = this.#times.get(data)
    this.#times.delete(data)
    return time === undefined ? undefined : this.#arrived(time)
  }

  /** When an output with this content was given out, if that was lately and it has not come back yet. */
  takeCopy(data: readonly T[]): number | undefined {
    const output = this.#awaited.find((one) => isRecent(one.madeAt) && this.#isCopy(one.data, data))
    return output && this.#arrived(output.time)
  }

  /** An input that is no echo has been applied. If no input has ever been an echo, earlier outputs are forgotten. */
  tookInput(data: readonly T[], hasLocalEdits: boolean): void {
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
