import type { FileNode, FileSystemModel } from 'rowan-grid/files'
import {
  type Flags,
  type Id,
  ItemModel,
  type LoadState,
  type Operation,
  type Role,
  type Roles,
  type WriteResult,
} from 'rowan-grid/model'
import { briefly } from '#files'
import type { Explorer } from '../explorer/explorer.ts'
import type { Folder } from '../explorer/state.ts'

/** The files as a pane shows them. Its writes go through the explorer, which asks about clashes and shows progress. */
export abstract class PaneModel extends ItemModel<FileNode> {
  /** Rows can be dragged between grids that have the same `source`. */
  readonly source: FileSystemModel
  protected readonly explorer: Explorer

  constructor(explorer: Explorer) {
    super()
    this.explorer = explorer
    this.source = explorer.model
  }

  /** The source's folder for a parent of this model. */
  protected folderOf(parent: FileNode | null): Folder {
    return parent
  }

  data<R extends Role>(node: FileNode, column: number, role: R): Roles[R] | undefined {
    const value = this.source.data(node, column, role)
    return role === 'error' && value ? (briefly(value as string) as Roles[R]) : value
  }

  override columnCount(): number {
    return this.source.columnCount()
  }

  override columnId(column: number): string {
    return this.source.columnId(column)
  }

  override headerData<R extends Role>(column: number, role: R): Roles[R] | undefined {
    return this.source.headerData(column, role)
  }

  override id(node: FileNode): Id {
    return this.source.id(node)
  }

  override flags(node: FileNode, column: number): Flags {
    return this.source.flags(node, column)
  }

  override validate(node: FileNode, column: number, value: unknown): string | undefined {
    return this.source.validate(node, column, value)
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
}

/** The whole of the source, of which the list shows one folder. */
export class ListModel extends PaneModel {
  connect(): () => void {
    this.emit({ type: 'reset' })
    return this.source.subscribe((change) => this.emit(change))
  }

  rowCount(parent: FileNode | null): number {
    return this.source.rowCount(parent)
  }

  child(parent: FileNode | null, row: number): FileNode | undefined {
    return this.source.child(parent, row)
  }

  parent(node: FileNode): FileNode | null {
    return this.source.parent(node)
  }

  override row(node: FileNode): number {
    return this.source.row(node)
  }

  override find(id: Id): FileNode | undefined {
    return this.source.find(id)
  }

  override canFetchMore(parent: FileNode | null): boolean {
    return this.source.canFetchMore(parent)
  }

  override fetchMore(parent: FileNode | null, signal?: AbortSignal): Promise<void> {
    return this.source.fetchMore(parent, signal)
  }

  override loadState(parent: FileNode | null): LoadState {
    return this.source.loadState(parent)
  }
}
