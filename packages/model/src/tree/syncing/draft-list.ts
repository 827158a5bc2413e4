import type { Node } from '../nodes/node.ts'

/** Neighbouring nodes, and the row of the first of them. */
export interface Run<T> {
  parent: Node<T>
  row: number
  nodes: Node<T>[]
}

// After this many changes, a typed array as long as the list is cheaper than a map.
const MOST_SPARSE = 100
// After this many searches with no change between them, numbering the added nodes is cheaper than searching on.
const MOST_SEARCHES = 100

/**
 * A node's children in a draft, stored as their difference from the shown ones, so that a change takes logarithmic
 * time. Position p stands for the nodes that were added before shown row p, followed by that row.
 */
export class DraftList<T> {
  length: number
  /** The shown rows that have been taken out of their positions. */
  readonly gone = new Set<number>()
  readonly #parent: Node<T>
  readonly #added = new Map<number, Node<T>[]>()
  readonly #positions = new Map<Node<T>, number>()
  // Where added nodes were last seen within their positions.
  readonly #offsets = new Map<Node<T>, number>()
  // A Fenwick tree of each position's number of rows, minus one.
  readonly #sparse = new Map<number, number>()
  #dense: Int32Array | undefined
  #changes = 0
  #searches = 0

  constructor(parent: Node<T>) {
    this.#parent = parent
    this.length = parent.slots.length
  }

  /** Returns the node that was added at this row, or else the number of the shown row that is there. */
  at(row: number): Node<T> | number {
    const { position, offset } = this.#locate(row)
    return this.#added.get(position)?.[offset] ?? position
  }

  /** What `at` gives for each row. */
  all(): (Node<T> | number)[] {
    const rows: (Node<T> | number)[] = []
    const width = this.#parent.slots.length
    for (let position = 0; position <= width; position++) {
      const added = this.#added.get(position)
      if (added) for (const node of added) rows.push(node)
      if (position < width && !this.gone.has(position)) rows.push(position)
    }
    return rows
  }

  /** The added nodes, in order. */
  added(): Run<T>[] {
    return Array.from(this.#added)
      .sort(([a], [b]) => a - b)
      .map(([position, nodes]) => ({ parent: this.#parent, row: this.#rowsBefore(position), nodes }))
  }

  rowOf(node: Node<T>): number {
    const added = this.#positions.get(node)
    const position = added ?? this.#parent.rowOf(node)
    const nodes = this.#added.get(position) ?? []
    return this.#rowsBefore(position) + (added === undefined ? nodes.length : this.#offsetOf(node, nodes))
  }

  put(row: number, nodes: readonly Node<T>[]): void {
    const { position, offset } = this.#locate(row)
    const added = this.#added.get(position)
    if (added && nodes.length === 1) added.splice(offset, 0, nodes[0] as Node<T>)
    else this.#added.set(position, added ? added.slice(0, offset).concat(nodes, added.slice(offset)) : nodes.slice())
    for (const node of nodes) this.#positions.set(node, position)
    this.#grow(position, nodes.length)
  }

  /** Takes children out, and says where they were, from the first to the last. */
  take(nodes: readonly Node<T>[]): Run<T>[] {
    const [first] = nodes as [Node<T>]
    if (nodes.length === 1) return [{ parent: this.#parent, row: this.#takeOne(first), nodes: [first] }]
    const places: { node: Node<T>; row: number }[] = []
    const shownRows: number[] = []
    const positions = new Set<number>()
    for (const node of nodes) {
      const position = this.#positions.get(node)
      if (position === undefined) {
        places.push({ node, row: this.rowOf(node) })
        shownRows.push(this.#parent.rowOf(node))
      } else {
        positions.add(position)
        this.#positions.delete(node)
      }
    }
    const leaving = Array.from(positions, (position) => ({ position, start: this.#rowsBefore(position) }))
    for (const { position, start } of leaving) {
      const added = this.#added.get(position) as Node<T>[]
      const staying = added.filter((node, at) => this.#positions.has(node) || !places.push({ node, row: start + at }))
      this.#added.set(position, staying)
      this.#grow(position, staying.length - added.length)
    }
    for (const row of shownRows) {
      this.gone.add(row)
      this.#grow(row, -1)
    }
    const runs: Run<T>[] = []
    for (const { node, row } of places.sort((a, b) => a.row - b.row)) {
      const run = runs.at(-1)
      if (run && run.row + run.nodes.length === row) run.nodes.push(node)
      else runs.push({ parent: this.#parent, row, nodes: [node] })
    }
    return runs
  }

  /** Takes one child out, and returns the row that it had. */
  #takeOne(node: Node<T>): number {
    const row = this.rowOf(node)
    const added = this.#positions.get(node)
    const position = added ?? this.#parent.rowOf(node)
    if (added === undefined) this.gone.add(position)
    else this.#added.get(position)?.splice(row - this.#rowsBefore(position), 1)
    this.#positions.delete(node)
    this.#grow(position, -1)
    return row
  }

  #offsetOf(node: Node<T>, nodes: readonly Node<T>[]): number {
    const offset = this.#offsets.get(node) ?? 0
    if (nodes[offset] === node) return offset
    if (++this.#searches > MOST_SEARCHES) for (const [at, added] of nodes.entries()) this.#offsets.set(added, at)
    return nodes.indexOf(node)
  }

  #surplus(at: number): number {
    return (this.#dense ? this.#dense[at] : this.#sparse.get(at)) ?? 0
  }

  #rowsBefore(position: number): number {
    let rows = position
    for (let at = position; at > 0; at -= at & -at) rows += this.#surplus(at)
    return rows
  }

  #locate(row: number): { position: number; offset: number } {
    const width = this.#parent.slots.length
    let position = 0
    let offset = row
    for (let step = width && 1 << (31 - Math.clz32(width)); step > 0; step >>= 1) {
      const rows = position + step <= width ? step + this.#surplus(position + step) : Infinity
      if (rows > offset) continue
      position += step
      offset -= rows
    }
    return { position, offset }
  }

  #grow(position: number, by: number): void {
    const width = this.#parent.slots.length
    if (++this.#changes === MOST_SPARSE) {
      this.#dense = new Int32Array(width + 1)
      for (const [at, surplus] of this.#sparse) this.#dense[at] = surplus
    }
    for (let at = position + 1; at <= width; at += at & -at) {
      if (this.#dense) this.#dense[at] = this.#surplus(at) + by
      else this.#sparse.set(at, this.#surplus(at) + by)
    }
    this.length += by
    this.#searches = 0
  }
}
