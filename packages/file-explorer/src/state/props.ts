import type { CSSProperties } from 'react'
import type { Labels, MenuItem } from 'rowan-grid'
import type { FileNode, FileSystemModel } from 'rowan-grid/files'
import type { ExplorerLabels } from './labels.ts'

/** The props of `FileExplorer`. */
export interface FileExplorerProps {
  /** The files to show. Make it once, not in each render: with another model, the explorer starts afresh. */
  model: FileSystemModel
  /** The folder to start in, or a file to start on, from the root. Default: the root. */
  defaultPath?: string
  /** Another folder is shown, or its path has changed. The root's path is `''`. */
  onPathChange?(path: string): void
  /** The selected files and folders have changed. */
  onSelectionChange?(nodes: FileNode[]): void
  /**
   * Files have begun or ceased to be changed. Meanwhile the browser asks before the tab closes or reloads; use this to
   * have your router ask too. Work goes on after the explorer has gone, and its end is still reported.
   */
  onBusyChange?(busy: boolean): void
  /** A double-click or Enter on a file. Default: shows its details and preview. */
  onOpen?(file: FileNode): void
  /** The items of the context menu. `nodes` is empty for a click beside the rows. */
  contextMenu?(nodes: FileNode[], defaults: MenuItem[]): MenuItem[]
  /** For sorting, and for sizes and times outside the grid. Give the model the same `locale`, as it words the cells. */
  locale?: string
  /**
   * Replaces the explorer's own strings and, under `grid`, those of the two grids in it. The model's error messages are
   * in English.
   */
  labels?: Partial<ExplorerLabels> & { grid?: Partial<Labels> }
  /** For the outer element. */
  className?: string
  /** For the outer element. */
  style?: CSSProperties
  /** Names the explorer. Default "File explorer". */
  'aria-label'?: string
}
