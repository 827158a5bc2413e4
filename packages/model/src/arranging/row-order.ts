/** The numbers of the `count` rows, out of `width`, that have a slot. Without `slots`, all have. */
export function shownRowNumbers(slots: readonly unknown[] | undefined, width: number, count: number): number[] {
  const rows = new Array<number>(count + 1)
  let found = 0
  // A hidden row is written too, and then over: a branch that goes either way at random costs more.
  for (let row = 0; row < width; row++) {
    rows[found] = row
    found += slots === undefined || slots[row] !== undefined ? 1 : 0
  }
  rows.length = found
  return rows
}

/** The shown children of one parent, as their row numbers in the source. */
export class RowOrder {
  #rows: number[]
  #places: Int32Array | undefined

  constructor(rows: number[]) {
    this.#rows = rows
  }

  get rows(): readonly number[] {
    return this.#rows
  }

  /** Where a source row shows, or -1. */
  placeOf(sourceRow: number): number {
    if (!this.#places) {
      const last = this.#rows.reduce((greatest, row) => Math.max(greatest, row), -1)
      this.#places = new Int32Array(last + 1).fill(-1)
      for (let place = 0; place < this.#rows.length; place++) this.#places[this.#rows[place] as number] = place
    }
    return this.#places[sourceRow] ?? -1
  }

  /** Renumbers after the source gained (or, when negative, lost) `count` rows at `start`. */
  shift(start: number, count: number): void {
    const rows = this.#rows
    for (let place = 0; place < rows.length; place++)
      if ((rows[place] as number) >= start) (rows[place] as number) += count
    this.#places = undefined
  }

  /** Takes out the source rows that `test` picks, and gives the places that they had. */
  remove(test: (sourceRow: number) => boolean): number[] {
    const places: number[] = []
    const rows = this.#rows
    for (let place = 0; place < rows.length; place++) {
      const row = rows[place] as number
      if (test(row)) places.push(place)
      else rows[place - places.length] = row
    }
    rows.length -= places.length
    this.#places = undefined
    return places
  }

  /** Puts source rows in at one place. */
  insertAt(place: number, added: readonly number[]): void {
    this.#rows = this.#rows.slice(0, place).concat(added, this.#rows.slice(place))
    this.#places = undefined
  }

  /** The place at which a source row belongs. The search skips the `held` row, which may be out of order. */
  placeFor(sourceRow: number, compare: (a: number, b: number) => number, held: number): number {
    const rows = this.#rows
    let low = 0
    let high = rows.length
    while (low < high) {
      let middle = (low + high) >>> 1
      if (rows[middle] === held) {
        if (middle === low) return low
        middle--
      }
      if (compare(rows[middle] as number, sourceRow) < 0) low = middle + 1
      else high = middle
    }
    return low
  }

  /** Moves source rows to where they belong. False if none had to. */
  reposition(moved: readonly number[], compare: (a: number, b: number) => number, held: number): boolean {
    const rows = this.#rows
    const moving = [...new Set(moved)].sort(compare)
    const before = moving.map((row) => this.placeOf(row))
    for (const place of before) rows[place] = -1
    this.remove((row) => row < 0)
    let gap = 0
    const after = moving.map((row, turn) => {
      gap = Math.max(gap, this.placeFor(row, compare, held))
      return gap + turn
    })
    for (const row of moving) rows.push(row)
    for (let place = rows.length - 1, left = moving.length; left > 0; place--)
      rows[place] = (place === after[left - 1] ? moving[--left] : rows[place - left]) as number
    return after.some((place, turn) => place !== before[turn])
  }
}
