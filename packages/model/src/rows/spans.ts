/** How many rows each child of a branch shows, with prefix sums in a Fenwick tree. */
export class Spans {
  #values: Int32Array
  /** Built on first use, and never while every span is 1. */
  #tree: Int32Array | undefined
  #total = 0

  constructor(values: Int32Array) {
    this.#values = values
    for (let child = 0; child < values.length; child++) this.#total += values[child] as number
  }

  get total(): number {
    return this.#total
  }

  get length(): number {
    return this.#values.length
  }

  /** Whether each child shows just its own row. */
  get isFlat(): boolean {
    return this.#total === this.length
  }

  set(child: number, span: number): void {
    const delta = span - (this.#values[child] ?? span)
    if (delta === 0) return
    this.#values[child] = span
    this.#total += delta
    const tree = this.#tree
    if (tree) for (let at = child + 1; at < tree.length; at += at & -at) (tree[at] as number) += delta
  }

  splice(start: number, removed: number, added: Int32Array): void {
    const before = this.#values
    for (const span of before.subarray(start, start + removed)) this.#total -= span
    for (const span of added) this.#total += span
    this.#values = new Int32Array(before.length - removed + added.length)
    this.#values.set(before.subarray(0, start))
    this.#values.set(added, start)
    this.#values.set(before.subarray(start + removed), start + added.length)
    this.#tree = undefined
  }

  /** The rows shown by the children before this one. */
  before(child: number): number {
    if (this.isFlat) return child
    const tree = this.#sums()
    let sum = 0
    for (let at = child; at > 0; at -= at & -at) sum += tree[at] as number
    return sum
  }

  /** The child whose rows include this offset. */
  childAt(offset: number): number {
    if (this.isFlat) return offset
    const tree = this.#sums()
    let child = 0
    let rest = offset
    for (let step = 1 << (31 - Math.clz32(this.length)); step > 0; step >>= 1) {
      const sum = tree[child + step]
      if (sum !== undefined && sum <= rest) {
        child += step
        rest -= sum
      }
    }
    return child
  }

  #sums(): Int32Array {
    if (this.#tree) return this.#tree
    const tree = new Int32Array(this.length + 1)
    tree.set(this.#values, 1)
    for (let at = 1; at < tree.length; at++) {
      const above = at + (at & -at)
      if (above < tree.length) (tree[above] as number) += tree[at] as number
    }
    this.#tree = tree
    return tree
  }
}
