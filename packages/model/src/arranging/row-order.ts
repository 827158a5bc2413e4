import { firstWhere } from '../base/first-where.ts'

/** Lists the `count` rows, out of `width`, that have a slot and so pass the filter. Without `slots`, it lists all. */
export function shownRowNumbers(slots: readonly unknown[] | undefined, width: number, count: number): number[] {
  const rows = new Array<number>(count + 1)
  let found = 0
  // Every row is written, and the next overwrites a hidden one. That is faster than an unpredictable `if`.
  for (let row = 0; row < width; row++) {
    rows[found] = row
    found += slots === undefined || slots[row] !== undefined ? 1 : 0
  }
  rows.length = found
  return rows
}

// Rebuilding `#places` costs about as much as this many search steps for each row.
const STEPS_PER_ROW = 16

/** The shown children of one parent, as their row numbers in the source. */
export class RowOrder {
  #rows: number[]
  /** Maps a source row to its index in `#rows`. After a move the index is only approximate. */
  #places: Int32Array | undefined
  /** How many search steps `placeOf` has taken since `#places` was last rebuilt. */
  #steps = 0

  constructor(rows: number[]) {
    this.#rows = rows
  }

  get rows(): readonly number[] {
    return this.#rows
  }

  /** Returns the index at which a source row shows, or -1. */
  placeOf(sourceRow: number): number {
    const rows = this.#rows
    if (!this.#places || this.#steps > STEPS_PER_ROW * rows.length) {
      let last = -1
      for (let place = 0; place < rows.length; place++) last = Math.max(last, rows[place] as number)
      this.#places = new Int32Array(last + 1).fill(-1)
      for (let place = 0; place < rows.length; place++) this.#places[rows[place] as number] = place
      this.#steps = 0
    }
    const near = this.#places[sourceRow] ?? -1
    if (near < 0) return near
    let place = near
    for (let distance = 1; rows[place] !== sourceRow; distance++, this.#steps++) {
      place = Math.max(0, near - distance)
      if (rows[place] !== sourceRow) place = Math.min(rows.length - 1, near + distance)
    }
    this.#places[sourceRow] = place
    return place
  }

  /** Renumbers after the source gained (or, when negative, lost) `count` rows at `start`. */
  shift(start: number, count: number): void {
    const rows = this.#rows
    for (let place = 0; place < rows.length; place++)
      if ((rows[place] as number) >= start) (rows[place] as number) += count
    this.#places = undefined
  }

  /** Removes the source rows that pass `test`, and returns the indexes that they had. */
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

  insertAt(place: number, added: readonly number[]): void {
    this.#rows = this.#rows.slice(0, place).concat(added, this.#rows.slice(place))
    this.#places = undefined
  }

  /** Finds the index at which a source row belongs. The search skips the `held` row, which may be out of order. */
  placeFor(sourceRow: number, compare: (a: number, b: number) => number, held: number): number {
    return search(this.#rows.length, (place) => this.#rows[place] as number, sourceRow, compare, held)
  }

  /** Moves source rows to their sorted positions, shifting only the rows in between. Returns false if none moved. */
  reposition(moved: readonly number[], compare: (a: number, b: number) => number, held: number): boolean {
    const rows = this.#rows
    const moving = [...new Set(moved)].sort(compare)
    const before = moving.map((row) => this.placeOf(row))
    // `left` and `arrived` give each moving row's old and new position, counted among the rows that stay.
    const left = before.toSorted((a, b) => a - b).map((place, turn) => place - turn)
    const stayingAt = (at: number): number => rows[at + countUpTo(left, at)] as number
    let gap = 0
    const arrived = moving.map((row) => {
      gap = Math.max(gap, search(rows.length - moving.length, stayingAt, row, compare, held))
      return gap
    })
    if (arrived.every((at, turn) => at + turn === before[turn])) return false
    const cuts = [...new Set([...left, ...arrived])].sort((a, b) => a - b)
    const runs = cuts.slice(1).map((end, turn) => {
      const start = cuts[turn] as number
      return { from: start + countUpTo(left, start), to: start + countUpTo(arrived, start), count: end - start }
    })
    // Runs that move left go first to last, and the others last to first, so none is overwritten before it moves.
    for (const { from, to, count } of runs) if (to < from) shiftRun(rows, from, to, count)
    for (const { from, to, count } of runs.reverse()) if (to > from) shiftRun(rows, from, to, count)
    for (const [turn, row] of moving.entries()) {
      const place = (arrived[turn] as number) + turn
      rows[place] = row
      if (this.#places) this.#places[row] = place
    }
    return true
  }
}

/** Finds by binary search where a source row belongs among `count` sorted rows. The `held` row may be out of order. */
function search(
  count: number,
  rowAt: (place: number) => number,
  sourceRow: number,
  compare: (a: number, b: number) => number,
  held: number,
): number {
  let low = 0
  let high = count
  while (low < high) {
    let middle = (low + high) >>> 1
    if (held >= 0 && rowAt(middle) === held) {
      if (middle === low) return low
      middle--
    }
    if (compare(rowAt(middle), sourceRow) < 0) low = middle + 1
    else high = middle
  }
  return low
}

/** Counts how many of these ascending numbers are at most `limit`. */
function countUpTo(numbers: readonly number[], limit: number): number {
  return firstWhere(numbers.length, (at) => (numbers[at] as number) > limit)
}

/** Does the job of `copyWithin`, which is many times slower on a plain array. */
function shiftRun(rows: number[], from: number, to: number, count: number): void {
  if (to < from) for (let at = 0; at < count; at++) rows[to + at] = rows[from + at] as number
  else for (let at = count - 1; at >= 0; at--) rows[to + at] = rows[from + at] as number
}
