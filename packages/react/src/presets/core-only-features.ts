// What only `rowan-grid/core` exports. In the ready-made components, `TreeModel` does the work of these features.
export type { Feature } from '../core/contract/feature.ts'
export { computedColumns } from '../features/computed-columns/index.ts'
