import { parseJsonTree, parseOutline, TreeModel } from 'rowan-grid'
import sample from './plan.txt?raw'

export type Outline = TreeModel<object>

const STORAGE_KEY = 'rowan-demo-editable-tree'

const outlineOf = (content: { data: object[]; columns: unknown[] }): Outline => new TreeModel(content as never)

export function sampleOutline(): Outline {
  return outlineOf(parseOutline(sample))
}

export async function readOutline(file: File): Promise<Outline> {
  const parse = /\.json$/i.test(file.name) ? parseJsonTree : parseOutline
  return outlineOf(parse(await file.arrayBuffer()))
}

export function toJson(outline: Outline, indent?: number): string {
  return JSON.stringify({ version: 1, columns: outline.columns, data: outline.toData() }, null, indent)
}

/** The outline of the last visit, or else the sample. */
export function restore(): { outline: Outline; error?: string } {
  try {
    const stored = localStorage.getItem(STORAGE_KEY)
    return { outline: stored === null ? sampleOutline() : outlineOf(parseJsonTree(stored)) }
  } catch (cause) {
    return { outline: sampleOutline(), error: `Your earlier work could not be read. ${(cause as Error).message}` }
  }
}

/** Gives the reason if the browser will not keep it. */
export function store(outline: Outline): string | undefined {
  try {
    localStorage.setItem(STORAGE_KEY, toJson(outline))
    return undefined
  } catch (cause) {
    return `This browser will not keep the outline, so save it to a file. ${(cause as Error).message}`
  }
}
