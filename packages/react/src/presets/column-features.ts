// The features that TreeGrid and useTreeGrid add for their columns.
export { columnControls } from '../features/column-controls/index.ts'
