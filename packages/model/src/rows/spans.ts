import { firstWhere } from '../base/first-where.ts'

/** How many rows each child of a branch shows. Only the children that show more than their own row are stored. */
export class Spans {
  /** The number of children. */
  length: number
  /** The open children, in order. */
  #open: number[] = []
  /** Prefix sums: entry n counts the rows shown below the first n open children. The last entry is the total. */
  #below: number[] = [0]

  constructor(length: number) {
    this.length = length
  }

  get total(): number {
    return this.before(this.length)
  }

  /** Whether each child shows just its own row. */
  get isFlat(): boolean {
    return this.#open.length === 0
  }

  /** Like `set`, for a child after all the open ones. */
  append(child: number, span: number): void {
    if (span > 1) this.#below.push((this.#below[this.#open.push(child) - 1] as number) + span - 1)
  }

  set(child: number, span: number): void {
    const growth = span - this.before(child + 1) + this.before(child)
    if (child < 0 || growth === 0) return
    const below = this.#below
    const at = this.#openBefore(child)
    if (span === growth + 1) {
      this.#open.splice(at, 0, child)
      below.splice(at, 0, below[at] as number)
    }
    for (let next = at + 1; next < below.length; next++) (below[next] as number) += growth
    if (span > 1) return
    this.#open.splice(at, 1)
    below.splice(at, 1)
  }

  splice(start: number, removed: number, added: Spans): void {
    const open = this.#open
    const below = this.#below
    const first = this.#openBefore(start)
    const rest = this.#openBefore(start + removed)
    const copy = (from: number[], sums: number[], at: number, shift: number): void => {
      for (; at < from.length; at++)
        this.append((from[at] as number) + shift, 1 + (sums[at + 1] as number) - (sums[at] as number))
    }
    this.#open = open.slice(0, first)
    this.#below = below.slice(0, first + 1)
    this.length += added.length - removed
    copy(added.#open, added.#below, 0, start)
    copy(open, below, rest, added.length - removed)
  }

  /** The rows shown by the children before this one. */
  before(child: number): number {
    return child + (this.#below[this.#openBefore(child)] as number)
  }

  /** The child whose rows include this offset. */
  childAt(offset: number): number {
    return firstWhere(this.length, (child) => this.before(child + 1) > offset)
  }

  #openBefore(child: number): number {
    return firstWhere(this.#open.length, (at) => (this.#open[at] as number) >= child)
  }
}
