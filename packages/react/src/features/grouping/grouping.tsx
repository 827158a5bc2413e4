import type { ReactNode } from 'react'
import type { Change, GroupBy, ItemModel } from 'rowan-grid/model'
import { columnIds, GroupingModel, splitGroupBy } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { ElementProps, FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridProps } from '../../core/contract/props.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { Controlled } from '../../core/state/controlled.ts'
import { same } from '../../ui/same.ts'
import { GroupBar } from './group-bar.tsx'
import { columnLabel } from './levels.ts'

type Levels = readonly GroupBy[]

export class Grouping implements GridPlugin {
  readonly stateProps = ['groupBy'] as const
  /** The levels that the rows are grouped by: those that are valid. */
  applied: Levels = []
  readonly #grid: Grid
  readonly #controlled: Controlled<Levels, Levels>
  #groupBy: Levels
  #model: GroupingModel<GridNode> | undefined
  #needsValidation = false

  constructor(grid: Grid) {
    this.#grid = grid
    this.#groupBy = grid.props.defaultGroupBy ?? []
    this.#controlled = new Controlled<Levels, Levels>({
      prop: () => grid.props.groupBy ?? undefined,
      onChange: () => grid.props.onGroupByChange,
      get: () => this.#groupBy,
      set: (groupBy) => {
        this.#groupBy = groupBy
        this.#apply(false)
      },
    })
  }

  /** The valid levels that the next change starts from, including changes that a controlled prop has not taken yet. */
  get latest(): Levels {
    return splitGroupBy(this.#grid.props.model, this.#controlled.latest).valid
  }

  set(groupBy: Levels): void {
    this.#controlled.change(groupBy)
  }

  wrapSource(source: ItemModel<GridNode>): ItemModel<GridNode> {
    this.#model = new GroupingModel(source)
    this.applied = []
    return this.#model
  }

  sync(previous: GridProps | undefined): void {
    const { model, locale } = this.#grid.props
    this.#controlled.sync()
    if (model !== previous?.model || locale !== previous.locale)
      this.#apply(previous !== undefined && locale !== previous.locale)
  }

  follow(change: Change<GridNode>): void {
    if (change.type === 'columns' || change.type === 'reset' || change.type === 'insert') this.#needsValidation = true
  }

  commit(): void {
    if (this.#needsValidation) this.#apply(false)
    this.#needsValidation = false
  }

  decorateCell(attributes: ElementProps, { kind, node }: FrameRow, column: ShownColumn): void {
    const grid = this.#grid
    const group = kind === 'group' && column.number === 0 && grid.model.data(node as GridNode, 0, 'group')
    if (!group) return
    // "Yes" or "3" alone would not say what the rows have in common.
    const needsColumn = typeof group.key !== 'string' && typeof group.by !== 'string'
    const isPlainBoolean = typeof group.key === 'boolean' && group.label === String(group.key)
    const label = isPlainBoolean ? grid.labels.booleanGroup(group.key === true) : group.label
    attributes.children = (
      <>
        <span className="rowan-text">
          {needsColumn && <span className="rowan-group-note">{`${columnLabel(grid, group.column)} `}</span>}
          <span>{label || grid.labels.blankGroup}</span>
        </span>{' '}
        <span className="rowan-group-count">{group.count.toLocaleString(grid.props.locale)}</span>
      </>
    )
  }

  drawAbove(): ReactNode {
    const { props, model } = this.#grid
    const refusesAll = (): boolean =>
      model.columnCount() > 0 && columnIds(model).every((_, column) => model.headerData(column, 'groupable') === false)
    return (
      props.groupable &&
      (this.applied.length > 0 || !refusesAll()) && <GroupBar grid={this.#grid} levels={this.applied} />
    )
  }

  #apply(force: boolean): void {
    const grid = this.#grid
    const { model, locale, columns } = grid.props
    const { valid, messages } = splitGroupBy(model, this.#groupBy)
    const changed = !same(valid, this.applied)
    this.applied = valid
    grid.arranging.request({ groupBy: valid })
    if ((changed || (force && valid.length > 0)) && grid.arranging.model)
      grid.guard('setGroupBy', () => this.#model?.setGroupBy(valid, locale))
    grid.guard('groupBy', () => {
      // Inferred columns arrive with the first rows, so an unknown column is not an error until then.
      if (messages.length > 0 && (columns || model.rowCount(null) > 0)) throw new Error(messages.join('\n'))
    })
    if (!changed) return
    grid.viewport.toTop()
    grid.invalidate()
  }
}
