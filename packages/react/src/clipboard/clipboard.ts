import type { RowCopy } from 'rowan-grid/model'
import { descendants, editValue, guardFormula } from '#model'
import { runCommand } from '../commands/commands.ts'
import { cellText, kindOf } from '../editing/cell-text.ts'
import { refuseUnloaded } from '../editing/structure.ts'
import { clearCells } from '../editing/write-cells.ts'
import type { Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'
import { isGridPart } from '../pointer/hit.ts'
import { formatHtml, parseHtmlCells, parseHtmlRows } from './html.ts'
import { pasteCells, pasteRows } from './paste.ts'
import { formatTsv, parseTsv } from './tsv.ts'

interface Clip {
  text: string
  html: string
}

/** The last copy made in this page. Its rows keep what JSON would lose, such as dates. */
let lastCopy: (Clip & { rows: RowCopy[] | undefined }) | undefined

/** Where rows are what is selected, a cell is still copied alone, unless it is the tree's own or one of several rows. */
function takesRows({ focus, selection }: Grid): boolean {
  const column = focus.current?.column
  return !column || (selection.mode !== 'none' && (column.number === 0 || selection.nodes().length > 1))
}

/** Copies whole rows with their subtrees, or cells. */
function copy(grid: Grid, cut: boolean): Clip | undefined {
  const { selection, source, model, state, props } = grid
  const wholeRows = selection.mode === 'cells' ? state.range?.wholeRows : takesRows(grid)
  const tops = wholeRows ? selection.targets() : []
  const { nodes, columns } = wholeRows
    ? {
        nodes: tops.flatMap((node) => [node, ...(props.flat ? [] : descendants(model, node))]),
        columns: grid.columns.layout.columns,
      }
    : selection.cells()
  if (nodes.length === 0) return undefined
  const textOf = (node: GridNode, column: number): string => {
    const text = cellText(grid, node, column, kindOf(source, node, column))
    return typeof editValue(source, node, column) === 'number' && !/^[=@]|^[+-]\D/.test(text)
      ? text
      : guardFormula(text)
  }
  const table = nodes.map((node) => columns.map(({ number }) => textOf(node, number)))
  const asRows = wholeRows && source.supports('insertRows') && !(props.editable && refuseUnloaded(grid, tops))
  const rows = asRows ? source.copyRows(tops) : undefined
  lastCopy = { text: formatTsv(table), html: formatHtml(table, rows), rows }
  if (cut && props.editable && !wholeRows) clearCells(grid)
  // Rows go only where the clipboard holds enough to bring them back.
  else if (cut && rows) runCommand(grid, 'removeRows')
  return lastCopy
}

function paste(grid: Grid, { text, html }: Clip): void {
  const lines = (clip: string): string => clip.replaceAll('\r\n', '\n')
  const own =
    lastCopy &&
    lines(lastCopy.text) === lines(text) &&
    html.includes('data-rowan-rows') === lastCopy.html.includes('data-rowan-rows')
  const rows = (own && html ? lastCopy?.rows : undefined) ?? parseHtmlRows(html)
  if (!rows || !pasteRows(grid, rows)) pasteCells(grid, text ? parseTsv(text) : parseHtmlCells(html))
}

/** The browser sends these to wherever the text selection is, which need not be where the focus is. */
export function listenForClipboard(grid: Grid, element: HTMLElement): () => void {
  const { ownerDocument } = element
  const listener = (event: ClipboardEvent): void => {
    const type = event.type as 'copy' | 'cut' | 'paste'
    const data = event.clipboardData
    const focused = isGridPart(grid, (element.getRootNode() as Document).activeElement)
    if (!data || !focused || event.defaultPrevented || grid.props.commands?.[type] !== undefined) return
    if (type !== 'copy' && grid.state.header !== undefined && !grid.selection.rectangle) return
    event.preventDefault()
    if (type === 'paste')
      return void (
        grid.props.editable && paste(grid, { text: data.getData('text/plain'), html: data.getData('text/html') })
      )
    const clip = copy(grid, type === 'cut')
    if (!clip) return
    data.setData('text/plain', clip.text)
    data.setData('text/html', clip.html)
  }
  const types = ['copy', 'cut', 'paste'] as const
  for (const type of types) ownerDocument.addEventListener(type, listener)
  return () => {
    for (const type of types) ownerDocument.removeEventListener(type, listener)
  }
}

/** From a menu or a toolbar. `execCommand` is the one way to the clipboard that works on plain HTTP and asks nothing. */
export function copyByCommand(grid: Grid, cut: boolean): void {
  const element = grid.element as HTMLElement
  ;(element.querySelector<HTMLElement>('[data-current]') ?? element).focus({ preventScroll: true })
  const before = lastCopy
  element.ownerDocument.execCommand?.(cut ? 'cut' : 'copy')
  const clip = lastCopy === before ? copy(grid, cut) : undefined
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
    (clip) => paste(grid, clip),
    () => grid.notify(grid.labels.pasteByKeyboard, 'error'),
  )
}
