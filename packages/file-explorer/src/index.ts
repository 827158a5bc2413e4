'use client'

export { FileExplorer } from './explorer/file-explorer.tsx'
export type { ExplorerLabels } from './state/labels.ts'
export type { FileExplorerProps } from './state/props.ts'
