import type { GroupBy } from '../contract/group-by.ts'
import type { GroupNode } from '../contract/groups.ts'
import type { ItemModel } from '../contract/item-model.ts'
import type { Roles } from '../contract/roles.ts'
import { GroupingModel } from '../grouping/grouping-model.ts'
import { checkTotals } from '../totals/check-totals.ts'
import { TotalsModel } from '../totals/totals-model.ts'
import { StackModel } from './stack-model.ts'

/** What a `GroupModel` starts with. */
export interface GroupModelOptions {
  /** The levels of groups, outermost first. */
  groupBy?: readonly GroupBy[]
  /** Aggregates by column id. They replace those that the source's headers declare. */
  aggregates?: Readonly<Record<string, Roles['aggregate'] | undefined>>
  /** Decides the order of keys, and the labels of date parts and bins. Default: the runtime's. */
  locale?: string
}

/**
 * Groups the top rows of another model, each with its subtree, and follows its changes. Rows keep the source's nodes.
 * To sort or filter the groups, put a `SortFilterModel` on top of it.
 */
export class GroupModel<N> extends StackModel<N | GroupNode> {
  readonly #grouping: GroupingModel<N | GroupNode>

  constructor(source: ItemModel<N>, { groupBy = [], aggregates, locale }: GroupModelOptions = {}) {
    const rows = source as ItemModel<N | GroupNode>
    const grouping = new GroupingModel(rows)
    const totals = new TotalsModel(grouping)
    totals.configure(checkTotals(source, { aggregates, locale }))
    grouping.setGroupBy(groupBy, locale)
    super(rows, totals)
    this.#grouping = grouping
    this.connect()
  }

  /** An empty list shows the source as it is. Throws for an unknown column or option. */
  setGroupBy(groupBy: readonly GroupBy[]): void {
    this.#grouping.setGroupBy(groupBy)
  }
}
