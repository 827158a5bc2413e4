import { type GridView, parseJsonTree, parseOutline, TreeModel } from 'rowan-grid'
import { KeptWork } from '../../shell/keep/index.ts'
import sample from './plan.txt?raw'

export type Outline = TreeModel<object>

/** Each outline has a view of its own, since a column's id means nothing from one file to the next. */
export interface OutlineDocument {
  outline: Outline
  view?: GridView
}

const outlineOf = (content: { data: object[]; columns: unknown[] }): Outline => new TreeModel(content as never)

function fromJson(input: string | ArrayBuffer): OutlineDocument {
  const outline = outlineOf(parseJsonTree(input))
  try {
    const { view } = JSON.parse(typeof input === 'string' ? input : new TextDecoder().decode(input))
    return { outline, view: view?.version === 1 ? view : undefined }
  } catch {
    return { outline } // Not UTF-8, so this page did not write it.
  }
}

export function toJson({ outline, view }: OutlineDocument, indent?: number): string {
  return JSON.stringify({ version: 1, columns: outline.columns, data: outline.toData(), view }, null, indent)
}

export async function readOutline(file: File): Promise<OutlineDocument> {
  const bytes = await file.arrayBuffer()
  return /\.json$/i.test(file.name) ? fromJson(bytes) : { outline: outlineOf(parseOutline(bytes)) }
}

export const outlines = new KeptWork<OutlineDocument, string>({
  name: 'editable-tree',
  version: 1,
  legacy: { key: 'rowan-demo-editable-tree', read: (data) => [{ name: 'Outline', data }] },
  sample: () => ({ name: 'Garden plan', value: { outline: outlineOf(parseOutline(sample)) } }),
  save: (document) => toJson(document),
  load: ({ data }) => fromJson(data),
  watch: ({ outline }, changed) => outline.history.subscribe(changed),
})
