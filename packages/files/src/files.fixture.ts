import { type FileNode, type FileSource, FileSystemModel, type FileSystemOptions } from 'rowan-grid/files'
import { checkModel } from 'rowan-grid/model'
import { expect, onTestFinished } from 'vitest'

/** Text by path. A path that ends in `/` is an empty folder. */
export type Contents = Record<string, string>

export type MakeSource = (contents: Contents) => FileSource | Promise<FileSource>

/** A model under `checkModel`, with its root listed. */
export async function open(source: FileSource, options?: FileSystemOptions) {
  const model = new FileSystemModel(source, { locale: 'en-US', watch: false, ...options })
  // A complaint thrown during a load would pass for that load's failure, so keep it for the end of the test.
  const complaints: unknown[] = []
  const subscribe = model.subscribe.bind(model)
  model.subscribe = (listener) =>
    subscribe((change) => {
      try {
        listener(change)
      } catch (error) {
        complaints.push(error)
      }
    })
  const stop = checkModel(model)
  onTestFinished(() => {
    model.dispose()
    stop()
    expect(complaints).toEqual([])
  })
  await model.fetchMore(null)

  async function at(path: string) {
    const node = await model.locate(path)
    if (!node) throw new Error(`There is no row for ${path}`)
    return node
  }
  const names = (parent: FileNode | null = null) =>
    Array.from({ length: model.rowCount(parent) }, (_, row) => model.child(parent, row)?.name)
  const errorOf = (node: FileNode) => model.data(node, 0, 'error')
  return { model, at, names, errorOf, source }
}

/** What the storage really holds, asked without a model. */
export async function contentsOf(source: FileSource): Promise<Contents> {
  const pairs: [string, string][] = []
  const folders = ['']
  for (const folder of folders) {
    const entries = await source.list(folder)
    if (entries.length === 0 && folder !== '') pairs.push([`${folder}/`, ''])
    for (const { name, kind } of entries) {
      const path = folder === '' ? name : `${folder}/${name}`
      if (kind === 'folder') folders.push(path)
      else pairs.push([path, kind === 'link' ? '(link)' : await (await source.read(path)).text()])
    }
  }
  return Object.fromEntries(pairs)
}

export function asFiles(contents: Contents) {
  return Object.entries(contents).map(([path, content]) => ({ path, content }))
}

/** A source that has to move by reading, writing and deleting. */
export function byCopying(source: FileSource): FileSource {
  return { ...source, move: undefined, copy: undefined }
}

/** Makes a source behave like the disks of macOS and Windows, which keep a name's case but ignore it. */
export function ignoringCase(source: FileSource): FileSource {
  async function real(path: string) {
    const found: string[] = []
    for (const name of path.split('/')) {
      const entries = await source.list(found.join('/')).catch(() => [])
      found.push(entries.find((entry) => entry.name.toLowerCase() === name.toLowerCase())?.name ?? name)
    }
    return found.join('/')
  }
  const methods = Object.entries(source).map(([key, method]) => {
    if (typeof method !== 'function') return [key, method]
    const resolve = (argument: unknown) => (typeof argument === 'string' ? real(argument) : argument)
    return [key, async (...args: unknown[]) => method(...(await Promise.all(args.map(resolve))))]
  })
  return Object.fromEntries(methods)
}

/** Calls `before` ahead of each call to the source. It may throw, or hold the call up. */
export function intercept(source: FileSource, before: (method: string, path: string) => unknown): FileSource {
  const methods = Object.entries(source).map(([key, method]) => {
    if (typeof method !== 'function' || key === 'watch') return [key, method]
    const wrapped = async (path: string, ...rest: unknown[]) => {
      await before(key, path)
      return method(path, ...rest)
    }
    return [key, wrapped]
  })
  return Object.fromEntries(methods)
}

export function systemError(code: string) {
  return Object.assign(new Error(code), { code })
}

export function gate() {
  let release = () => {}
  const passed = new Promise<void>((resolve) => {
    release = resolve
  })
  return { passed, release }
}
