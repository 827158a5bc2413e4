import type { GroupBy } from 'rowan-grid/model'
import type { GroupLevel } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { MenuItem } from '../../ui/menu-item.ts'
import { same } from '../../ui/same.ts'
import { levelLabel, levelOf, partOrBinsLabel } from './levels.ts'

const DATE_PARTS: readonly GroupLevel['by'][] = ['year', 'quarter', 'month', 'week', 'weekday', 'date']
const BIN_SIZES = [0.1, 1, 10, 100, 1000, 10_000, 100_000]

/** Sets the levels, and tells a screen reader. */
export function regroup(grid: Grid, levels: readonly GroupBy[]): void {
  grid.grouping.set(levels)
  grid.notify(grid.labels.grouped(levels.map((level) => levelLabel(grid, level))), 'spoken')
}

export function canGroupBy({ props, model }: Grid, { number, options, isDrawnOnly }: ShownColumn): boolean {
  if (!props.groupable || number < 0 || isDrawnOnly) return false
  return options.groupable !== false && model.headerData(number, 'groupable') !== false
}

function indexOfLevel({ grouping }: Grid, level: GroupBy): number {
  return grouping.latest.findIndex((other) => same(levelOf(other), levelOf(level)))
}

/** Lists the ways to group by a column. A drag or a shortcut uses the first. */
export function waysToGroup({ source, columns }: Grid, column: string): GroupBy[] {
  const type = source.headerData(columns.numberOf(column), 'type')
  if (type === 'date') return DATE_PARTS.map((by) => ({ column, by }))
  return type === 'number' ? [column, ...BIN_SIZES.map((size) => ({ column, bins: { size } }))] : [column]
}

/**
 * Adds a level for a column at this position. For a date column that is grouped already, it adds the next finer part.
 */
export function addLevel(grid: Grid, column: string, at: number): void {
  const { latest } = grid.grouping
  const ways = waysToGroup(grid, column)
  const level = ways.find((way) => levelOf(way).by && indexOfLevel(grid, way) < 0) ?? (ways[0] as GroupBy)
  moveLevel(grid, latest[indexOfLevel(grid, level)] ?? level, at)
}

/** Moves a level to the position `at`, which counts the levels before the move. */
export function moveLevel(grid: Grid, level: GroupBy, at: number): void {
  const { latest } = grid.grouping
  const others = (levels: readonly GroupBy[]): GroupBy[] => levels.filter((other) => other !== level)
  regroup(grid, [...others(latest.slice(0, at)), level, ...others(latest.slice(at))])
}

function wayLabel(grid: Grid, way: GroupBy): string {
  const cut = partOrBinsLabel(grid, levelOf(way))
  return cut ? cut.charAt(0).toUpperCase() + cut.slice(1) : grid.labels.eachValue
}

/** Returns the menu item that turns grouping by a column on and off. A date or number column gets a submenu. */
export function columnItem(grid: Grid, column: string, label: string): MenuItem {
  const toggle = (way: GroupBy, text: string): MenuItem => {
    const { latest } = grid.grouping
    const at = indexOfLevel(grid, way)
    return {
      label: text,
      checked: at >= 0,
      run: () => regroup(grid, at < 0 ? [...latest, way] : latest.toSpliced(at, 1)),
    }
  }
  const ways = waysToGroup(grid, column)
  return ways.length === 1
    ? toggle(column, label)
    : { label, items: ways.map((way) => toggle(way, wayLabel(grid, way))) }
}

export function levelItems(grid: Grid, at: number): MenuItem[] {
  const { labels, expansion } = grid
  const { latest } = grid.grouping
  const level = latest[at]
  if (level === undefined) return []
  const ways = waysToGroup(grid, levelOf(level).column)
  const change = (way: GroupBy): MenuItem => ({
    label: wayLabel(grid, way),
    checked: indexOfLevel(grid, way) === at,
    disabled: ![-1, at].includes(indexOfLevel(grid, way)),
    run: () => regroup(grid, latest.with(at, way)),
  })
  return [
    ...(ways.length > 1 ? ways.map(change) : []),
    'separator',
    { label: labels.moveGroupOut, disabled: at === 0, run: () => moveLevel(grid, level, at - 1) },
    { label: labels.moveGroupIn, disabled: at === latest.length - 1, run: () => moveLevel(grid, level, at + 2) },
    'separator',
    { label: labels.expandGroups, run: () => expansion.setAll(true) },
    { label: labels.collapseGroups, run: () => expansion.setAll(false) },
  ]
}
