import { containing, containingNumber, descendants, displayText, type Entry, scanOf } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'

const CELLS_BETWEEN_YIELDS = 2000

/** Tests whether a cell's text has the query, ignoring case, accents and separators of thousands. */
export function matcherOf(query: string): (text: string) => boolean {
  const hasText = containing(query)
  const hasNumber = containingNumber(query)
  return hasNumber ? (text) => hasText(text) || hasNumber(text) !== false : hasText
}

export interface FoundCell {
  node: GridNode
  column: ShownColumn
}

/**
 * Finds the cells that contain the query, in the order shown. It is valid until rows or columns are added, removed or
 * moved.
 */
export class Search {
  /** The first match at or after the cell that the search began from; `undefined` until the pass has come that far. */
  fromStart: number | undefined
  // Each match is stored as a parent, a row under it and a column's index, since most rows have no node.
  readonly #parents: (GridNode | null)[] = []
  readonly #rows: number[] = []
  readonly #places: number[] = []
  readonly #grid: Grid
  readonly #query: string
  readonly #matches: (text: string) => boolean
  readonly #columns: readonly ShownColumn[]
  readonly #start: { parent: GridNode | null; row: number; place: number } | undefined

  constructor(grid: Grid, query: string, start: FoundCell | undefined) {
    const { model } = grid
    this.#grid = grid
    this.#query = query
    this.#matches = matcherOf(query)
    this.#columns = grid.columns.layout.columns
    this.#start = start && { parent: model.parent(start.node), row: model.row(start.node), place: start.column.place }
    if (!this.#start || this.#start.row < 0) this.fromStart = 0
  }

  get count(): number {
    return this.#rows.length
  }

  at(index: number): FoundCell | undefined {
    const row = this.#rows[index]
    const node = row === undefined ? undefined : this.#grid.model.child(this.#parents[index] as GridNode | null, row)
    return node === undefined
      ? undefined
      : { node, column: this.#columns[this.#places[index] as number] as ShownColumn }
  }

  *run(): Generator<void> {
    const { model, rows } = this.#grid
    const rowsBetweenYields = Math.ceil(CELLS_BETWEEN_YIELDS / this.#columns.length)
    let visited = 0
    const scan = scanOf(model)
    // This model has no faster scan than its nodes, and may have loaded only some of its rows.
    if (scan.hasRows) {
      for (const node of descendants(model, rows.root, (branch) => rows.isExpandable(branch))) {
        this.#visit(model.parent(node), model.row(node), this.#testNode, node)
        if (++visited % rowsBetweenYields === 0) yield
      }
      return
    }
    const testEntry = this.#entryTest()
    // Only `scan.rows` gives children in the order shown, and it takes a node. So branches get a node, and leaves do
    // not.
    const stack = [{ parent: rows.root, entries: scan.rows(rows.root), row: 0 }]
    for (let level = stack.at(-1); level; level = stack.at(-1)) {
      const { parent, entries } = level
      const row = level.row++
      if (row >= entries.length) stack.pop()
      else if (scan.below(entries[row])?.length) {
        const node = model.child(parent, row) as GridNode
        this.#visit(parent, row, this.#testNode, node)
        if (rows.isExpandable(node)) stack.push({ parent: node, entries: scan.rows(node), row: 0 })
      } else this.#visit(parent, row, testEntry, scan.origin ? scan.origin(entries[row]) : entries[row])
      if (++visited % rowsBetweenYields === 0) yield
    }
  }

  #visit<S>(parent: GridNode | null, row: number, test: (subject: S, place: number) => boolean, subject: S): void {
    const start = this.#start
    const startPlace = start?.row === row && start.parent === parent ? start.place : -1
    for (let place = 0; place < this.#columns.length; place++) {
      if (place === startPlace) this.fromStart = this.count
      try {
        if (!test(subject, place)) continue
      } catch {
        // A cell whose formatter throws has no text to search, and reports the error itself.
        continue
      }
      this.#parents.push(parent)
      this.#rows.push(row)
      this.#places.push(place)
    }
  }

  readonly #testNode = (node: GridNode, place: number): boolean =>
    this.#matches(displayText(this.#grid.model, node, (this.#columns[place] as ShownColumn).number))

  #entryTest(): (entry: Entry, place: number) => boolean {
    const scan = scanOf(this.#grid.model)
    const readers = this.#columns.map(({ number }): ((entry: Entry) => unknown) => {
      // If the column's format cannot produce the query, only stray text such as `TBD` among dates can match.
      return scan.text(number, this.#query) ?? scan.sortKey(number)
    })
    return (entry, place) => {
      const text = readers[place]?.(entry)
      return typeof text === 'string' && this.#matches(text)
    }
  }
}
