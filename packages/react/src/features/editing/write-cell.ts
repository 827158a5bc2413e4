import type { Edit, WriteResult } from 'rowan-grid/model'
import { isBlank } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { runGesture } from '../writing/run-gesture.ts'
import { isSpreadTotal, storedValue } from './stored-value.ts'

export function isUnchanged(before: unknown, value: unknown): boolean {
  return Object.is(before, value) || (isBlank(before) && isBlank(value))
}

export function setEdit({ source }: Grid, node: GridNode, column: number, value: unknown): Edit {
  return {
    type: 'set',
    id: source.id(node),
    column: source.columnId(column),
    value,
    previous: storedValue(source, node, column),
  }
}

/** Shows a notice if a total that was just spread differs from what was typed. `null` is the grand total. */
export function reportMissedTotal(grid: Grid, node: GridNode | null, column: number, typed: unknown): void {
  const { source, labels } = grid
  const read = (role: 'total' | 'totalText'): unknown =>
    node === null ? source.headerData(column, role) : source.data(node, column, role)
  const [total, wanted] = [Number(read('total')), Number(typed)]
  if (Math.abs(total - wanted) > 1e-9 * Math.max(1, Math.abs(wanted)))
    grid.notify(labels.totalMissed(String(read('totalText'))), 'info')
}

/** Writes one cell as a gesture of its own. False if it was refused at once. */
export function writeCell(
  grid: Grid,
  node: GridNode,
  column: number,
  value: unknown,
  refused?: (reason: string) => void,
): boolean {
  const { source } = grid
  if (isUnchanged(storedValue(source, node, column), value)) return true
  // A model may offer a checkbox through the `checked` role alone.
  const onlyChecked =
    source.data(node, column, 'edit') === undefined && source.data(node, column, 'checked') !== undefined
  const write = (): WriteResult => {
    const reason = source.validate(node, column, value)
    if (reason !== undefined) throw new Error(reason)
    return source.setData(node, column, value, onlyChecked && typeof value === 'boolean' ? 'checked' : 'edit')
  }
  const done = isSpreadTotal(source, node, column) ? () => reportMissedTotal(grid, node, column, value) : undefined
  return runGesture(grid, { write, done, refused, edits: [setEdit(grid, node, column, value)] })
}
