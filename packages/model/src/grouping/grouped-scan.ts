import type { ItemModel } from '../contract/item-model.ts'
import { childReader, type RowScan, valueReader } from '../contract/row-readers.ts'
import type { Entry } from '../contract/scan.ts'
import { ShownBranch } from '../filtering/filter-pass.ts'
import { type Group, isGroupOf } from './group.ts'
import type { Groups } from './groups.ts'

/** The scan of a grouped model: that of its source, in which a group is one more kind of entry. */
export function groupedScan(source: ItemModel<unknown>, scan: RowScan, groups: Groups): RowScan {
  const { root } = groups
  /** Extends a reader of rows to groups. */
  const orGroup = <V>(read: (entry: Entry) => V, ofGroup: (group: Group) => V): ((entry: Entry) => V) => {
    return (entry) => (isGroupOf(source, entry) ? ofGroup(entry) : read(entry))
  }
  const below = (group: Group): readonly Entry[] =>
    group.rows.length > 0 ? group.rows.map(childReader(source, scan, null)) : group.groups
  const { hasRows, more, checkable, sortGroup, item, wordTest } = scan
  const rows = orGroup(scan.rows, below)
  return {
    rows: (parent) => (parent === null ? root.groups : rows(parent)),
    below: orGroup(scan.below, (group) => (group.size > 0 ? below(group) : undefined)),
    hasRows: hasRows && orGroup(hasRows, (group) => group.size > 0),
    id: orGroup(scan.id, (group) => group.id),
    more: more && orGroup(more, () => false),
    checkable: checkable && orGroup(checkable, () => true),
    sortGroup: sortGroup && orGroup(sortGroup, () => undefined),
    item: item && orGroup(item, () => undefined),
    wordTest: wordTest && ((word) => orGroup(wordTest(word), () => false)),
    value: (column) => valueReader(source, scan, column),
    sortKey: (column) => orGroup(scan.sortKey(column), (group) => group.data(column, 'sort')),
    text(column, query) {
      const read = scan.text(column, query)
      return read && orGroup(read, () => '')
    },
    grouped: {
      entries: () => scan.rows(null),
      visitRows: (start, visit) => groups.forEachRow(start, visit),
      regroup: (result) => regroup(groups, result as ShownBranch) as typeof result,
    },
    childAt(parent) {
      if (parent !== null && !isGroupOf(source, parent)) return childReader(source, scan, parent)
      const group = parent ?? root
      const top = childReader(source, scan, null)
      return (row) => group.groups[row] ?? top(group.rows[row] as number)
    },
  }
}

function regroup(groups: Groups, { slots }: ShownBranch): ShownBranch {
  const branches = new Map<Group, ShownBranch>()
  const start = (group: Group): ShownBranch => {
    const branch = new ShownBranch(group, group.size)
    branches.set(group, branch)
    return branch
  }
  groups.forEachRow(start, (branch, row, place) => slots[row] === undefined || branch.set(place, slots[row]))
  const branchOf = (group: Group): ShownBranch => {
    const branch = branches.get(group) ?? start(group)
    for (const [place, inner] of group.groups.map(branchOf).entries()) if (inner.count > 0) branch.set(place, inner)
    return branch
  }
  return branchOf(groups.root)
}
