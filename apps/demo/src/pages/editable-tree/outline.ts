import { type GridView, parseJsonTree, parseOutline, TreeModel } from 'rowan-grid'

export type Outline = TreeModel<object>

/** Each outline has a view of its own, since a column's id means nothing from one file to the next. */
export interface OutlineDocument {
  outline: Outline
  view?: GridView
}

const outlineOf = (content: { data: object[]; columns: unknown[] }): Outline => new TreeModel(content as never)

export const fromText = (input: string | ArrayBuffer): OutlineDocument => ({ outline: outlineOf(parseOutline(input)) })

export function fromJson(input: string | ArrayBuffer): OutlineDocument {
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
  return /\.json$/i.test(file.name) ? fromJson(bytes) : fromText(bytes)
}
