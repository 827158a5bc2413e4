import { gather, groupStarts, orderByGroup } from '../query/sparse.ts'
import type { Coding } from './coding.ts'
import { FACTS_PER_RUN } from './combinations.ts'
import { type GroupingSet, rollUp } from './lattice.ts'
import { scratchFloats } from './scratch.ts'

// Each function gives one array of cell values for each grouping set. A blank is NaN, on the way in and out.

/** Three numbers a cell, side by side for the cache's sake: the sum, what rounding took from it, and the count. */
type Sums = Float64Array

function sumFacts(values: Float64Array, targets: Int32Array, sums: Sums): Sums {
  for (let from = 0; from < values.length; from += FACTS_PER_RUN) sumRun(values, targets, sums, from)
  return sums
}

function sumRun(values: Float64Array, targets: Int32Array, sums: Sums, from: number): void {
  const to = Math.min(values.length, from + FACTS_PER_RUN)
  for (let i = from; i < to; i++) {
    const value = values[i] as number
    if (!Number.isNaN(value)) add(sums, Math.imul(targets[i] as number, 3), value, 0, 1)
  }
}

function sumCells(finer: Sums, targets: Int32Array, sums: Sums): Sums {
  for (let i = 0, at = 0; i < targets.length; i++, at += 3)
    add(sums, (targets[i] as number) * 3, finer[at] as number, finer[at + 1] as number, finer[at + 2] as number)
  return sums
}

// Knuth's two-sum finds the rounding error of an addition exactly, without a branch.
function add(sums: Sums, at: number, value: number, error: number, count: number): void {
  const errorAt = (at + 1) | 0
  const countAt = (at + 2) | 0
  const before = sums[at] as number
  const errors = sums[errorAt] as number
  const counted = sums[countAt] as number
  const after = before + value
  const added = after - before
  sums[at] = after
  sums[errorAt] = errors + (before - (after - added) + (value - added) + error)
  sums[countAt] = counted + count
}

function sumsOf(sets: GroupingSet[], values: Float64Array): Sums[] {
  return rollUp(sets, values, (finer, { source, targets, rows }) =>
    (source < 0 ? sumFacts : sumCells)(finer, targets, scratchFloats(rows.length * 3)),
  )
}

function finish(sums: Sums, part: 'sum' | 'avg' | 'count'): Float64Array {
  const values = scratchFloats(sums.length / 3)
  for (let cell = 0, at = 0; cell < values.length; cell++, at += 3) {
    const count = sums[at + 2] as number
    // An infinite sum has NaN for its error.
    const total = (sums[at] as number) + ((sums[at + 1] as number) || 0)
    if (part === 'count') values[cell] = count
    else values[cell] = count === 0 ? Number.NaN : part === 'avg' ? total / count : total
  }
  return values
}

export function summed(sets: GroupingSet[], values: Float64Array, part: 'sum' | 'avg' | 'count'): Float64Array[] {
  const sums = sumsOf(sets, values)
  if (part !== 'count') zeroRoundingErrors(sets, values, sums)
  return sums.map((each) => finish(each, part))
}

/**
 * Zeroes the sums whose fractions cancel but for rounding, as 0.1 + 0.2 - 0.3 does, so that no average, ratio or share
 * is divided by what is left. Whole numbers are exact, and leave nothing.
 */
function zeroRoundingErrors(sets: GroupingSet[], values: Float64Array, sums: Sums[]): void {
  const least = leastValues.get(values) ?? leastOf(values)
  leastValues.set(values, least)
  if (least >= 0) return
  const sizeAt = (own: Sums, at: number): number => Math.abs((own[at] as number) + (own[at + 1] as number))
  let fractions: Sums[] | undefined
  for (const [set, own] of sums.entries()) {
    for (let at = 0; at < own.length; at += 3) {
      const size = sizeAt(own, at)
      // A sum that cancels has equal positive and negative parts. That bounds its error, and rules out most cells.
      if (!(size > 0 && size <= Number.EPSILON * -2 * least * (own[at + 2] as number))) continue
      fractions ??= sumsOf(
        sets,
        values.map((value) => (value % 1 ? Math.abs(value) : 0)),
      )
      if (size <= Number.EPSILON * sizeAt(fractions[set] as Sums, at)) own.fill(0, at, at + 2)
    }
  }
}

/** A table's columns never change. */
const leastValues = new WeakMap<Float64Array, number>()

function leastOf(values: Float64Array): number {
  let least = 0
  for (let i = 0; i < values.length; i++) if ((values[i] as number) < least) least = values[i] as number
  return least
}

