import type { ItemModel } from 'rowan-grid/model'
import type { VisibleRows } from '#model'
import { firstWhere } from '#model'
import type { AddedRow, GridNode, Row } from '../contract/rows.ts'

/** Neighbouring rows of the grid, from `index` on: `count` of the model's visible rows starting at `from`, or one added row. */
export interface RowRun {
  index: number
  count: number
  from: number
  added?: Row
}

/**
 * Splits the model's visible rows into runs around the added rows. Its cost depends only on the number of added rows.
 */
export function layOutRuns(
  tree: VisibleRows<GridNode>,
  model: ItemModel<GridNode>,
  rows: readonly AddedRow[],
  depthOf: (node: GridNode) => number,
): RowRun[] {
  const runs: RowRun[] = []
  let index = 0
  let from = 0
  const add = ({ node, kind, fixed }: AddedRow): void => {
    const depth = node === undefined ? 0 : depthOf(node)
    const added: Row = kind
      ? { index, node: undefined, parent: node ?? null, row: 0, depth: depth + Number(!fixed), kind, fixed }
      : { index, node, parent: model.parent(node), row: model.row(node), depth, fixed }
    runs.push({ index: index++, count: 1, from, added })
  }
  const fillTo = (end: number): void => {
    if (end <= from) return
    runs.push({ index, count: end - from, from })
    index += end - from
    from = end
  }
  const nodesFirst = [...rows].sort((a, b) => Number(!b.kind) - Number(!a.kind))
  for (const row of nodesFirst) if (row.fixed === 'top') add(row)
  const placed = nodesFirst.map((row) => ({ row, at: row.node === undefined ? -1 : tree.indexOf(row.node) }))
  for (const { row, at } of placed.sort((a, b) => a.at - b.at)) {
    if (at < from) continue
    fillTo(row.fixed ? at : at + 1)
    if (row.fixed) from++
    else add(row)
  }
  fillTo(tree.count)
  for (const row of nodesFirst) if (row.fixed === 'bottom') add(row)
  return runs
}

export function* rowsOfRuns(runs: RowRun[], tree: VisibleRows<GridNode>, start: number, end: number): Generator<Row> {
  let turn = firstWhere(runs.length, (at) => (runs[at] as RowRun).index + (runs[at] as RowRun).count > start)
  for (let run = runs[turn]; run && run.index < end; run = runs[++turn]) {
    const shift = run.index - run.from
    if (run.added) yield run.added
    else
      for (const row of tree.slice(Math.max(start, run.index) - shift, Math.min(end, run.index + run.count) - shift))
        yield { ...row, index: row.index + shift }
  }
}
