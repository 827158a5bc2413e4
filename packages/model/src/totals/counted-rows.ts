import type { SheetView } from '../calculation/sheet.ts'
import { GroupNode } from '../contract/groups.ts'
import type { ItemModel } from '../contract/item-model.ts'
import type { RowScan } from '../contract/row-readers.ts'
import type { Entry } from '../contract/scan.ts'
import { ShownBranch } from '../filtering/filter-pass.ts'
import type { Matches } from '../filtering/matches.ts'
import type { Counted } from './tallies.ts'

/** What totals need to know of the stage above them. */
export interface Filtering<N> {
  matches?: Matches<N>
  filter?: unknown
  narrowing?: unknown
  held?: N
}

/**
 * Says which rows totals count. They follow the column filters, and with `followsBoth` the text or predicate filter
 * too.
 */
export function countedBy<N>({ matches, filter, held }: Filtering<N>, followsBoth: boolean): Counted {
  if (!matches) return {}
  const { test } = matches
  if (filter !== undefined && !followsBoth) return { passes: test.passesColumns, countsOwn: test.passesColumns }
  return {
    shown: (parent) => matches.children(parent as N | null),
    isHeldOnly: (entry) => entry === held && !test.matches(entry),
    keepDescendants: test.keepDescendants,
    countsOwn: (node) => (test.keepDescendants ? matches.children(node as N) === 'all' : test.matches(node)),
  }
}

/** Describes the rows that a view's totals count, in the form that calculating and spreading need. */
export function countedRows<N>(
  source: ItemModel<N>,
  scan: RowScan,
  whichCount: () => Counted,
): Omit<SheetView, 'isFiltered' | 'aggregate' | 'total'> {
  const hasMore = (entry: Entry): boolean =>
    entry === null || entry instanceof GroupNode ? source.canFetchMore(null) : Boolean(scan.more?.(entry))
  const isBranch = (entry: Entry): boolean =>
    entry === null || entry instanceof GroupNode || Boolean((scan.hasRows ?? scan.below)(entry)) || hasMore(entry)
  return {
    below: scan.rows,
    hasMore,
    isBranch,
    child: (parent, row) => source.child(parent as N | null, row),
    parent: (node) => source.parent(node as N),
    counted(parent) {
      const { passes, shown, isHeldOnly } = whichCount()
      if (passes) return (entry) => isBranch(entry) || passes(entry)
      const list = shown ? shown(parent) : 'all'
      if (list === 'all') return undefined
      // Rows that are not loaded yet might pass, so in lazy data the hidden branches are searched for those.
      return (entry, row) =>
        isBranch(entry)
          ? list?.slots[row] !== undefined || scan.more !== undefined
          : list?.slots[row] !== undefined && !isHeldOnly?.(entry)
    },
    countsOwn: (node) => whichCount().countsOwn?.(node) ?? true,
  }
}

/** How many top rows a filter shows in a group, from the group's slot. */
export function shownRows(slot: Entry): number {
  if (!(slot instanceof ShownBranch)) return 0
  const first = slot.slots.find((inner) => inner !== undefined)
  const containsGroups = first instanceof ShownBranch && first.entry instanceof GroupNode
  return containsGroups ? slot.slots.reduce((sum: number, inner) => sum + shownRows(inner), 0) : slot.count
}
