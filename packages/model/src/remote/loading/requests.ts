import { toLevel } from '../../conditions/check.ts'
import type { Arrangement } from '../../contract/arrangement.ts'
import type { GroupLevel } from '../../contract/group-by.ts'
import type { RowsRequest } from '../row-source.ts'
import { RemoteGroup } from '../rows/nodes.ts'
import type { List } from '../rows/row-tree.ts'
import type { Store } from '../store.ts'

/** Turns one arrangement into requests, in which each column is named by its field. */
export class Requests<T> {
  /** The levels of grouping. These name their columns by id, not by field. */
  readonly levels: readonly GroupLevel[]
  readonly #store: Store<T>
  readonly #arrangement: Arrangement

  /** Throws for what the source cannot do. */
  constructor(
    store: Store<T>,
    { sort = [], filter = '', columnFilters = [], groupBy = [], aggregateOver }: Partial<Arrangement>,
  ) {
    const { columns, settings } = store
    const byField = <K extends { column: string }>(key: K, purpose: string): K => ({
      ...key,
      column: columns.fieldOf(key.column, purpose),
    })
    if (typeof filter !== 'string') throw new TypeError('A server filters these rows, so filter must be text.')
    if (groupBy.length > 0 && !settings.source.groups)
      throw new Error('These rows cannot be grouped: their source has no groups method.')
    this.#store = store
    this.levels = groupBy.map(toLevel)
    this.#arrangement = {
      sort: sort.map((key) => byField(key, 'sort')),
      filter,
      columnFilters: columnFilters.map((tests) => byField(tests, 'filter')),
      groupBy: groupBy.map((by) => (typeof by === 'string' ? columns.fieldOf(by, 'group') : byField(by, 'group'))),
      ...(aggregateOver && { aggregateOver }),
    }
  }

  get isFiltered(): boolean {
    return this.#arrangement.filter !== '' || this.#arrangement.columnFilters.length > 0
  }

  get isPlain(): boolean {
    return !this.isFiltered && this.#arrangement.sort.length + this.levels.length === 0
  }

  /** The parts of a request that the grand totals depend on. */
  get totalsKey(): unknown {
    const { filter, columnFilters, aggregateOver } = this.#arrangement
    return [filter, columnFilters, aggregateOver, this.#store.columns.aggregates]
  }

  /** Whether a new value in this field may move a row, or hide it. */
  dependsOn(field: string): boolean {
    const { filter, sort, columnFilters, groupBy } = this.#arrangement
    return filter !== '' || [...sort, ...columnFilters, ...groupBy.map(toLevel)].some(({ column }) => column === field)
  }

  /** Builds the request for a part of a list or, without a list, for all rows. */
  request(list?: List<T>, start = 0, count = 0): RowsRequest {
    const owner = list?.owner
    const { aggregates } = this.#store.columns
    return {
      parentId: owner && !(owner instanceof RemoteGroup) ? owner.id : null,
      groupKeys: owner instanceof RemoteGroup ? owner.keys : [],
      start,
      count,
      ...this.#arrangement,
      ...(aggregates && { aggregates }),
    }
  }
}
