import type { RowCopy } from 'rowan-grid/model'
import { descendants, editValue, timeOf } from '#model'
import { cellText, isNumberIn, kindOf, unscaled } from '../../core/cells/cell-text.ts'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { ownElement } from '../../core/pointer/hit.ts'
import { runCommand } from '../commands/run-command.ts'
import { targetCells, targetRows } from '../commands/targets.ts'
import { type CellBehindText, cellsBehindText } from './behind-text.ts'
import { type CopiedCell, formatHtml, guardedText, parseHtmlRows } from './html.ts'
import { type Clip, pastedCells } from './pasted-cells.ts'
import { formatTsv } from './tsv.ts'

// Past these limits, building the text would freeze the page for many seconds, and then exceed the longest string.
const MOST_ROWS = 250_000
const MOST_CELLS = 2_000_000

/** The last copy made in this page. Its rows keep what JSON would lose, such as dates. */
let lastCopy: (Clip & { rows: RowCopy[] | undefined; groupLines: ReadonlySet<number> }) | undefined

/**
 * For each model: the formulas and own values behind the cells that were last copied. A formula is valid only in its
 * own model.
 */
const behindText = new WeakMap<object, { clip: Clip; cells: CellBehindText[] }>()

/**
 * Whether Copy takes whole rows. It does when the focus is on a row or in the tree's column, or when several rows are
 * selected. Otherwise it takes only the focused cell.
 */
function takesRows({ focus, selection, rows }: Grid): boolean {
  const column = focus.current?.column
  if (!column || selection.mode === 'none') return !column
  const { all, exceptions } = selection.latest
  return column.number === 0 || (all && rows.count > exceptions.size + 1) || selection.nodes().length > 1
}

interface Copied {
  /** When whole rows are copied: those that are not descendants of another copied row. */
  tops: GridNode[]
  nodes: GridNode[]
  columns: readonly ShownColumn[]
}

/** Collects what is to be copied. It stops early and returns `undefined` if that passes the limits. */
function selectedForCopy(grid: Grid, wholeRows: boolean): Copied | undefined {
  const { selection, model, props } = grid
  const { layout } = grid.columns
  const area = selection.rectangle
  const width = area && !wholeRows ? area.end - area.start + 1 : layout.columns.length
  const most = Math.min(MOST_ROWS, MOST_CELLS / width)
  if (area && area.bottom - area.top >= most) return undefined
  if (!wholeRows) return { tops: [], ...targetCells(grid, true) }
  const tops = targetRows(grid, Math.floor(most) + 1)
  if (tops.length > most) return undefined
  const nodes: GridNode[] = []
  for (const top of tops) {
    nodes.push(top)
    for (const node of props.flat ? [] : descendants(model, top)) if (nodes.push(node) > most) return undefined
  }
  return nodes.length > most ? undefined : { tops, nodes, columns: layout.columns }
}

function copiedCell(grid: Grid, node: GridNode, column: number): CopiedCell {
  const kind = unscaled(kindOf(grid.model, node, column))
  const value = editValue(grid.model, node, column)
  const text = cellText(grid, node, column, kind)
  if (kind.type === 'choice' || !isNumberIn(kind, value)) {
    const isDate = kind.type === 'date' && !Number.isNaN(timeOf(value))
    return { text, isText: !isDate && kind.type !== 'boolean' && typeof value !== 'boolean' }
  }
  // A long number is marked as text, because a spreadsheet would round it to fifteen digits.
  return { text, isText: typeof value !== 'number' && text.replace(/\D/g, '').replace(/^0+|0+$/g, '').length > 15 }
}

/** Copies whole rows with their subtrees, or cells. */
export function copySelection(grid: Grid, cut: boolean): Clip | undefined {
  grid.all('showAllRows')
  const { selection, source, state, labels } = grid
  const refuse = (): undefined => void grid.notify(labels.tooMuchToCopy(MOST_ROWS, MOST_CELLS), 'error')
  const wholeRows = selection.mode === 'cells' ? Boolean(state.range?.wholeRows) : takesRows(grid)
  const selected = selectedForCopy(grid, wholeRows)
  if (!selected) return refuse()
  const { tops, nodes } = selected
  const columns = selected.columns.filter(({ isDrawnOnly }) => !isDrawnOnly)
  if (nodes.length === 0 || columns.length === 0) return undefined
  const table = nodes.map((node) => columns.map(({ number }) => copiedCell(grid, node, number)))
  const asRows = wholeRows && source.supports('insertRows') && !grid.ask('refusesCopy', tops)
  const rows = asRows ? source.copyRows(tops) : undefined
  const groupLines = new Set(nodes.flatMap((node, line) => (grid.isGroup(node) ? line : [])))
  try {
    lastCopy = {
      text: formatTsv(table.map((cells) => cells.map(guardedText))),
      html: formatHtml(table, rows),
      rows,
      groupLines,
    }
  } catch (error) {
    if (error instanceof RangeError) return refuse()
    throw error
  }
  behindText.set(grid.props.model, { clip: lastCopy, cells: cellsBehindText(grid, nodes, columns, cut) })
  if (cut && !wholeRows) grid.all('clearCells')
  // A cut removes rows only if the clipboard holds enough to paste them back.
  else if (cut && rows) runCommand(grid, 'removeRows')
  return lastCopy
}

export function pasteClip(grid: Grid, { text, html }: Clip): void {
  grid.all('showAllRows')
  const lines = (clip: string): string => clip.replaceAll('\r\n', '\n')
  const own =
    lastCopy &&
    lines(lastCopy.text) === lines(text) &&
    html.includes('data-rowan-rows') === lastCopy.html.includes('data-rowan-rows')
  const rows = (own && html ? lastCopy?.rows : undefined) ?? parseHtmlRows(html)
  if (rows && grid.ask('pasteRows', rows)) return
  const table = pastedCells({ text, html })
  const behind = behindText.get(grid.props.model)
  if (own && behind?.clip === lastCopy && html.includes('data-rowan-cells'))
    for (const { row, column, ...cell } of behind?.cells ?? []) Object.assign(table[row]?.[column] ?? {}, cell)
  // A paste steps over groups, so the groups' lines of a copy would otherwise land in rows of data.
  const dataLines = table.filter((_, line) => !(own && lastCopy?.groupLines.has(line)))
  grid.all('pasteCells', dataLines.length > 0 ? dataLines : table)
}

/** Copies or cuts from a menu or a toolbar. Only `execCommand` works on plain HTTP and without a permission prompt. */
export function copyByCommand(grid: Grid, cut: boolean): void {
  const element = grid.element as HTMLElement
  ;(ownElement(element, '[data-current]') ?? element).focus({ preventScroll: true })
  const before = lastCopy
  element.ownerDocument.execCommand?.(cut ? 'cut' : 'copy')
  const clip = lastCopy === before ? copySelection(grid, cut) : undefined
  if (clip) navigator.clipboard?.writeText(clip.text).catch(() => {})
}

async function readClipboard(): Promise<Clip> {
  const [item] = await navigator.clipboard.read()
  const read = async (type: string): Promise<string> =>
    item?.types.includes(type) ? (await item.getType(type)).text() : ''
  return { text: await read('text/plain'), html: await read('text/html') }
}

export function pasteByCommand(grid: Grid): void {
  readClipboard().then(
    (clip) => pasteClip(grid, clip),
    () => grid.notify(grid.labels.pasteByKeyboard, 'error'),
  )
}
