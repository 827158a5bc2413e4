import { type Flags, type Id, ItemModel, type Role, type Roles } from '../index.ts'

export interface Row {
  id: string
  cells: Record<string, unknown>
  up: Row | null
  below: Row[]
}

const FLAGS: Flags = {
  enabled: true,
  selectable: true,
  editable: true,
  checkable: true,
  draggable: true,
  droppable: true,
}

/** A model written against the public contract alone. Its branches show no totals of their own. */
export class ListModel extends ItemModel<Row> {
  readonly #top: Row[]
  readonly #columns: readonly { field: string; type?: string; aggregate?: unknown }[]
  #made = 0

  constructor(items: readonly object[], columns: readonly { field: string; type?: string; aggregate?: unknown }[]) {
    super()
    this.#columns = columns
    this.#top = this.#rowsOf(items, null)
  }

  rowCount(parent: Row | null): number {
    return this.#list(parent).length
  }
  child(parent: Row | null, row: number): Row | undefined {
    return this.#list(parent)[row]
  }
  parent(node: Row): Row | null {
    return node.up
  }
  override row(node: Row): number {
    return node.up && this.row(node.up) < 0 ? -1 : this.#list(node.up).indexOf(node)
  }
  override id(node: Row): Id {
    return node.id
  }
  override columnCount(): number {
    return this.#columns.length
  }
  override columnId(column: number): string {
    return this.#columns[column]?.field ?? ''
  }
  override flags(): Flags {
    return FLAGS
  }
  override headerData<R extends Role>(column: number, role: R): Roles[R] | undefined {
    return (role === 'type' || role === 'aggregate' ? this.#columns[column]?.[role as 'type'] : undefined) as Roles[R]
  }
  data<R extends Role>(node: Row, column: number, role: R): Roles[R] | undefined {
    const value = node.cells[this.columnId(column)] ?? null
    return (role === 'edit' ? value : role === 'display' ? String(value ?? '') : undefined) as Roles[R]
  }

  override setData(node: Row, column: number, value: unknown): boolean {
    node.cells[this.columnId(column)] = value
    this.emit({ type: 'data', nodes: [node], columns: [column] })
    return true
  }
  insert(parent: Row | null, row: number, items: readonly object[]): boolean {
    this.#list(parent).splice(row, 0, ...this.#rowsOf(items, parent))
    this.emit({ type: 'insert', parent, row, count: items.length })
    return true
  }
  override insertRows(parent: Row | null, row: number, count: number): boolean {
    return this.insert(
      parent,
      row,
      Array.from({ length: count }, () => ({ id: `new${++this.#made}` })),
    )
  }
  override removeRows(parent: Row | null, row: number, count: number): boolean {
    this.emit({ type: 'remove', parent, row, nodes: this.#list(parent).splice(row, count) })
    return true
  }
  override moveRows(nodes: readonly Row[], to: Row | null, row: number): boolean {
    for (let above = to; above; above = above.up) if (nodes.includes(above)) return false
    const next = this.#list(to).find((other, at) => at >= row && !nodes.includes(other))
    for (const node of nodes) {
      const [from, fromRow] = [node.up, this.row(node)]
      this.#list(from).splice(fromRow, 1)
      const toRow = next ? this.#list(to).indexOf(next) : this.rowCount(to)
      this.#list(to).splice(toRow, 0, node)
      node.up = to
      this.emit({ type: 'move', node, from, fromRow, to, toRow })
    }
    return true
  }

  #list(parent: Row | null): Row[] {
    return parent ? parent.below : this.#top
  }

  #rowsOf(items: readonly object[], up: Row | null): Row[] {
    return items.map((item) => {
      const { children = [], ...cells } = item as { id: string; children?: object[] }
      const row: Row = { id: cells.id, cells, up, below: [] }
      row.below = this.#rowsOf(children, row)
      return row
    })
  }
}
