import { pathOf } from '../query/plan.ts'
import type { Aggregation, Members } from '../query/query.ts'
import { packCells } from '../query/sparse.ts'
import { type Key, keyToken, type Path } from '../spec/keys.ts'
import type { Axis } from './axis.ts'

function joined<T extends Int32Array | Float64Array>(head: T, tail: T): T {
  const both = new (head.constructor as new (length: number) => T)(head.length + tail.length)
  both.set(head)
  both.set(tail, head.length)
  return both
}

function memberAt({ parents, keys }: Members, path: Path): number {
  let member = 0
  for (const key of path) {
    const parent = member
    member = keys.findIndex((other, at) => parents[at] === parent && at > 0 && keyToken(other) === keyToken(key))
  }
  return member
}

/**
 * Adds what `branch` holds below the row `member` of `whole`. Old members keep their numbers. A column that `whole`
 * lacks, because the facts have changed in between, is left out.
 */
export function mergeBranch(whole: Aggregation, member: number, branch: Aggregation, columns: Axis): Aggregation {
  const top = memberAt(branch.rows, pathOf(whole.rows, member))
  const columnNumbers = branch.columns.keys.map((_, column) => columns.find(pathOf(branch.columns, column)))
  // If a branch has no facts any more, its result lacks its own row.
  const numbers = new Map(top > 0 ? [[top, member]] : [])
  const added: number[] = []
  const cells: { row: number; column: number; from: number }[] = []
  for (let row = 1; row < branch.rows.keys.length; row++) {
    if (!numbers.has(branch.rows.parents[row] as number)) continue
    numbers.set(row, whole.rows.keys.length + added.length)
    for (let from = branch.starts[row] as number; from < (branch.starts[row + 1] as number); from++) {
      const column = columnNumbers[branch.cellColumns[from] as number]
      if (column !== undefined) cells.push({ row: added.length, column, from })
    }
    added.push(row)
  }

  const members: Members = {
    parents: Int32Array.from(added, (row) => numbers.get(branch.rows.parents[row] as number) as number),
    keys: added.map((row) => branch.rows.keys[row] as Key),
  }
  const tail = packCells(
    { rows: members, columns: whole.columns },
    Int32Array.from(cells, ({ row }) => row),
    Int32Array.from(cells, ({ column }) => column),
    branch.values.map((values) => Float64Array.from(cells, ({ from }) => values[from] as number)),
  )
  const both = <T>(earlier: (T | null)[] | undefined, later: (T | null)[] | undefined): (T | null)[] | undefined =>
    (earlier ?? later) && (earlier ?? whole.rows.keys.map(() => null)).concat(added.map((row) => later?.[row] ?? null))
  return {
    rows: {
      parents: joined(whole.rows.parents, members.parents),
      keys: whole.rows.keys.concat(members.keys),
      labels: both(whole.rows.labels, branch.rows.labels),
      ranks: both(whole.rows.ranks, branch.rows.ranks),
    },
    columns: whole.columns,
    starts: joined(
      whole.starts,
      tail.starts.slice(1).map((start) => start + whole.cellColumns.length),
    ),
    cellColumns: joined(whole.cellColumns, tail.cellColumns),
    values: whole.values.map((values, index) => joined(values, tail.values[index] as Float64Array)),
  }
}
