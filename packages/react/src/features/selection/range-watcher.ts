import type { Change } from 'rowan-grid/model'
import { isWithin, RESORTED } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { nodesBetween } from '../../core/rows/row-range.ts'
import { same } from '../../ui/same.ts'
import type { Corner } from './selection-state.ts'

/** To tell whether a range has changed, only its length and about this many of its first rows are compared. */
const MOST_COMPARED = 200

/** Keeps the range of cells from taking in rows that nobody chose, and reports it to `onRangeChange`. */
export class RangeWatcher {
  readonly #grid: Grid
  #reported: unknown[] = []
  /** What `#contents` gave at the last render. */
  #seen: unknown[] = []

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /**
   * Shrinks the range to one row when rows are reordered, since other rows would come between its corners. A change that
   * leaves the same rows between them keeps the range.
   */
  follow(change: Change<GridNode>): void {
    const grid = this.#grid
    const { range } = grid.state
    if (!range || range.from.row.id === range.to.row.id) return
    const reorders = change.type === 'move' || change.type === 'layout'
    if (!reorders && change.type !== 'reset') return
    const moved = change.type === 'move' ? change.node : change.type === 'layout' ? change.parent : null
    const affected = ({ row }: Corner): boolean => moved === null || isWithin(grid.source, row.node, moved)
    if (!affected(range.from) && !affected(range.to)) return
    const isTooLong = reorders && (this.#seen[0] as number) > MOST_COMPARED
    if (change === RESORTED || isTooLong || !same(this.#contents(), this.#seen, 1))
      grid.set({ range: { ...range, to: { ...range.to, row: range.from.row } } })
  }

  commit(): void {
    const grid = this.#grid
    const { props, columns } = grid
    this.#seen = this.#contents()
    if (!props.onRangeChange) return
    const area = grid.selection.rectangle
    const ids = area ? columns.layout.columns.slice(area.start, area.end + 1).map(({ id }) => id) : []
    const described = area ? [grid.source, area.top, area.bottom, ids.join('\n'), ...this.#seen] : []
    if (same(described, this.#reported, 1)) return
    this.#reported = described
    props.onRangeChange(
      area && {
        columns: ids,
        rowCount: area.bottom - area.top + 1,
        nodes: () => nodesBetween(grid, area.top, area.bottom),
      },
    )
  }

  /** The range's length, and the ids of its first rows. */
  #contents(): unknown[] {
    const grid = this.#grid
    const { selection, model } = grid
    const area = selection.rectangle
    if (!area) return []
    const nodes = nodesBetween(grid, area.top, Math.min(area.bottom, area.top + MOST_COMPARED))
    return [area.bottom - area.top, ...nodes.map((node) => model.id(node))]
  }
}
