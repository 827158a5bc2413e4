import { FileSystemModel, memorySource } from 'rowan-grid/files'
import type { ItemModel } from 'rowan-grid/model'
import { XmlModel } from 'rowan-grid/xml'

/** What a model is made from. The page and the worker each make their own, as a model cannot be posted. */
export type Source =
  | { kind: 'xml' | 'html'; name: string; content: string | Uint8Array }
  | { kind: 'folder'; name: string; files: { path: string; size: number }[] }

/** A node's row at each level from the top, which is the same in both models. */
export type RowPath = number[]

export function modelOf(source: Source): ItemModel<unknown> {
  if (source.kind === 'folder') return new FileSystemModel(memorySource(source.files))
  return source.kind === 'xml' ? XmlModel.parse(source.content) : XmlModel.parseHtml(source.content)
}

export function pathOf(model: ItemModel<unknown>, node: unknown): RowPath {
  const path: RowPath = []
  for (let each = node; each !== null; each = model.parent(each)) path.push(model.row(each))
  return path.reverse()
}

/** Loads the branches on the way. */
export async function nodeAt(model: ItemModel<unknown>, path: RowPath): Promise<unknown> {
  let node: unknown = null
  for (const row of path) {
    await model.fetchMore(node)
    node = model.child(node, row)
  }
  return node
}

export async function sourceFromFile(file: File): Promise<Source> {
  const kind = /\.html?$/i.test(file.name) ? 'html' : 'xml'
  return { kind, name: file.name, content: new Uint8Array(await file.arrayBuffer()) }
}
