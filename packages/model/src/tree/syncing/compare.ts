import { sameFields } from '../items/fields.ts'
import { NONE, type Shape } from '../items/shape.ts'

/** Compares rows without nodes in one input with their counterparts in the next. */
export class Comparer<T> {
  readonly #before: Shape<T>
  readonly #after: Shape<T>
  readonly #childrenField: string | undefined
  // The ancestors of each difference found so far, so that their subtrees are not compared again.
  readonly #differing = new Set<T>()

  constructor(before: Shape<T>, after: Shape<T>, childrenField: string | undefined) {
    this.#before = before
    this.#after = after
    this.#childrenField = childrenField
  }

  /** Whether two items are equal, with all that is below them. */
  same(old: T, next: T): boolean {
    if (old === next && this.#childrenField !== undefined) return true
    if (!sameFields(old, next, this.#childrenField)) return false
    const olds = this.#before.children(old)
    const nexts = this.#after.children(next)
    if (olds === nexts) return true
    return olds !== undefined && nexts !== undefined && !this.#differing.has(next) && this.sameLists(olds, nexts)
  }

  sameLists(oldTop: readonly T[], nextTop: readonly T[]): boolean {
    const field = this.#childrenField
    const stack: { olds: readonly T[]; nexts: readonly T[]; row: number }[] = []
    let olds = oldTop
    let nexts = nextTop
    let row = 0
    while (olds.length === nexts.length) {
      if (row === olds.length) {
        const level = stack.pop()
        if (!level) return true
        olds = level.olds
        nexts = level.nexts
        row = level.row
        continue
      }
      const old = olds[row] as T
      const next = nexts[row++] as T
      if (old === next && field !== undefined) continue
      if (typeof next !== 'object' || next === null || !sameFields(old, next, field)) break
      const oldBelow = this.#before.children(old)
      const nextBelow = this.#after.children(next)
      if (oldBelow === nextBelow) continue
      if (!oldBelow !== !nextBelow) break
      stack.push({ olds, nexts, row })
      olds = oldBelow ?? NONE
      nexts = nextBelow ?? NONE
      row = 0
    }
    for (const level of stack) this.#differing.add(level.nexts[level.row - 1] as T)
    return false
  }
}
