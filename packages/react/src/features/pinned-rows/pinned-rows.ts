import type { Id } from 'rowan-grid/model'
import { isWithin } from '#model'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridProps } from '../../core/contract/props.ts'
import type { AddedRow, GridNode } from '../../core/contract/rows.ts'
import { checkIds, IdRefs } from '../../core/rows/id-refs.ts'
import { same } from '../../ui/same.ts'

function readPinned(pinned: GridProps['pinnedRows']): (readonly Id[])[] {
  if (pinned && (typeof pinned !== 'object' || Array.isArray(pinned)))
    throw new TypeError('pinnedRows must be an object such as { top: ids, bottom: ids }.')
  return [checkIds(pinned?.top ?? [], 'pinnedRows.top'), checkIds(pinned?.bottom ?? [], 'pinnedRows.bottom')]
}

export class PinnedRows implements GridPlugin {
  readonly #grid: Grid
  readonly #refs: IdRefs
  /** Two lists of ids: the rows pinned at the top, and those pinned at the bottom. */
  #ids: (readonly Id[])[] = []

  constructor(grid: Grid) {
    this.#grid = grid
    this.#refs = new IdRefs(grid)
  }

  sync(previous: GridProps | undefined): void {
    const grid = this.#grid
    const { pinnedRows, headless } = grid.props
    if (headless || same(pinnedRows, previous?.pinnedRows)) return
    this.#ids = grid.guard('pinnedRows', () => readPinned(pinnedRows)) ?? []
    grid.rows.changed()
  }

  addedRows(): AddedRow[] {
    const { source, rows } = this.#grid
    const [top = [], bottom = []] = this.#ids
    const added = new Map<GridNode, AddedRow>()
    for (const [at, node] of this.#refs.nodesOf([...top, ...bottom]).entries()) {
      if (node === undefined || added.has(node)) continue
      if (rows.root === null || isWithin(source, source.parent(node), rows.root))
        added.set(node, { node, fixed: at < top.length ? 'top' : 'bottom' })
    }
    return [...added.values()]
  }
}
