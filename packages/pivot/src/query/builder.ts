import { type Key, keyToken, type Path } from '../spec/keys.ts'
import type { Aggregation, Members } from './query.ts'
import { packCells } from './sparse.ts'

class MemberTree {
  readonly #parents = [-1]
  readonly #keys: Key[] = [null]
  readonly #children: Map<unknown, number>[] = []
  readonly #labels = new Map<number, string>()

  add(path: Path, label?: string | null): number {
    let member = 0
    for (const key of path) {
      const children = this.#children[member] ?? new Map<unknown, number>()
      this.#children[member] = children
      let child = children.get(keyToken(key))
      if (child === undefined) {
        child = this.#keys.push(key) - 1
        this.#parents.push(member)
        children.set(keyToken(key), child)
      }
      member = child
    }
    if (label) {
      const known = this.#labels.get(member)
      if (known === undefined || label < known) this.#labels.set(member, label)
    }
    return member
  }

  finish(): Members {
    const labels = this.#labels.size > 0 ? this.#keys.map((_, member) => this.#labels.get(member) ?? null) : undefined
    return { parents: Int32Array.from(this.#parents), keys: this.#keys, labels }
  }
}

/** One cell of one grouping set. */
export interface CellRecord {
  rowPath: Path
  columnPath: Path
  /** One for each aggregate of the query. */
  values: readonly (number | null)[]
  /** The label of the last member of that path, where its level has a label field. */
  rowLabel?: string | null
  columnLabel?: string | null
}

/** Makes an aggregation from cells in any order, as a database returns them. Each cell must come once. */
export function buildAggregation(cells: Iterable<CellRecord>, aggregateCount: number): Aggregation {
  const rows = new MemberTree()
  const columns = new MemberTree()
  const cellRows: number[] = []
  const cellColumns: number[] = []
  const values = Array.from({ length: aggregateCount }, (): number[] => [])
  for (const cell of cells) {
    cellRows.push(rows.add(cell.rowPath, cell.rowLabel))
    cellColumns.push(columns.add(cell.columnPath, cell.columnLabel))
    for (const [index, list] of values.entries()) list.push(cell.values[index] ?? Number.NaN)
  }
  return packCells(
    { rows: rows.finish(), columns: columns.finish() },
    Int32Array.from(cellRows),
    Int32Array.from(cellColumns),
    values.map((list) => Float64Array.from(list)),
  )
}
