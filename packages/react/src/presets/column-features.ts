// The features that TreeGrid and useTreeGrid add for their columns.
export { columnControls } from '../features/column-controls/index.ts'
export { columnFilters } from '../features/column-filters/index.ts'
export { details } from '../features/details/index.ts'
export { exporting } from '../features/exporting/index.ts'
export { grouping } from '../features/grouping/index.ts'
export { pinnedRows } from '../features/pinned-rows/index.ts'
export { savedState } from '../features/saved-state/index.ts'
export { totals } from '../features/totals/index.ts'
