/** The items of the grouping menus, and what a screen reader says after one has run. */
export interface GroupMenuLabels {
  groupByColumn: string
  eachValue: string
  moveGroupOut: string
  moveGroupIn: string
  expandGroups: string
  collapseGroups: string
  /** Announces the new grouping. It is given the name of each level. */
  grouped(levels: readonly string[]): string
}

export const GROUP_MENU_LABELS: GroupMenuLabels = {
  groupByColumn: 'Group by this column',
  eachValue: 'Each value',
  moveGroupOut: 'Move earlier',
  moveGroupIn: 'Move later',
  expandGroups: 'Expand all',
  collapseGroups: 'Collapse all',
  grouped: (levels) => (levels.length > 0 ? `Grouped by ${levels.join(', then ')}` : 'Not grouped'),
}
