import type { ItemModel } from '../contract/item-model.ts'
import { childReader, type RowScan, valueReader } from '../contract/row-readers.ts'
import type { Entry } from '../contract/scan.ts'
import { Group } from './group.ts'

/** The scan of a grouped model: that of its source, in which a group is one more kind of entry. */
export function groupedScan(source: ItemModel<unknown>, scan: RowScan, root: Group): RowScan {
  /** Extends a reader of rows to groups. */
  const orGroup = <V>(read: (entry: Entry) => V, ofGroup: (group: Group) => V): ((entry: Entry) => V) => {
    return (entry) => (entry instanceof Group ? ofGroup(entry) : read(entry))
  }
  const below = ({ groups, rows }: Group): readonly Entry[] =>
    rows.length > 0 ? rows.map(childReader(source, scan, null)) : groups
  const { hasRows, more, checkable, sortGroup, item, wordTest } = scan
  const rows = orGroup(scan.rows, below)
  return {
    rows: (parent) => rows(parent ?? root),
    below: orGroup(scan.below, (group) => (group.size > 0 ? below(group) : undefined)),
    hasRows: hasRows && orGroup(hasRows, (group) => group.size > 0),
    id: orGroup(scan.id, (group) => group.id),
    more: more && orGroup(more, () => false),
    checkable: checkable && orGroup(checkable, () => true),
    sortGroup: sortGroup && orGroup(sortGroup, () => undefined),
    item: item && orGroup(item, () => undefined),
    wordTest: wordTest && ((word) => orGroup(wordTest(word), () => false)),
    value: (column) => orGroup(valueReader(source, scan, column), () => undefined),
    sortKey: (column) => orGroup(scan.sortKey(column), (group) => group.data(column, 'sort')),
    text(column, query) {
      const read = scan.text(column, query)
      return read && orGroup(read, () => '')
    },
    childAt(parent) {
      const group = parent ?? root
      if (!(group instanceof Group)) return childReader(source, scan, parent)
      const top = childReader(source, scan, null)
      return (row) => group.groups[row] ?? top(group.rows[row] as number)
    },
  }
}
