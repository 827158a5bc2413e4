// The features that TreeGrid and useTreeGrid add for their columns.
export { columnControls } from '../features/column-controls/index.ts'
export { columnFilters } from '../features/column-filters/index.ts'
