import type { FileNode } from 'rowan-grid/files'
import {
  type Change,
  type Flags,
  type Id,
  type LoadState,
  type Role,
  type Roles,
  SortFilterModel,
} from 'rowan-grid/model'
import type { Folder } from '../state/state.ts'
import { type PaneHost, PaneModel } from './pane-model.ts'

/** No file's id is empty. */
export const ROOT_ID = ''

/** The folders alone, below a row for the root, so that the root can be clicked and dropped on. */
export class FolderTreeModel extends PaneModel {
  readonly root: FileNode
  readonly #folders: SortFilterModel<FileNode>

  constructor(explorer: PaneHost) {
    super(explorer)
    const { name } = this.source.storage
    this.root = { name, kind: 'folder', path: '', size: undefined, modified: undefined, mimeType: undefined }
    this.#folders = new SortFilterModel(this.source, { filter: (node) => node.kind === 'folder', detached: true })
  }

  connect(): () => void {
    const unsubscribe = this.#folders.subscribe((change) => this.emit(this.#translate(change)))
    this.#folders.connect()
    return () => {
      this.#folders.dispose()
      unsubscribe()
    }
  }

  override folderOf(node: FileNode | null): Folder {
    return node === this.root ? null : node
  }

  override rowCount(parent: FileNode | null): number {
    return parent === null ? 1 : this.#folders.rowCount(this.folderOf(parent))
  }

  override child(parent: FileNode | null, row: number): FileNode | undefined {
    if (parent === null) return row === 0 ? this.root : undefined
    return this.#folders.child(this.folderOf(parent), row)
  }

  override parent(node: FileNode): FileNode | null {
    return node === this.root ? null : (this.source.parent(node) ?? this.root)
  }

  override data<R extends Role>(node: FileNode, column: number, role: R): Roles[R] | undefined {
    if (node !== this.root) return super.data(node, column, role)
    const roles: Partial<Roles> = { display: node.name, icon: 'folder' }
    return column === 0 ? roles[role] : undefined
  }

  override columnCount(): number {
    return 1
  }

  override row(node: FileNode): number {
    return node === this.root ? 0 : this.#folders.row(node)
  }

  override id(node: FileNode): Id {
    return node === this.root ? ROOT_ID : super.id(node)
  }

  override find(id: Id): FileNode | undefined {
    return id === ROOT_ID ? this.root : this.#folders.find(id)
  }

  override flags(node: FileNode, column: number): Flags {
    if (node !== this.root) return super.flags(node, column)
    const droppable = this.source.writable
    return { enabled: true, selectable: true, editable: false, checkable: false, draggable: false, droppable }
  }

  override hasChildren(node: FileNode): boolean {
    return this.rowCount(node) > 0 || this.canFetchMore(node)
  }

  override canFetchMore(parent: FileNode | null): boolean {
    return parent !== null && this.source.canFetchMore(this.folderOf(parent))
  }

  override fetchMore(parent: FileNode | null, signal?: AbortSignal): Promise<void> {
    return this.source.fetchMore(this.folderOf(parent), signal)
  }

  override reload(parent: FileNode | null): Promise<void> {
    return this.source.reload(this.folderOf(parent))
  }

  override loadState(parent: FileNode | null): LoadState {
    return parent === null ? 'idle' : this.source.loadState(this.folderOf(parent))
  }

  /** Changes come through the filter of folders instead: see `connect`. */
  protected override sourceChanged(): void {}

  #translate(change: Change<FileNode>): Change<FileNode> {
    const { root } = this
    if (change.type === 'data') return change.nodes.length === 0 ? { type: 'data', nodes: [root] } : change
    if (change.type === 'move') return { ...change, from: change.from ?? root, to: change.to ?? root }
    return 'parent' in change ? { ...change, parent: change.parent ?? root } : change
  }
}
