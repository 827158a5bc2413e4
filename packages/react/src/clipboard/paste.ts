import type { RowCopy } from 'rowan-grid/model'
import { editValue, unguardFormula } from '#model'
import { cellText, kindOf, type Reading, readCell } from '../editing/cell-text.ts'
import { gapAfter, insertAt, takesChildren } from '../editing/structure.ts'
import { type CellWrite, writeCells } from '../editing/write-cells.ts'
import type { Grid } from '../grid/grid.ts'
import type { GridNode } from '../grid/props.ts'

/** Inserts rows after the current one. False if the model takes none there. */
export function pasteRows(grid: Grid, copies: readonly RowCopy[]): boolean {
  const gap = gapAfter(grid, grid.focus.current?.row.node)
  const possible =
    grid.source.supports('insertRows') && grid.props.commands?.insertRow !== false && takesChildren(grid, gap.parent)
  if (possible) insertAt(grid, gap, copies)
  return possible
}

/** A cell that reads as the pasted text keeps its value, and so its type. */
function readPasted(grid: Grid, node: GridNode, column: number, text: string): Reading {
  const kind = kindOf(grid.source, node, column)
  return text === cellText(grid, node, column, kind)
    ? { value: editValue(grid.source, node, column) }
    : readCell(grid, text, kind)
}

/** Writes cells from the selection's first on. A selection that they fit a whole number of times is filled with them. */
export function pasteCells(grid: Grid, table: readonly (readonly string[])[]): void {
  const { selection, rows } = grid
  const selected = selection.cells()
  const height = table.length
  const width = table.reduce((widest, cells) => Math.max(widest, cells.length), 0)
  const start = selected.columns[0]?.place
  const size = table.reduce((sum, cells) => sum + cells.length, 0)
  if (selected.nodes[0] === undefined || start === undefined || size === 0) return void writeCells(grid, [], size)
  const fills = selected.nodes.length % height === 0 && selected.columns.length % width === 0
  const columns = fills ? selected.columns : grid.columns.layout.columns.slice(start, start + width)
  const nodes: GridNode[] = fills ? selected.nodes : []
  const top = rows.indexOf(selected.nodes[0])
  for (const { node } of fills ? [] : rows.slice(top)) if (node !== undefined && nodes.push(node) === height) break
  const writes: CellWrite[] = []
  for (const [down, node] of nodes.entries()) {
    for (const [across, { number }] of columns.entries()) {
      const text = table[down % height]?.[across % width]
      if (text !== undefined)
        writes.push({
          node,
          column: number,
          read: () => readPasted(grid, node, number, unguardFormula(text)),
        })
    }
  }
  const bottom = rows.indexOf(nodes.at(-1) as GridNode)
  selection.selectRectangle({ top, bottom, start, end: start + columns.length - 1 })
  writeCells(grid, writes, fills ? 0 : size - writes.length)
}
