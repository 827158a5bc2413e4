import { type Clash, type ClashChoice, droppedSource, type FileNode, type TransferOptions } from 'rowan-grid/files'
import { folderOf, freePath, isHidden, joinPath, nameOf } from '#files'
import { download } from '#react'
import type { ExplorerStore } from '../state/explorer-store.ts'
import type { Folder } from '../state/state.ts'
import type { Jobs } from './jobs.ts'
import type { Navigation } from './navigation.ts'

type OperationsHost = ExplorerStore & { readonly navigation: Navigation; readonly jobs: Jobs }

/** The file operations. Each also updates the selection. */
export class Operations {
  readonly #explorer: OperationsHost

  constructor(explorer: OperationsHost) {
    this.#explorer = explorer
  }

  /** Makes it under a free name, and opens that name for editing. */
  async create(folder: Folder, kind: 'file' | 'folder'): Promise<void> {
    const explorer = this.#explorer
    const { model, labels } = explorer
    explorer.navigation.go(folder)
    const isFile = kind === 'file'
    const node = await explorer.jobs.write(isFile ? labels.newFile : labels.newFolder, async () => {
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
    await jobs.writing(() => jobs.attempt(labels.renaming, (options) => model.rename(node, name, options)))
    if (!explorer.exists(node)) explorer.set({ notice: { text: labels.nowHidden(name), tone: 'info' } })
    return true
  }

  async move(nodes: readonly FileNode[], folder: Folder): Promise<void> {
    const { model, labels, jobs } = this.#explorer
    this.#explorer.select(
      (await jobs.write(labels.moving, (options) => model.move(nodes, folder, options), nodes.length)) ?? [],
    )
  }

  async paste(folder: Folder): Promise<void> {
    const explorer = this.#explorer
    const { model, labels, jobs, state } = explorer
    if (!state.clipboard) return
    const nodes = [...state.clipboard.nodes]
    if (!state.clipboard.cut) {
      explorer.select(
        (await jobs.write(labels.copying, (options) => model.copy(nodes, folder, options), nodes.length)) ?? [],
      )
      return
    }
    await this.move(nodes, folder)
    // What did not go, because of a failure, Skip or Cancel, can still be pasted elsewhere.
    const left = nodes.filter((node) => explorer.exists(node) && model.parent(node) !== folder)
    if (explorer.state.clipboard !== state.clipboard) return
    explorer.set({ clipboard: left.length > 0 ? { nodes: new Set(left), cut: true } : undefined })
  }

  /** Call it during the event that brought the files. */
  async add(files: DataTransfer | File[], folder: Folder): Promise<void> {
    const { model, labels, jobs } = this.#explorer
    const count = Array.isArray(files) ? files.length : files.items.length
    const source = droppedSource(files, { unwrap: false })
    const hidden = new Set<string>()
    async function work(options: TransferOptions): Promise<FileNode[]> {
      for (const entry of model.showHidden ? [] : await source.list('')) if (isHidden(entry)) hidden.add(entry.name)
      const onClash = async (clash: Clash): Promise<ClashChoice> => {
        const choice = await (options.onClash as (clash: Clash) => Promise<ClashChoice>)(clash)
        if (choice === 'skip' && folderOf(clash.path) === (folder?.path ?? '')) hidden.delete(nameOf(clash.path))
        return choice
      }
      return model.add(source, folder, { ...options, onClash })
    }
    const added = await jobs.write(labels.adding, work, count)
    this.#explorer.select(added ?? [])
    if (!added || hidden.size === 0) return
    const text = labels.addedHidden(hidden.size, hidden.size === 1 ? [...hidden][0] : undefined)
    this.#explorer.set({ notice: { text, tone: 'info' } })
  }

  /** Asks first. */
  remove(nodes: FileNode[]): void {
    const explorer = this.#explorer
    const { model, labels, jobs } = explorer
    const answer = (confirmed: boolean): void => {
      explorer.set({ question: undefined })
      if (confirmed) void jobs.write(labels.deleting, (options) => model.remove(nodes, options))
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
    let leftOut = 0
    const blob = await jobs.run(labels.downloading, (options) =>
      isFile ? model.read(only) : model.zip(nodes, { ...options, onError: () => leftOut++ }),
    )
    if (blob && leftOut > 0) explorer.set({ notice: { text: labels.linksLeftOut(leftOut), tone: 'error' } })
    if (blob) download(isFile ? only.name : `${explorer.nameOf(only ?? explorer.state.folder)}.zip`, blob)
  }
}
