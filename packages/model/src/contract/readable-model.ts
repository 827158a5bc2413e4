import type { Role, Roles } from './roles.ts'
import type { FETCH_RANGE, LOADED_RANGES } from './symbols.ts'

/** The reading half of `ItemModel`, for the helpers that `ItemModel` itself imports. */
export interface ReadableModel<N> {
  rowCount(parent: N | null): number
  child(parent: N | null, row: number): N | undefined
  parent(node: N): N | null
  data<R extends Role>(node: N, column: number, role: R): Roles[R] | undefined
  columnCount(): number
  columnId(column: number): string
  [FETCH_RANGE]?: unknown
  [LOADED_RANGES]?(parent: N | null): Iterable<readonly [start: number, end: number]>
}
