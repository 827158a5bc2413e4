import type { IdList, ItemModel } from 'rowan-grid'
import type { Clash, ClashChoice, FileNode, FileProgress } from 'rowan-grid/files'

/** `null` is the root. */
export type Folder = FileNode | null

/** A place in the history: a folder, or the results of a search in it. */
export interface Visit {
  folder: Folder
  search?: { text: string; selected: readonly FileNode[] }
}

export type Pane = 'tree' | 'list'

export interface Job {
  id: number
  label: string
  progress: FileProgress | undefined
  cancel(): void
}

export interface SearchState {
  text: string
  results: ItemModel<FileNode> & { readonly nodes: readonly FileNode[] }
  phase: 'running' | 'stopped' | 'done'
  seen: number
  unreadable: number
}

export type Question =
  | { type: 'delete'; nodes: FileNode[]; answer(confirmed: boolean): void }
  /** No choice cancels the operation. */
  | { type: 'clash'; clash: Clash; mayRecur: boolean; answer(choice: ClashChoice | undefined, forAll: boolean): void }

export interface ExplorerState {
  folder: Folder
  past: readonly Visit[]
  future: readonly Visit[]
  selected: IdList
  search?: SearchState
  clipboard?: { nodes: ReadonlySet<FileNode>; cut: boolean }
  jobs: readonly Job[]
  question?: Question
  notice?: { text: string; tone: 'error' | 'info' }
  /** A row to bring into sight once it has been rendered. */
  reveal?: { node: FileNode; pane: Pane; rename?: boolean }
  /** Where files from the desktop would land. */
  drop?: { folder: Folder }
  /** As last measured, until anything changes. */
  rootSize?: number
  /** Until somebody chooses, the width decides. */
  showTree?: boolean
  showDetails?: boolean
  /** Goes up when the model changes. */
  revision: number
}
