import type { ItemModel } from '../contract/item-model.ts'
import { displayText } from '../contract/values.ts'
import { descendants } from '../contract/walk.ts'
import { decodeText } from '../text/index.ts'
import { cellsOf } from './line-cells.ts'
import { withoutMarkers } from './markers.ts'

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
// A zero-width space. It stands for an empty cell or row, and keeps a title's dash from being read as a bullet.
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
 * (spaces, or tabs to every fourth place), its cells parted by runs of tabs. It also reads a list, without its bullets
 * or numbers, and cells copied from a spreadsheet. Bytes may be in any common encoding.
 */
export function parseOutline(input: string | Uint8Array | ArrayBuffer): {
  data: OutlineItem[]
  columns: { field: OutlineField }[]
} {
  const data: OutlineItem[] = []
  const open: { item: OutlineItem; indent: number }[] = []
  let columnCount = 1
  const lines = decodeText(input)
    .split(/\r\n|[\n\r]/)
    .flatMap((line, index) => {
      if (line.includes('\0')) throw new Error(`Line ${index + 1} holds binary data, so this is not a text outline.`)
      const text = line.trimStart()
      return text === '' ? [] : { indent: line.slice(0, line.length - text.length), text }
    })
  const texts = withoutMarkers(
    lines.map(({ text }) => text),
    (index) => lines[index]?.indent === '',
  )
  const rows = cellsOf(lines.map(({ indent }, index) => ({ indent, text: texts[index] as string })))
  for (const [index, cells] of rows.entries()) {
    const indent = widthOf(lines[index]?.indent ?? '')
    const item = { id: index + 1 } as OutlineItem
    for (const [column, cell] of cells.entries())
      item[fieldAt(column)] = cell[0] === EMPTY && (column === 0 || cell === EMPTY) ? cell.slice(1) : cell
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
  const depths: number[] = []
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
    lines.push(cells.map((cell) => cell || EMPTY).join('\t') || EMPTY)
    depths.push(path.length)
    path.push(node)
  }
  const isList = withoutMarkers(lines, (index) => depths[index] === 0) !== lines
  const guard = (line: string): string => (isList && line[0] !== EMPTY ? EMPTY : '')
  return lines.map((line, index) => `${INDENT.repeat(depths[index] as number)}${guard(line)}${line}\n`).join('')
}
