import type { RowCopy } from 'rowan-grid/model'
import {
  FORMULAS,
  INCLUDES_OWN,
  isAccountingZero,
  parseBoolean,
  parseDate,
  parseMonth,
  parseNumber,
  serialToIso,
} from '#model'
import { cellText, kindOf, unscaled } from '../../core/cells/cell-text.ts'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { PastedCell } from '../../core/contract/input.ts'
import type { GridNode, Row } from '../../core/contract/rows.ts'
import { targetCells } from '../commands/targets.ts'
import { type CellWrite, writeCells } from '../editing/write-cells.ts'
import { gapAfter, takesChildren } from '../writing/move-rows.ts'
import { copyFormula } from './formula/copy-formula.ts'
import { startDrafting } from './formula/drafting.ts'
import { type Reading, readCell, readDigits } from './read-cell.ts'
import { insertAt } from './row-edits.ts'
import { ownValue } from './stored-value.ts'

/** Inserts rows after the current one. False if the model takes none there. */
export function pasteRows(grid: Grid, copies: readonly RowCopy[]): boolean {
  const gap = gapAfter(grid, grid.focus.current?.row.node)
  const possible =
    !grid.props.fixedStructure &&
    grid.source.supports('insertRows') &&
    grid.props.commands?.insertRow !== false &&
    takesChildren(grid, gap.parent)
  if (possible) insertAt(grid, gap, copies)
  return possible
}

/** A cell that reads as the pasted text keeps its value, and so its type. */
function readPasted(grid: Grid, node: GridNode, column: number, cell: PastedCell): Reading {
  const { text, number, formula, copiedFrom, own } = cell
  const { source } = grid
  if (formula !== undefined && source.headerData(column, FORMULAS))
    return copiedFrom === undefined ? { value: formula } : copyFormula(grid, formula, copiedFrom, column)
  if (own !== undefined && source.headerData(column, INCLUDES_OWN) && source.hasChildren(node)) return { value: own }
  const stored = text.startsWith('=') ? startDrafting(grid, column)?.store(text) : undefined
  if (stored !== undefined) return typeof stored === 'string' ? { value: stored } : { error: stored.message }
  const kind = unscaled(kindOf(grid.source, node, column))
  const isNumeric = kind.type === 'number' || kind.type === 'rating'
  if (number !== undefined && isNumeric && !isDateOrBoolean(text) && !(kind.percent && text.includes('%')))
    return readDigits(grid, String(number), kind)
  // The day number settles whether the day or the month comes first.
  const day = number !== undefined && kind.type === 'date' && isDate(text) && serialToIso(number, false)
  if (day) return { value: day }
  if (isNumeric && isAccountingZero(text)) return readDigits(grid, '0', kind)
  return text === cellText(grid, node, column, kind)
    ? { value: ownValue(source, node, column) }
    : readCell(grid, text, kind)
}

/** Whether a number is shown as a date, in any order and perhaps without its year. */
function isDate(text: string): boolean {
  return [text, `${text}-2024`, `${text}/2024`].some(
    (whole) =>
      parseNumber(text, '.') === undefined && (parseDate(whole, 'dmy') ?? parseDate(whole, 'mdy') ?? parseMonth(whole)),
  )
}

function isDateOrBoolean(text: string): boolean {
  return isDate(text) || /\d:\d/.test(text) || (text.length > 3 && parseBoolean(text) !== undefined)
}

/** Copying leaves the other columns out, so pasting steps over them. */
const holdsValues = ({ isDrawnOnly }: ShownColumn): boolean => !isDrawnOnly

/** The first row of data in a group, unless a closed group hides it. */
function firstRowInside({ rows }: Grid, group: Row): GridNode | undefined {
  let { depth } = group
  for (const row of rows.slice(group.index + 1)) {
    if (row.depth <= depth++) break
    if (rows.kindOf(row) !== 'group') return row.node
  }
  return undefined
}

/**
 * Pastes cells, starting at the selection's first cell. They are repeated to fill a selection that is an exact multiple
 * of their size.
 */
export function pasteCells(grid: Grid, table: readonly (readonly PastedCell[])[]): void {
  const { selection, rows } = grid
  const selected = targetCells(grid)
  selected.columns = selected.columns.filter(holdsValues)
  const current = grid.focus.current?.row
  if (selected.nodes.length === 0 && current && rows.kindOf(current) === 'group') {
    const first = firstRowInside(grid, current)
    if (first === undefined) return void grid.notify(grid.labels.readOnly, 'info')
    selected.nodes = [first]
  }
  const height = table.length
  const width = table.reduce((widest, cells) => Math.max(widest, cells.length), 0)
  const start = selected.columns[0]?.place
  const size = table.reduce((sum, cells) => sum + cells.length, 0)
  if (selected.nodes[0] === undefined || start === undefined || size === 0) return void writeCells(grid, [], size)
  const fills = selected.nodes.length % height === 0 && selected.columns.length % width === 0
  const columns = fills
    ? selected.columns
    : grid.columns.layout.columns.slice(start).filter(holdsValues).slice(0, width)
  const nodes: GridNode[] = fills ? selected.nodes : []
  const top = rows.indexOf(selected.nodes[0])
  for (const row of fills ? [] : rows.slice(top)) {
    const { node } = row
    if (grid.loader.isPlaceholder(row)) return void grid.notify(grid.labels.pasteNotLoaded, 'error')
    if (node !== undefined && !grid.isGroup(node) && nodes.push(node) === height) break
  }
  const writes: CellWrite[] = []
  for (const [down, node] of nodes.entries()) {
    for (const [across, { number }] of columns.entries()) {
      const cell = table[down % height]?.[across % width]
      if (cell !== undefined)
        writes.push({
          node,
          column: number,
          read: () => readPasted(grid, node, number, cell),
        })
    }
  }
  const bottom = rows.indexOf(nodes.at(-1) as GridNode)
  selection.selectRectangle({ top, bottom, start, end: columns.at(-1)?.place ?? start })
  writeCells(grid, writes, fills ? 0 : size - writes.length)
}
