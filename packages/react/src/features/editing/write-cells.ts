import type { WriteResult } from 'rowan-grid/model'
import { isBlank, SPREADS } from '#model'
import { kindOf } from '../../core/cells/cell-text.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { targetCells } from '../commands/targets.ts'
import { runGesture } from '../writing/run-gesture.ts'
import { canEdit } from './permissions.ts'
import { type Reading, readCell } from './read-cell.ts'
import { isSpreadTotal, storedValue } from './stored-value.ts'
import { isUnchanged, setEdit } from './write-cell.ts'

export interface CellWrite {
  node: GridNode
  column: number
  read(): Reading
}

/** Leaves out each total that would be spread over cells which are written too. */
function withoutOverwrittenTotals({ source }: Grid, writes: readonly CellWrite[]): readonly CellWrite[] {
  const above = new Map<number, Set<GridNode>>()
  for (const { node, column } of writes) {
    if (!source.headerData(column, SPREADS)) continue
    const branches = above.get(column) ?? new Set()
    above.set(column, branches)
    for (let parent = source.parent(node); parent !== null && !branches.has(parent); parent = source.parent(parent))
      branches.add(parent)
  }
  return writes.filter(({ node, column }) => !above.get(column)?.has(node))
}

/** Writes many cells as one gesture, and says how many it skipped and why. `outside` counts cells that had no place. */
export function writeCells(grid: Grid, writes: readonly CellWrite[], outside = 0): void {
  const { source, labels } = grid
  const reasons = new Map<string, number>(outside > 0 ? [[labels.outsideGrid, outside]] : [])
  const skip = (reason: string): void => void reasons.set(reason, (reasons.get(reason) ?? 0) + 1)
  const edits: ReturnType<typeof setEdit>[] = []
  let written = 0
  let notice: string | undefined
  const write = (): WriteResult => {
    const slow: Promise<void>[] = []
    for (const { node, column, read } of withoutOverwrittenTotals(grid, writes)) {
      const reading: Reading = canEdit(grid, node, column) ? read() : { error: labels.readOnly }
      if (reading.error === undefined && isUnchanged(storedValue(source, node, column), reading.value)) continue
      const value = reading.error === undefined ? reading.value : undefined
      const reason = reading.error ?? source.validate(node, column, value)
      if (reason !== undefined) {
        skip(reason)
        continue
      }
      const edit = source.history ? undefined : setEdit(grid, node, column, value)
      const count = (made: boolean): void => {
        if (!made) return void skip(labels.refused)
        written++
        if (reading.error === undefined) notice ??= reading.notice
        if (edit) edits.push(edit)
      }
      const result = source.setData(node, column, value)
      if (typeof result === 'boolean') count(result)
      else slow.push(result.then(count, (error: Error) => skip(error.message)))
    }
    return slow.length === 0 || Promise.all(slow).then(() => true)
  }
  const done = (): void => {
    if (reasons.size > 0)
      grid.notify(
        labels.skipped(
          written,
          [...reasons].sort((a, b) => b[1] - a[1]),
        ),
        'error',
      )
    else if (notice) grid.notify(notice, 'info')
  }
  runGesture(grid, { write, done, edits, size: writes.length })
}

/** Blanks the selected cells that can be edited, other than totals. */
export function clearCells(grid: Grid): void {
  const { nodes, columns } = targetCells(grid)
  const blank = (node: GridNode, column: number): CellWrite => ({
    node,
    column,
    read: () => readCell(grid, '', kindOf(grid.source, node, column)),
  })
  const writes = nodes.flatMap((node) => columns.map(({ number }) => blank(node, number)))
  writeCells(
    grid,
    writes.filter(({ node, column }) => canEdit(grid, node, column) && !isSpreadTotal(grid.source, node, column)),
  )
}

/** Copies the top row of the selection into its other rows. A selection of one row is filled from the row above it. */
export function fillDown(grid: Grid): void {
  const { nodes, columns } = targetCells(grid)
  const top = nodes.length > 1 ? nodes.shift() : grid.rows.at(grid.rows.indexOf(nodes[0] as GridNode) - 1)?.node
  if (top === undefined || grid.isGroup(top)) return
  const { source, labels } = grid
  const hasNoValues = source.hasChildren(top) || source.data(top, 0, 'separator')
  const readings = columns.map(({ number }): Omit<CellWrite, 'node'> => {
    const value = storedValue(source, top, number) ?? null
    return { column: number, read: () => (hasNoValues && isBlank(value) ? { error: labels.blankBranch } : { value }) }
  })
  writeCells(
    grid,
    nodes.flatMap((node) => readings.map((reading) => ({ node, ...reading }))),
  )
}
