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
  if (values instanceof Int32Array) gatherInts(values, indexes, picked as Int32Array)
  else gatherFloats(values, indexes, picked as Float64Array)
  return picked
}

// One loop for both kinds of array would run at half the speed.
function gatherInts(values: Int32Array, indexes: Int32Array, into: Int32Array): void {
  for (let i = 0; i < indexes.length; i++) into[i] = values[indexes[i] as number] as number
}

function gatherFloats(values: Float64Array, indexes: Int32Array, into: Float64Array): void {
  for (let i = 0; i < indexes.length; i++) into[i] = values[indexes[i] as number] as number
}

/** Packs cells that are given in any order. `workArray` makes a zeroed array that the result will not keep. */
export function packCells(
  { rows, columns }: Pick<Aggregation, 'rows' | 'columns'>,
  cellRows: Int32Array,
  cellColumns: Int32Array,
  values: Float64Array[],
  workArray: (length: number) => Int32Array = (length) => new Int32Array(length),
): Aggregation {
  const [height, width] = [rows.keys.length, columns.keys.length]
  const isDense = height * width <= cellRows.length * MOST_SLOTS_PER_CELL
  const dense = isDense ? sortDense(cellRows, cellColumns, height, width, workArray(height * width)) : undefined
  const { order, ...index } = dense ?? sortSparse(cellRows, cellColumns, height, width)
  return { rows, columns, ...index, values: values.map((array) => gather(array, order)) }
}

// Where at least half of all possible cells exist, a table with a slot for each is quicker than two counting sorts.
const MOST_SLOTS_PER_CELL = 2

/** Cells by row and then by column. `order` has the index that each had before. */
type SortedCells = Pick<Aggregation, 'starts' | 'cellColumns'> & { order: Int32Array }

function sortSparse(cellRows: Int32Array, cellColumns: Int32Array, height: number, width: number): SortedCells {
  const starts = groupStarts(cellRows, height)
  const order = orderByGroup(cellRows, starts, orderByGroup(cellColumns, groupStarts(cellColumns, width)))
  return { starts, order, cellColumns: gather(cellColumns, order) }
}

/** Returns `undefined` if a cell comes twice, since it has only one slot. */
function sortDense(
  cellRows: Int32Array,
  cellColumns: Int32Array,
  height: number,
  width: number,
  slots: Int32Array,
): SortedCells | undefined {
  fillSlots(slots, cellRows, cellColumns, width)
  // The order overwrites only slots that have been read.
  const sorted = {
    starts: new Int32Array(height + 1),
    cellColumns: new Int32Array(cellRows.length),
    order: slots.subarray(0, cellRows.length),
  }
  for (let row = 0; row < height; row++) appendRow(sorted, slots, row, width)
  return sorted.starts[height] === cellRows.length ? sorted : undefined
}

/** A slot holds a cell's index plus one, so that 0 is empty. */
function fillSlots(slots: Int32Array, cellRows: Int32Array, cellColumns: Int32Array, width: number): void {
  for (let cell = 0; cell < cellRows.length; cell++)
    slots[(cellRows[cell] as number) * width + (cellColumns[cell] as number)] = cell + 1
}

function appendRow({ starts, cellColumns, order }: SortedCells, slots: Int32Array, row: number, width: number): void {
  let count = starts[row] as number
  for (let column = 0, at = row * width; column < width; column++, at++) {
    const slot = slots[at] as number
    if (slot === 0) continue
    cellColumns[count] = column
    order[count++] = slot - 1
  }
  starts[row + 1] = count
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
