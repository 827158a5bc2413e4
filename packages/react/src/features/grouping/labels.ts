import type { GroupLevel } from '#model'

export interface GroupingLabels {
  /** Names the group bar, and its button that adds a level. */
  groupBar: string
  addGroup: string
  /** Shown in the bar while nothing is grouped. */
  groupHint: string
  /** The label of the group whose value is blank. */
  blankGroup: string
  /** The label of a group in a boolean column that has no `format`. */
  booleanGroup(value: boolean): string
  /** Names a date part, and bins of a size. */
  datePart(part: NonNullable<GroupLevel['by']>): string
  bins(size: string): string
  /** Names the button that removes a level. */
  ungroup(level: string): string
}

export const GROUPING_LABELS: GroupingLabels = {
  groupBar: 'Group by',
  addGroup: 'Add a column to group by',
  groupHint: 'Drag a header here to group by it',
  blankGroup: '(Blank)',
  booleanGroup: (value) => (value ? 'Yes' : 'No'),
  datePart: (part) => (part === 'day' ? 'day of month' : part.replace('Year', ' year')),
  bins: (size) => `steps of ${size}`,
  ungroup: (level) => `Stop grouping by ${level}`,
}
