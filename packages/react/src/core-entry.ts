'use client'

export * from './presets/column-features.ts'
export * from './presets/core-only-features.ts'
export { createTreeGrid, type TreeGridWith } from './presets/create-tree-grid.tsx'
export { createTreeView, type TreeViewWith } from './presets/create-tree-view.tsx'
export * from './presets/sidebar-features.ts'
export * from './presets/tree-features.ts'
