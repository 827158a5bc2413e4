import type { FileNode } from 'rowan-grid/files'
import type { Change, Id, LoadState, Role, Roles } from 'rowan-grid/model'
import { folderOf } from '#files'
import type { Folder } from '../state/state.ts'
import { PaneModel } from './pane-model.ts'

/** The matches of a search as a flat list in the order of a folder's rows, with a last column for where each is. */
export class ResultsModel extends PaneModel {
  #nodes: FileNode[] = []
  #rows = new Map<FileNode, number>()
  readonly #collator = new Intl.Collator(this.explorer.props.locale, { numeric: true })
  readonly #compare = (a: FileNode, b: FileNode): number =>
    Number(b.kind === 'folder') - Number(a.kind === 'folder') ||
    this.#collator.compare(a.name, b.name) ||
    this.#collator.compare(a.path, b.path)

  get nodes(): readonly FileNode[] {
    return this.#nodes
  }

  /** Follows the source even while no grid listens, since the explorer reads `nodes` too. */
  connect(): () => void {
    return this.subscribe(() => {})
  }

  append(found: readonly FileNode[]): void {
    const row = this.#nodes.length
    for (const node of found) {
      if (!this.#rows.has(node) && this.source.row(node) >= 0) this.#rows.set(node, this.#nodes.push(node) - 1)
    }
    if (this.#nodes.length === row) return
    this.emit({ type: 'insert', parent: null, row, count: this.#nodes.length - row })
    this.#nodes.sort(this.#compare)
    for (const [at, node] of this.#nodes.entries()) this.#rows.set(node, at)
    this.emit({ type: 'layout', parent: null })
  }

  override rowCount(parent: FileNode | null): number {
    return parent === null ? this.#nodes.length : 0
  }

  override child(parent: FileNode | null, row: number): FileNode | undefined {
    return parent === null ? this.#nodes[row] : undefined
  }

  override parent(): null {
    return null
  }

  override data<R extends Role>(node: FileNode, column: number, role: R): Roles[R] | undefined {
    if (column !== this.source.columnCount()) return super.data(node, column, role)
    return role === 'display' ? ((folderOf(node.path) || this.source.storage.name) as Roles[R]) : undefined
  }

  override columnCount(): number {
    return this.source.columnCount() + 1
  }

  override columnId(column: number): string {
    return column === this.source.columnCount() ? 'location' : super.columnId(column)
  }

  override row(node: FileNode): number {
    return this.#rows.get(node) ?? -1
  }

  override find(id: Id): FileNode | undefined {
    const node = this.source.find(id)
    return node && this.#rows.has(node) ? node : undefined
  }

  override hasChildren(): boolean {
    return false
  }

  override canFetchMore(): boolean {
    return false
  }

  override loadState(): LoadState {
    return 'idle'
  }

  protected override folderOf(parent: FileNode | null): Folder {
    return parent ?? this.explorer.state.folder
  }

  protected override sourceChanged(change: Change<FileNode>): void {
    if (change.type === 'data') {
      const nodes = change.nodes.filter((node) => this.#rows.has(node))
      if (nodes.length > 0) this.emit({ type: 'data', nodes })
    } else if (change.type === 'remove') {
      const left = this.#nodes.filter((node) => this.source.row(node) >= 0)
      if (left.length === this.#nodes.length) return
      this.#nodes = left
      this.#rows = new Map(left.map((node, row) => [node, row]))
      this.emit({ type: 'reset' })
    }
  }
}
