import type { Id } from './roles.ts'

export type RowHints<N> = Map<Id, [node: N, row: number]>

/**
 * Where views last saw each model's rows, which saves the default `row` and `find` a scan. A hint may be out of date.
 */
export const rowHints: WeakMap<object, RowHints<unknown>> = new WeakMap()

/** Maps each forwarding model to the innermost model that it wraps, which answers `row` and `find`. */
export const innermostSources: WeakMap<object, object> = new WeakMap()
