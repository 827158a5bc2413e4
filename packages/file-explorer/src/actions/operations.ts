import { droppedSource, type FileNode } from 'rowan-grid/files'
import { freePath, joinPath, nameOf } from '#files'
import { download } from '#react'
import type { Explorer } from '../explorer/explorer.ts'
import type { Folder } from '../explorer/state.ts'

/** What people do to files, each with the selection that it should leave behind. */
export class Operations {
  readonly #explorer: Explorer

  constructor(explorer: Explorer) {
    this.#explorer = explorer
  }

  /** Makes it under a free name, and opens that name for editing. */
  async create(folder: Folder, kind: 'file' | 'folder'): Promise<void> {
    const explorer = this.#explorer
    const { model, labels } = explorer
    explorer.navigation.go(folder)
    const isFile = kind === 'file'
    const node = await explorer.jobs.run(isFile ? labels.newFile : labels.newFolder, async () => {
      const wanted = joinPath(folder?.path ?? '', isFile ? labels.untitledFile : labels.untitledFolder)
      const name = nameOf((await model.storage.stat(wanted)) ? await freePath(model.storage, wanted, kind) : wanted)
      return isFile ? model.createFile(folder, name) : model.createFolder(folder, name)
    })
    if (node) explorer.select([node], true)
  }

  /** Rejects with the cause, for the editor to show. */
  async rename(node: FileNode, name: string): Promise<boolean> {
    const explorer = this.#explorer
    const { model, labels, jobs } = explorer
    await jobs.attempt(labels.renaming, (options) => model.rename(node, name, options))
    if (!explorer.exists(node)) explorer.set({ notice: { text: labels.nowHidden(name), tone: 'info' } })
    return true
  }

  async move(nodes: readonly FileNode[], folder: Folder): Promise<void> {
    const { model, labels, jobs } = this.#explorer
    this.#explorer.select(
      (await jobs.run(labels.moving, (options) => model.move(nodes, folder, options), nodes.length)) ?? [],
    )
  }

  async paste(folder: Folder): Promise<void> {
    const explorer = this.#explorer
    const { model, labels, jobs, state } = explorer
    if (!state.clipboard) return
    const nodes = [...state.clipboard.nodes]
    if (!state.clipboard.cut) {
      explorer.select(
        (await jobs.run(labels.copying, (options) => model.copy(nodes, folder, options), nodes.length)) ?? [],
      )
      return
    }
    explorer.set({ clipboard: undefined })
    await this.move(nodes, folder)
  }

  /** Call it during the event that brought the files. */
  async add(files: DataTransfer | File[], folder: Folder): Promise<void> {
    const { model, labels, jobs } = this.#explorer
    const count = Array.isArray(files) ? files.length : files.items.length
    const source = droppedSource(files, { unwrap: false })
    this.#explorer.select((await jobs.run(labels.adding, (options) => model.add(source, folder, options), count)) ?? [])
  }

  /** Asks first. */
  remove(nodes: FileNode[]): void {
    const explorer = this.#explorer
    const { model, labels, jobs } = explorer
    const answer = (confirmed: boolean): void => {
      explorer.set({ question: undefined })
      if (confirmed) void jobs.run(labels.deleting, (options) => model.remove(nodes, options))
    }
    explorer.set({ question: { type: 'delete', nodes, answer } })
  }

  async measure(nodes: readonly Folder[]): Promise<void> {
    const { model, labels, jobs } = this.#explorer
    const totals = await jobs.run(labels.measuring, (options) => model.measure(nodes, options))
    if (nodes[0] === null && totals?.unreadable === 0) this.#explorer.set({ rootSize: totals.bytes })
    if (totals?.unreadable)
      this.#explorer.set({ notice: { text: labels.unreadable(totals.unreadable), tone: 'error' } })
  }

  /** One file as it is; anything else as a ZIP archive. */
  async download(nodes: readonly FileNode[]): Promise<void> {
    const explorer = this.#explorer
    const { model, labels, jobs } = explorer
    const only = nodes.length === 1 ? nodes[0] : undefined
    const isFile = only !== undefined && only.kind !== 'folder'
    const blob = await jobs.run(labels.downloading, (options) =>
      isFile ? model.read(only) : model.zip(nodes, options),
    )
    if (blob) download(isFile ? only.name : `${explorer.nameOf(only ?? explorer.state.folder)}.zip`, blob)
  }
}
