import { FORMULA_LANGUAGE, INCLUDES_OWN, OWN_VALUE } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { PastedCell } from '../../core/contract/input.ts'
import type { GridNode } from '../../core/contract/rows.ts'

export interface CellBehindText extends Pick<PastedCell, 'formula' | 'own' | 'copiedFrom'> {
  row: number
  column: number
}

/** The copied cells that hold something other than what they show. */
export function cellsBehindText(
  { model }: Grid,
  nodes: readonly GridNode[],
  columns: readonly ShownColumn[],
  isCut: boolean,
): CellBehindText[] {
  return columns.flatMap(({ id, number }, column) => {
    const includesOwn = model.headerData(number, INCLUDES_OWN)
    if (!includesOwn && !model.headerData(number, FORMULA_LANGUAGE)) return []
    return nodes.flatMap((node, row) => {
      const formula = model.data(node, number, 'formula')
      const own = includesOwn && model.hasChildren(node) ? model.data(node, number, OWN_VALUE) : undefined
      return formula === undefined && own === undefined
        ? []
        : [{ row, column, formula, own, copiedFrom: isCut ? undefined : id }]
    })
  })
}
