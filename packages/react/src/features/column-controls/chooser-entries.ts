import { columnIds } from '#model'
import { idOfColumn } from '../../core/columns/layout.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { readHeadings } from '../../core/header/header-tree.ts'
import { fullOrder } from './column-order.ts'

/** A column as the chooser lists it. */
export interface ChooserEntry {
  id: string
  label: string
  /** The headers above it, which tell columns of one name apart. */
  above: string
  isShown: boolean
  /** The tree's own column cannot be hidden. */
  isLocked: boolean
  pinned: 'start' | 'end' | undefined
}

/** All the columns, in the order that they have or would have on screen. */
export function chooserEntries(grid: Grid): ChooserEntry[] {
  const { source, props, state } = grid
  const numbers = new Map(columnIds(source).map((id, number) => [id, number]))
  const given = new Map(props.columns?.map((column) => [idOfColumn(column), column]))
  const pinned = new Map(Object.entries(state.view.pinned ?? {}))
  const hidden = new Set(state.view.hidden)
  const headings = readHeadings(source, new Set())
  const entries = fullOrder(grid).flatMap((id): ChooserEntry[] => {
    const number = numbers.get(id) as number
    const heading = headings[number]
    if (heading && !heading.ownColumn) return []
    const path = source.columnTree ? [] : [...(grid.ask('headersAbove', id) ?? [])]
    for (let above = heading?.above; above; above = above.above) path.unshift(above.label)
    const side = heading ? undefined : (pinned.get(id) ?? given.get(id)?.pinned ?? props.defaultColumn?.pinned)
    const header = props.fromData ? undefined : given.get(id)?.header
    return [
      {
        id,
        label: heading?.label || header || source.headerData(number, 'display') || id,
        above: path.join(' › '),
        isShown: number === 0 || !hidden.has(id),
        isLocked: number === 0,
        pinned: side === true ? 'start' : side || undefined,
      },
    ]
  })
  return (['start', undefined, 'end'] as const).flatMap((side) => entries.filter((entry) => entry.pinned === side))
}

export function setShown({ columnControls }: Grid, entries: readonly ChooserEntry[], isShown: boolean): void {
  const hidden = new Set(columnControls.view.latest.hidden)
  for (const { id, isLocked } of entries) {
    if (isShown) hidden.delete(id)
    else if (!isLocked) hidden.add(id)
  }
  columnControls.change({ hidden: [...hidden] })
}
