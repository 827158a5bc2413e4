import type { PlainValue } from './column-filter.ts'
import type { Bins, DatePart } from './group-by.ts'

/** What the `group` role tells of a group of rows. */
export interface GroupInfo {
  /** The id of the column that its rows are grouped by. */
  column: string
  /** The date part or the bins; `null` where the values themselves are the keys. */
  by: DatePart | Required<Bins> | null
  /** What its rows have in common; `null` for blanks. */
  key: PlainValue
  /** The key as people read it; empty for blanks. */
  label: string
  /** How many rows show in it, not counting their descendants. */
  count: number
  /** The keys from the outermost group down to this one. The group's id is `group:` followed by this as JSON. */
  path: readonly (readonly [column: string, by: GroupInfo['by'], key: PlainValue])[]
}
