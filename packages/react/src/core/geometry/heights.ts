import { firstWhere } from '#model'

export const ROW_HEIGHT = 28

/** Older heights are forgotten: the scrollbar is then an estimate, but what is on screen stays put. */
export const MOST_HEIGHTS = 1000

/** Works out row offsets from the default height and the few rows whose height is known to differ. */
export class Heights<Row> {
  usual = ROW_HEIGHT
  #known = new Map<number, { row: Row; height: number }>()
  /** The known indexes in order, and for each the extra height of all up to and including it. */
  #sums: { indexes: number[]; extra: number[] } | undefined

  copy(): Heights<Row> {
    const copy = new Heights<Row>()
    copy.usual = this.usual
    copy.#known = new Map(this.#known)
    copy.#sums = this.#sums
    return copy
  }

  of(index: number): number {
    return this.#known.get(index)?.height ?? this.usual
  }

  top(index: number): number {
    if (this.#known.size === 0) return index * this.usual
    const { indexes, extra } = this.#sum()
    return index * this.usual + (extra[firstWhere(indexes.length, (at) => (indexes[at] as number) >= index) - 1] ?? 0)
  }

  /** The row at an offset; `count` past the last. */
  indexAt(offset: number, count: number): number {
    return firstWhere(count, (index) => this.top(index + 1) > offset)
  }

  /** Records a row's height, and returns whether it changed. */
  set(index: number, row: Row, height: number): boolean {
    if (!(height > 0) || Math.abs(this.of(index) - height) < 0.25) return false
    this.#known.delete(index)
    this.#known.set(index, { row, height })
    if (this.#known.size > MOST_HEIGHTS) this.#known.delete(this.#known.keys().next().value as number)
    this.#sums = undefined
    return true
  }

  /** Lets the heights follow their rows to new indexes. */
  reindex(indexOf: (row: Row) => number): void {
    const before = this.#known
    this.#known = new Map()
    for (const known of before.values()) this.#known.set(indexOf(known.row), known)
    this.#known.delete(-1)
    this.#sums = undefined
  }

  #sum(): { indexes: number[]; extra: number[] } {
    if (this.#sums) return this.#sums
    const indexes = [...this.#known.keys()].sort((a, b) => a - b)
    let sum = 0
    const extra = indexes.map((index) => {
      sum += this.of(index) - this.usual
      return sum
    })
    this.#sums = { indexes, extra }
    return this.#sums
  }
}
