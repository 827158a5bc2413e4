// The features of TreeView, TreeGrid and useTreeGrid. `rowan-grid/core` exports them too.
export { checkboxes } from '../features/checkboxes/index.ts'
export { clipboard } from '../features/clipboard/index.ts'
export { dragging } from '../features/dragging/index.ts'
export { editing } from '../features/editing/index.ts'
export { filtering } from '../features/filtering/index.ts'
export { selection } from '../features/selection/index.ts'
export { sorting } from '../features/sorting/index.ts'