export function extreme(sets: GroupingSet[], values: Float64Array, sign: 1 | -1): Float64Array[] {
  return rollUp(sets, values, (finer, { targets, rows }) => {
    const best = new Float64Array(rows.length).fill(Number.NaN)
    for (let i = 0; i < finer.length; i++) {
      const value = finer[i] as number
      const known = best[targets[i] as number] as number
      if (value * sign > known * sign || Number.isNaN(known)) best[targets[i] as number] = value
    }
    return best
  })
}

export function weightedAverage(sets: GroupingSet[], values: Float64Array, weights: Float64Array): Float64Array[] {
  const products = values.map((value, fact) => value * (weights[fact] as number))
  const counted = weights.map((weight, fact) => (Number.isNaN(values[fact]) ? Number.NaN : weight))
  const divisors = summed(sets, counted, 'sum')
  return summed(sets, products, 'sum').map((totals, set) =>
    totals.map((total, cell) => total / (divisors[set]?.[cell] || Number.NaN)),
  )
}

/** Merges squared distances from each cell's own mean, which stays exact where the mean is far from zero. */
export function deviation(sets: GroupingSet[], values: Float64Array): Float64Array[] {
  const sums = sumsOf(sets, values)
  type Spread = { means: Float64Array; counts?: Float64Array; squares?: Float64Array }
  const spreads = rollUp<Spread>(sets, { means: values }, (finer, set) => {
    const own = sums[sets.indexOf(set)] as Sums
    const means = finish(own, 'avg')
    const squares = new Float64Array(means.length)
    for (let i = 0; i < finer.means.length; i++) {
      const cell = set.targets[i] as number
      const distance = (finer.means[i] as number) - (means[cell] as number)
      if (Number.isNaN(distance)) continue
      squares[cell] = (squares[cell] as number) + (finer.squares?.[i] ?? 0) + (finer.counts?.[i] ?? 1) * distance ** 2
    }
    return { means, squares, counts: finish(own, 'count') }
  }) as Required<Spread>[]
  return spreads.map(({ squares, counts }) =>
    counts.map((count, cell) => (count < 2 ? Number.NaN : Math.sqrt((squares[cell] as number) / (count - 1)))),
  )
}

/** For what has no partial state: calls `compute` for each set with the cell of each of these facts. */
function fromFacts(
  sets: GroupingSet[],
  facts: Int32Array,
  compute: (cells: Int32Array, cellCount: number) => Float64Array,
): Float64Array[] {
  return sets.map((set) => {
    let cells = set.targets
    for (let finer = sets[set.source]; finer; finer = sets[finer.source])
      cells = gather(cells, finer.source < 0 ? gather(finer.targets, facts) : finer.targets)
    return compute(set.source < 0 ? gather(cells, facts) : cells, set.rows.length)
  })
}

export function distinct(sets: GroupingSet[], { codes, dictionary }: Coding): Float64Array[] {
  const starts = groupStarts(codes, dictionary.length)
  const facts = orderByGroup(codes, starts).subarray(starts[1])
  const sorted = gather(codes, facts)
  return fromFacts(sets, facts, (cells, cellCount) => {
    const counts = new Float64Array(cellCount)
    const lastSeen = new Int32Array(cellCount)
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i] as number
      if (lastSeen[cell] === sorted[i]) continue
      lastSeen[cell] = sorted[i] as number
      counts[cell] = (counts[cell] as number) + 1
    }
    return counts
  })
}

export function median(sets: GroupingSet[], values: Float64Array): Float64Array[] {
  const all = new Int32Array(values.length).map((_, fact) => fact)
  const facts = all.filter((fact) => !Number.isNaN(values[fact]))
  const present = gather(values, facts)
  return fromFacts(sets, facts, (cells, cellCount) => {
    const starts = groupStarts(cells, cellCount)
    const grouped = gather(present, orderByGroup(cells, starts))
    return new Float64Array(cellCount).map((_, cell) => {
      const from = starts[cell] as number
      const last = (starts[cell + 1] as number) - 1
      if (last < from) return Number.NaN
      const middle = (from + last) >>> 1
      const lower = select(grouped, from, last, middle)
      return (last - from) % 2 === 0 ? lower : (lower + select(grouped, middle + 1, last, middle + 1)) / 2
    })
  })
}

/** Quickselect: puts the value that belongs at `place` there, with none greater before it and none less after. */
function select(values: Float64Array, from: number, to: number, place: number): number {
  let low = from
  let high = to
  while (low < high) {
    // A random pivot, so that no order of the input is slow.
    const pivot = values[low + Math.floor(Math.random() * (high - low + 1))] as number
    let left = low
    let right = high
    while (left <= right) {
      while ((values[left] as number) < pivot) left++
      while ((values[right] as number) > pivot) right--
      if (left > right) break
      const held = values[left] as number
      values[left++] = values[right] as number
      values[right--] = held
    }
    if (place <= right) high = right
    else if (place >= left) low = left
    else break
  }
  return values[place] as number
}
