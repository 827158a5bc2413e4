import type { ItemModel } from 'rowan-grid/model'

import { columnIds, TotalsModel } from '#model'

import { idOfColumn } from '../../core/columns/layout.ts'
import type { ColumnWindow, ShownColumn } from '../../core/contract/columns.ts'
import type { ElementProps, FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { AddedRow, GridNode } from '../../core/contract/rows.ts'
import { FOOTER_ROW, footerCell } from './footer.tsx'

export class Totals implements GridPlugin {
  readonly rowKinds = { footer: FOOTER_ROW }
  readonly stateProps = ['footer', 'aggregateOver'] as const
  readonly #grid: Grid
  #model: TotalsModel<GridNode> | undefined
  #hasFooter: boolean | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  wrapSource(source: ItemModel<GridNode>): ItemModel<GridNode> {
    this.#model = new TotalsModel(source)
    return this.#model
  }

  sync(): void {
    const grid = this.#grid
    const { aggregateOver, locale, columns = [], fromData, footer } = grid.props
    const aggregates = Object.fromEntries(
      fromData ? [] : columns.map((column) => [idOfColumn(column), column.aggregate]),
    )
    grid.guard('aggregateOver', () => {
      const isKnown = [undefined, 'shown', 'all'].includes(aggregateOver)
      grid.arranging.request({ aggregateOver: isKnown ? aggregateOver : undefined })
      if (grid.arranging.model)
        this.#model?.configure({ aggregateOver: isKnown ? aggregateOver : undefined, aggregates, locale })
      if (!isKnown) throw new Error(`aggregateOver must be "shown" or "all", not "${aggregateOver}".`)
    })
    if (footer !== this.#hasFooter) grid.rows.changed()
    this.#hasFooter = footer
  }

  needsAllRows(): boolean {
    return this.#grid.props.aggregateOver === 'shown'
  }

  addedRows(): AddedRow[] {
    const { props, model, rows, arranging } = this.#grid
    const hasTotals = (): boolean =>
      arranging.model !== undefined ||
      columnIds(model).some((_, column) => model.headerData(column, 'totalText') !== undefined)
    const shows = props.footer && !props.headless && model.rowCount(rows.root) > 0 && hasTotals()
    return shows ? [{ kind: 'footer', fixed: 'bottom' }] : []
  }

  /** Marks a branch's total, so that it can be styled differently from an ordinary value. */
  decorateCell(attributes: ElementProps, { expanded }: FrameRow, { number }: ShownColumn): void {
    if (expanded !== undefined && number > 0 && this.#grid.model.headerData(number, 'aggregate'))
      attributes['data-total'] = ''
  }

  describeRows({ columns }: ColumnWindow): (row: FrameRow) => void {
    return (row) => {
      if (row.kind === 'footer') row.totals = JSON.stringify(columns.map((column) => footerCell(this.#grid, column)))
    }
  }
}
