import type { GridHandle } from 'rowan-grid'
import type { FileNode, FileSystemModel } from 'rowan-grid/files'
import { createStore, type StoreApi } from 'zustand/vanilla'
import { Formats } from '#files'
import { IdSet } from '#model'
import { type ExplorerLabels, LABELS } from './labels.ts'
import type { FileExplorerProps } from './props.ts'
import type { ExplorerState, Folder, Pane } from './state.ts'

/** One explorer's props and state, and what can be read from them. */
export class ExplorerStore {
  readonly model: FileSystemModel
  readonly store: StoreApi<ExplorerState>
  readonly grids: Record<Pane, { current: GridHandle<FileNode> | null }> = {
    tree: { current: null },
    list: { current: null },
  }
  readonly filePicker: { current: HTMLInputElement | null } = { current: null }

  props: FileExplorerProps
  labels: Required<ExplorerLabels> = LABELS
  formats = new Formats('en-US')

  #selection: { key: unknown[]; nodes: FileNode[] } = { key: [], nodes: [] }

  constructor(props: FileExplorerProps) {
    if (!props.model?.storage) {
      throw new TypeError('FileExplorer needs model={new FileSystemModel(source)}, from "rowan-grid/files".')
    }
    this.props = props
    this.model = props.model
    this.store = createStore<ExplorerState>(() => ({
      folder: null,
      past: [],
      future: [],
      selected: [],
      jobs: [],
      revision: 0,
    }))
  }

  get state(): ExplorerState {
    return this.store.getState()
  }

  set(state: Partial<ExplorerState>): void {
    this.store.setState(state)
  }

  nameOf(folder: Folder): string {
    return folder?.name ?? this.model.storage.name
  }

  exists(folder: Folder): boolean {
    return folder === null || this.model.row(folder) >= 0
  }

  /** The rows of the list, unsorted. */
  rows(): readonly FileNode[] {
    const { folder, search } = this.state
    const { model } = this
    if (search) return search.results.nodes
    return Array.from({ length: model.rowCount(folder) }, (_, row) => model.child(folder, row) as FileNode)
  }

  /** The selected rows of the list. */
  selection(): FileNode[] {
    const { selected, folder, search, revision } = this.state
    const key = [selected, folder, search, revision]
    if (key.some((part, at) => part !== this.#selection.key[at])) {
      const ids = IdSet.from(selected)
      const isEmpty = Array.isArray(selected) && selected.length === 0
      const nodes = isEmpty ? [] : this.rows().filter((node) => ids.has(this.model.id(node)))
      this.#selection = { key, nodes }
    }
    return this.#selection.nodes
  }

  /** Selects those of the nodes that the list shows, and scrolls to the first. */
  select(nodes: readonly FileNode[], rename = false): void {
    const { folder, search } = this.state
    const shown = nodes.filter((node) => (search ? search.results.row(node) >= 0 : this.model.parent(node) === folder))
    const [node] = shown
    if (node) this.set({ selected: shown.map((row) => this.model.id(row)), reveal: { node, pane: 'list', rename } })
  }
}
