'use client'

export { FileExplorer } from './explorer/file-explorer.tsx'
export type { ExplorerLabels } from './explorer/labels.ts'
export type { FileExplorerProps } from './explorer/props.ts'
