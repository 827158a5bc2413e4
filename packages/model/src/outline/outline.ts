import type { ItemModel } from '../contract/item-model.ts'
import { displayText } from '../contract/values.ts'
import { descendants } from '../contract/walk.ts'
import { decodeText } from '../text/index.ts'

/** A line of an outline. Its cells are `title`, `description`, then `column3` and so on. */
export interface OutlineItem {
  /** The line's place among those that are not blank, from 1. */
  id: number
  /** The first cell. */
  title: string
  /** The second cell. */
  description?: string
  [column: `column${number}`]: string | undefined
  /** The lines indented below it. */
  children?: OutlineItem[]
}

type OutlineField = 'title' | 'description' | `column${number}`

const TAB_WIDTH = 4
const INDENT = ' '.repeat(TAB_WIDTH)
// Runs of tabs part the cells and blank lines are skipped, so an empty cell needs a mark: a space of no width.
const EMPTY = '\u200b'

function fieldAt(column: number): OutlineField {
  return (['title', 'description'] as const)[column] ?? `column${column + 1}`
}

function widthOf(indent: string): number {
  let width = 0
  for (const space of indent) width += space === '\t' ? TAB_WIDTH - (width % TAB_WIDTH) : 1
  return width
}

/**
 * Reads the text of Qt's Simple Tree Model: a row for each line that is not blank, its depth given by its indentation
 * (spaces or tabs), its cells parted by runs of tabs. Bytes may be in any common encoding.
 */
export function parseOutline(input: string | Uint8Array | ArrayBuffer): {
  data: OutlineItem[]
  columns: { field: OutlineField }[]
} {
  const data: OutlineItem[] = []
  const open: { item: OutlineItem; indent: number }[] = []
  let id = 0
  let columnCount = 1
  const lines = decodeText(input).split(/\r\n|[\n\r]/)
  for (const [index, line] of lines.entries()) {
    if (line.includes('\0')) throw new Error(`Line ${index + 1} holds binary data, so this is not a text outline.`)
    const text = line.trimStart()
    if (text === '') continue
    const indent = widthOf(line.slice(0, line.length - text.length))
    const cells = text.split('\t').flatMap((cell) => cell.trim() || [])
    const item = { id: ++id } as OutlineItem
    for (const [column, cell] of cells.entries()) item[fieldAt(column)] = cell === EMPTY ? '' : cell
    columnCount = Math.max(columnCount, cells.length)

    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop()
    const parent = open.at(-1)?.item
    if (parent) parent.children ??= []
    const siblings = parent?.children ?? data
    siblings.push(item)
    open.push({ item, indent })
  }
  return { data, columns: Array.from({ length: columnCount }, (_, column) => ({ field: fieldAt(column) })) }
}

/** Writes any model's loaded rows as the text that `parseOutline` reads. Tabs and line breaks in cells become spaces. */
export function formatOutline<N>(model: ItemModel<N>): string {
  const lines: string[] = []
  const path: N[] = []
  for (const node of descendants(model, null)) {
    const parent = model.parent(node)
    while (path.length > 0 && path.at(-1) !== parent) path.pop()
    const cells = Array.from({ length: model.columnCount() }, (_, column) =>
      displayText(model, node, column)
        .replace(/[\t\r\n\0]+/g, ' ')
        .trim(),
    )
    while (cells.at(-1) === '') cells.pop()
    lines.push(`${INDENT.repeat(path.length)}${cells.map((cell) => cell || EMPTY).join('\t') || EMPTY}\n`)
    path.push(node)
  }
  return lines.join('')
}
