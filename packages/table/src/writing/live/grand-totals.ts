import type { ItemModel } from 'rowan-grid/model'
import { holdsDays, isBlank, TotalsModel } from '#model'
import { type ExportCell, typedCell } from '../cell.ts'
import type { Outline } from '../outline.ts'

function totalCell<N>(model: ItemModel<N>, column: number): ExportCell | undefined {
  const text = model.headerData(column, 'totalText')
  if (text === undefined) return undefined
  const total = model.headerData(column, 'total')
  const type = model.headerData(column, 'aggregate') === 'count' ? 'number' : model.headerData(column, 'type')
  const typed = isBlank(total) ? undefined : typedCell(total, type, () => holdsDays(model, column))
  return typed ?? { type: 'text', value: text }
}

/** The row of grand totals, with `label` in its first free cell. There is none unless a column has an aggregate. */
export function grandTotals<N>({ model, columns, rows }: Outline<N>, label: string): ExportCell[] | undefined {
  if (rows.length === 0 || !columns.some(({ index }) => model.headerData(index, 'aggregate'))) return undefined
  // A bare `TreeModel` totals its branches, but leaves the grand total to its views.
  let adding: ItemModel<N> | undefined
  const cells = columns.map(({ index }) => {
    const given = totalCell(model, index)
    if (given || !model.headerData(index, 'aggregate')) return given
    adding ??= new TotalsModel(model)
    return totalCell(adding, index)
  })
  if (!cells.some(Boolean)) return undefined
  const free = cells.indexOf(undefined)
  return cells.map((cell, place) => cell ?? { type: 'text', value: place === free ? label : '' })
}
