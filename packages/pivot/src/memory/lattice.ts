import { gather } from '../query/sparse.ts'
import { groupPairs, remap } from './group.ts'
import type { GroupedAxes, MemberLevel } from './members.ts'
import { unclearedInts } from './scratch.ts'

/** The cells of one row depth and one column depth. */
export interface GroupingSet {
  rowTier: MemberLevel
  columnTier: MemberLevel
  /** Each cell's members, by their numbers in those tiers. */
  rows: Int32Array
  columns: Int32Array
  /** The index of the finer set that this one sums up; -1 for the first set, which sums up the facts. */
  source: number
  /** For each cell of the source (or each fact), the cell here that it belongs to. */
  targets: Int32Array
}

/** Every grouping set, each after its source. Only the first looks at the facts. Uses up `rows.leaves` and `entries`. */
export function groupingSets({ rows, columns, entries, isEachACell }: GroupedAxes): GroupingSet[] {
  const sets: GroupingSet[] = []
  const add = (
    source: number,
    rowTier: MemberLevel,
    a: Int32Array,
    columnTier: MemberLevel,
    b: Int32Array,
    targets: Int32Array,
  ): void => {
    const cells = groupPairs(a, rowTier.parents.length, b, columnTier.parents.length, targets)
    sets.push({ rowTier, columnTier, rows: cells.firsts, columns: cells.seconds, source, targets })
  }
  const [lastRows, lastColumns] = [rows.tiers.at(-1) as MemberLevel, columns.tiers.at(-1) as MemberLevel]
  if (entries && isEachACell) {
    sets.push({
      rowTier: lastRows,
      columnTier: lastColumns,
      rows: rows.leaves,
      columns: columns.leaves,
      source: -1,
      targets: entries,
    })
  } else {
    add(-1, lastRows, rows.leaves, lastColumns, columns.leaves, rows.leaves)
    const finest = sets[0] as GroupingSet
    if (entries) {
      remap(entries, finest.targets)
      finest.targets = entries
    }
  }

  for (const columnTier of columns.tiers.toReversed().slice(1)) {
    const finer = sets.at(-1) as GroupingSet
    const parents = gather(finer.columnTier.parents, finer.columns, unclearedInts(finer.columns.length))
    add(sets.length - 1, finer.rowTier, finer.rows, columnTier, parents, parents)
  }
  for (const rowTier of rows.tiers.toReversed().slice(1)) {
    for (const _ of columns.tiers) {
      const source = sets.length - columns.tiers.length
      const finer = sets[source] as GroupingSet
      const parents = gather(finer.rowTier.parents, finer.rows, unclearedInts(finer.rows.length))
      add(source, rowTier, parents, finer.columnTier, finer.columns, parents)
    }
  }
  return sets
}

/** Computes a state for each set from the state of its source. */
export function rollUp<T>(sets: GroupingSet[], facts: T, merge: (finer: T, set: GroupingSet) => T): T[] {
  const states: T[] = []
  for (const set of sets) states.push(merge(set.source < 0 ? facts : (states[set.source] as T), set))
  return states
}
