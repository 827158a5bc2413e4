import type { GroupBy } from 'rowan-grid/model'
import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import { columnControls } from '../column-controls/index.ts'
import { totals } from '../totals/index.ts'
import { Grouping } from './grouping.tsx'
import type { GroupingLabels } from './labels.ts'
import { GROUPING_LABELS } from './labels.ts'
import type { GroupMenuLabels } from './menu-labels.ts'
import { Tools } from './tools.ts'

export interface GroupingProps {
  /**
   * Groups the top rows, each with its subtree. The levels come outermost first: each is a column's id, or an object
   * with `column` and a date part `by` or `bins`.
   */
  groupBy?: readonly GroupBy[]
  /** The grouping at first. Default: none. */
  defaultGroupBy?: readonly GroupBy[]
  /** Somebody added, removed or changed a level. */
  onGroupByChange?(groupBy: GroupBy[]): void
  /** Adds a bar to drag headers to, and grouping to each header's menu. */
  groupable?: boolean
}

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    grouping: GroupingProps
  }
  interface FeatureColumnOptions<N> {
    /** `false` keeps people from grouping by the column. */
    groupable?: boolean
  }
  interface FeatureState {
    /** While a header is dragged over the group bar: the level that it would become. */
    groupDrop?: number
  }
  interface FeatureLabels extends GroupingLabels, GroupMenuLabels {}
  interface NamedPlugins {
    grouping: Grouping
    groupingTools: Tools
  }
}

/** Groups rows by columns, date parts and bins, with counts and totals. */
export const grouping: Feature<'grouping' | NamesOf<typeof columnControls | typeof totals>> = {
  name: 'grouping',
  needs: [columnControls, totals],
  priority: 0.5,
  labels: GROUPING_LABELS,
  plugin: Grouping,
  tools: { bundled: Tools, load: () => import('./tools.ts') },
}
