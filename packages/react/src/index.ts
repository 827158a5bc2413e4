'use client'

export * from 'rowan-grid/model'
export type { CheckState, IdList } from '#model'
export type { GridView } from './columns/view.ts'
export type { Command, CommandName } from './commands/command.ts'
export { useGridCommands } from './commands/use-grid-commands.ts'
export { useItemData } from './data/use-item-data.ts'
export { type UseTreeModelOptions, useTreeModel } from './data/use-tree-model.ts'
export type { GridRow } from './grid/frame.ts'
export type { GridHandle } from './grid/handle.ts'
export type { GridLabels, Labels } from './grid/labels.ts'
export type {
  Cell,
  CellEditorProps,
  CellRange,
  ColumnLook,
  DataGridProps,
  Drop,
  GridColumn,
  GridViewProps,
  ModelColumn,
  ModelGridProps,
  SelectionMode,
} from './grid/props.ts'
export { type UseTreeGridResult, useTreeGrid, type ViewColumn } from './grid/use-tree-grid.ts'
export type { MenuItem } from './popups/menu.tsx'
export { TreeGrid } from './view/tree-grid.tsx'
export { type DataTreeProps, type ModelTreeProps, TreeView } from './view/tree-view.tsx'
