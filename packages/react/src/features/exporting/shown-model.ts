import {
  type Change,
  FETCH_RANGE,
  type Id,
  ItemModel,
  LOADED_RANGES,
  type LoadState,
  type Role,
  type Roles,
} from 'rowan-grid/model'
import { DRAWN_ONLY } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { exportedColumns } from './exported-columns.ts'

/** The grid's rows as they are arranged, under its root, with the columns that showed when it was made. */
export class ShownModel extends ItemModel<GridNode> {
  readonly #model: ItemModel<GridNode>
  readonly #root: GridNode | null
  readonly #columns: Pick<ShownColumn, 'id' | 'number' | 'label'>[]
  /** Maps a parent to the one in the grid's model, or to `undefined` if its children never show. */
  readonly #inner: (parent: GridNode | null) => GridNode | null | undefined

  constructor(grid: Grid) {
    super()
    grid.catchUp()
    const { model, rows, props } = grid
    const { root, isRootMissing } = rows
    const { header } = grid.columns.layout
    // Nested headers become one line, since a column's own header may be only "Q1".
    const pathOf = (place: number): string =>
      header.flatMap(({ first, last, label }) => (first <= place && place <= last ? label : [])).join(' / ')
    this.#model = model
    this.#root = root
    this.#columns = exportedColumns(grid).map(({ id, number, label, place }) => ({
      id,
      number,
      label: (model.columnTree && pathOf(place)) || label,
    }))
    this.#inner = (parent) =>
      isRootMissing || (parent !== null && props.flat && !grid.isGroup(parent)) ? undefined : (parent ?? root)
    if (!model[FETCH_RANGE]) return
    this[FETCH_RANGE] = async (parent, ...range) => model[FETCH_RANGE]?.(parent ?? root, ...range)
    if (model[LOADED_RANGES]) this[LOADED_RANGES] = (parent) => model[LOADED_RANGES]?.(parent ?? root) ?? []
  }

  rowCount(parent: GridNode | null): number {
    const inner = this.#inner(parent)
    return inner === undefined ? 0 : this.#model.rowCount(inner)
  }
  child(parent: GridNode | null, row: number): GridNode | undefined {
    const inner = this.#inner(parent)
    return inner === undefined ? undefined : this.#model.child(inner, row)
  }
  parent(node: GridNode): GridNode | null {
    const parent = this.#model.parent(node)
    return parent === this.#root ? null : parent
  }
  data<R extends Role>(node: GridNode, column: number, role: R): Roles[R] | undefined {
    const number = role === 'group' && column === 0 ? 0 : this.#columns[column]?.number
    return number === undefined ? undefined : this.#model.data(node, number, role)
  }
  override row(node: GridNode): number {
    return this.#model.row(node)
  }
  override id(node: GridNode): Id {
    return this.#model.id(node)
  }
  override columnCount(): number {
    return this.#columns.length
  }
  override columnId(column: number): string {
    return this.#columns[column]?.id ?? String(column)
  }
  override headerData<R extends Role>(column: number, role: R): Roles[R] | undefined {
    const shown = this.#columns[column]
    if (!shown || role === 'spanOnly' || role === DRAWN_ONLY) return undefined
    // Under a root, the grand totals are that row's.
    if (this.#root !== null && (role === 'total' || role === 'totalText'))
      return this.#model.data(this.#root, shown.number, role)
    return role === 'display' ? (shown.label as Roles[R]) : this.#model.headerData(shown.number, role)
  }
  override canFetchMore(parent: GridNode | null): boolean {
    return this.#inner(parent) !== undefined && this.#model.canFetchMore(parent ?? this.#root)
  }
  override fetchMore(parent: GridNode | null, signal?: AbortSignal): Promise<void> {
    return this.#model.fetchMore(parent ?? this.#root, signal)
  }
  override loadState(parent: GridNode | null): LoadState {
    return this.#model.loadState(parent ?? this.#root)
  }
  /** Every change comes as a `reset`. */
  override subscribe(listener: (change: Change<GridNode>) => void): () => void {
    return this.#model.subscribe(() => listener({ type: 'reset' }))
  }
}
