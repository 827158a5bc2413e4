'use client'

export * from 'rowan-grid/model'
export type { CheckState, IdList } from '#model'
export type { GridView } from './core/contract/columns.ts'
export type { Command } from './core/contract/commands.ts'
export type { GridRow } from './core/contract/frame.ts'
export type { GridLabels } from './core/contract/labels.ts'
export type { Cell, ColumnLook, DataColumn, GridColumn, ModelColumn, RenderedCell } from './core/contract/props.ts'
export { useItemData } from './core/data/use-item-data.ts'
export { useRemoteModel } from './core/data/use-remote-model.ts'
export { type UseTreeModelOptions, useTreeModel } from './core/data/use-tree-model.ts'
export * from './presets/feature-exports.ts'
export type { Labels } from './presets/labels.ts'
export type {
  DataGridHandle,
  DataGridProps,
  GridHandle,
  GridViewProps,
  ModelGridProps,
  TreeGridHandle,
} from './presets/props.ts'
export { TreeGrid } from './presets/tree-grid.tsx'
export { type DataTreeProps, type ModelTreeProps, TreeView } from './presets/tree-view.tsx'
export { type UseTreeGridResult, useTreeGrid, type ViewColumn } from './presets/use-tree-grid.ts'
export type { CommandName, MenuItem } from './ui/menu-item.ts'
