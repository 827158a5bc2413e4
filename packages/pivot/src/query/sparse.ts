import type { Aggregation } from './query.ts'

/** Where each group starts once entries are ordered by `groups`, with the number of entries last. */
export function groupStarts(groups: Int32Array, groupCount: number): Int32Array {
  const starts = new Int32Array(groupCount + 1)
  tally(groups, starts.subarray(1))
  for (let group = 0; group < groupCount; group++) (starts[group + 1] as number) += starts[group] as number
  return starts
}

// A separate function, so that the JIT can optimise this loop before the caller's next one has ever run.
function tally(groups: Int32Array, counts: Int32Array): void {
  for (let i = 0; i < groups.length; i++) (counts[groups[i] as number] as number)++
}

/** A stable counting sort: the entries of `order` (all, by default), ordered by their group. */
export function orderByGroup(groups: Int32Array, starts: Int32Array, order?: Int32Array): Int32Array {
  const next = starts.slice()
  const sorted = new Int32Array(groups.length)
  for (let i = 0; i < groups.length; i++) {
    const entry = order ? (order[i] as number) : i
    sorted[(next[groups[entry] as number] as number)++] = entry
  }
  return sorted
}

export function gather<T extends Int32Array | Float64Array>(values: T, indexes: Int32Array, into?: T): T {
  const picked = into ?? new (values.constructor as new (length: number) => T)(indexes.length)
  for (let i = 0; i < indexes.length; i++) picked[i] = values[indexes[i] as number] as number
  return picked
}

/** Packs cells that are given in any order. */
export function packCells(
  { rows, columns }: Pick<Aggregation, 'rows' | 'columns'>,
  cellRows: Int32Array,
  cellColumns: Int32Array,
  values: Float64Array[],
): Aggregation {
  const starts = groupStarts(cellRows, rows.keys.length)
  const byColumn = orderByGroup(cellColumns, groupStarts(cellColumns, columns.keys.length))
  const order = orderByGroup(cellRows, starts, byColumn)
  const packed = values.map((array) => gather(array, order))
  return { rows, columns, starts, cellColumns: gather(cellColumns, order), values: packed }
}

/** The cell's index, or -1 where there are no facts. */
export function findCell({ starts, cellColumns }: Aggregation, row: number, column: number): number {
  let low = starts[row] as number
  let high = (starts[row + 1] as number) - 1
  while (low <= high) {
    const middle = (low + high) >>> 1
    const found = cellColumns[middle] as number
    if (found === column) return middle
    if (found < column) low = middle + 1
    else high = middle - 1
  }
  return -1
}

/** The row member that the cell at this index belongs to. */
export function rowOfCell({ starts }: Aggregation, cell: number): number {
  let low = 0
  for (let high = starts.length - 2; low < high; ) {
    const middle = (low + high + 1) >>> 1
    if ((starts[middle] as number) <= cell) low = middle
    else high = middle - 1
  }
  return low
}
