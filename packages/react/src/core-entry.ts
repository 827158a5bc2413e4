'use client'

export type { Feature } from './core/contract/feature.ts'
export * from './presets/column-features.ts'
export { createTreeGrid } from './presets/create-tree-grid.tsx'
export * from './presets/tree-features.ts'
