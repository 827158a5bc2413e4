import type { GroupBy } from 'rowan-grid/model'
import type { GroupLevel } from '#model'
import type { Grid } from '../../core/contract/grid.ts'

export function levelOf(groupBy: GroupBy): GroupLevel {
  return typeof groupBy === 'string' ? { column: groupBy } : groupBy
}

/** A column's header, whether it shows or is hidden. */
export function columnLabel({ columns, source }: Grid, id: string): string {
  return columns.layout.byId.get(id)?.label ?? source.headerData(columns.numberOf(id), 'display') ?? id
}

/** The label of a level's date part or bins, if it has either. */
export function partOrBinsLabel({ labels, props }: Grid, { by, bins }: GroupLevel): string | undefined {
  return by ? labels.datePart(by) : bins && labels.bins(bins.size.toLocaleString(props.locale))
}

export function levelLabel(grid: Grid, groupBy: GroupBy): string {
  const level = levelOf(groupBy)
  const cut = partOrBinsLabel(grid, level)
  return columnLabel(grid, level.column) + (cut ? ` (${cut})` : '')
}
