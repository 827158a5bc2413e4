import type { FileNode, FileSystemModel } from 'rowan-grid/files'
import { type Operation, ProxyModel, type Role, type Roles, type WriteResult } from 'rowan-grid/model'
import { causeInMessage } from '#files'
import type { ExplorerStore } from '../state/explorer-store.ts'
import type { Folder } from '../state/state.ts'

/** What a pane's model needs of the explorer. */
export interface PaneHost extends ExplorerStore {
  readonly operations: {
    rename(node: FileNode, name: string): Promise<boolean>
    move(nodes: readonly FileNode[], folder: Folder): Promise<void>
  }
}

/** The files as a pane shows them. Its writes go through the explorer, which asks about clashes and shows progress. */
export class PaneModel extends ProxyModel<FileNode> {
  /** Rows can be dragged between grids that have the same `source`. */
  declare readonly source: FileSystemModel
  protected readonly explorer: PaneHost

  constructor(explorer: PaneHost) {
    super(explorer.model)
    this.explorer = explorer
  }

  /** The source's folder for a parent of this model. */
  protected folderOf(parent: FileNode | null): Folder {
    return parent
  }

  override data<R extends Role>(node: FileNode, column: number, role: R): Roles[R] | undefined {
    const value = super.data(node, column, role)
    return role === 'error' && value ? (causeInMessage(value as string) as Roles[R]) : value
  }

  override supports(operation: Operation): boolean {
    return operation === 'moveRows' && this.source.writable
  }

  override setData(node: FileNode, _column: number, value: unknown): WriteResult {
    return this.explorer.operations.rename(node, String(value))
  }

  override moveRows(nodes: readonly FileNode[], parent: FileNode | null): WriteResult {
    void this.explorer.operations.move(nodes, this.folderOf(parent))
    return true
  }

  // Only the explorer's own actions create, copy and delete files, since they ask first.
  override insertRows(): boolean {
    return false
  }
  override insertCopies(): boolean {
    return false
  }
  override removeRows(): boolean {
    return false
  }
}
