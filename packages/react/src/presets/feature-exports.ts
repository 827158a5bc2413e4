// What `rowan-grid` exports from the features' folders.

export type { DetailRow } from '../features/details/detail-row.ts'
export type { ExternalDrop } from '../features/dragging/external-drop.ts'
export type { CellEditorProps } from '../features/editing/props.ts'
export type { GridArrangement } from '../features/saved-state/arrangement.ts'
export type { CellRange, SelectionMode } from '../features/selection/props.ts'
export type { SidebarRow } from '../features/sidebar/props.ts'
export type { TreeSelectLabels } from '../features/tree-select/labels.ts'
export type { DataSelectProps, ModelSelectProps, TreeSelectHandle } from '../features/tree-select/props.ts'
export type { Drop } from '../features/writing/drop.ts'
export { TreeSelect } from './tree-select.tsx' // features/tree-select/
export { useGridCommands } from './use-grid-commands.ts' // features/commands/
