import type { Id } from './roles.ts'

export type RowHints<N> = Map<Id, [node: N, row: number]>

/** By model: where views last saw its rows, which spares the default `row` and `find` their scans. May be out of date. */
export const rowHints: WeakMap<object, RowHints<unknown>> = new WeakMap()

/** For each model that forwards to another: the innermost one, which answers `row` and `find`. */
export const innermostSources: WeakMap<object, object> = new WeakMap()
