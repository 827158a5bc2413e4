import { FORMULAS, type Formulas, LANGUAGE } from '#model'
import type { Grid } from '../../../core/contract/grid.ts'
import type { Reading } from '../read-cell.ts'

/**
 * Rewrites a formula that is copied from the column `from` to the column `into`. References to its own column move with
 * it. Other references stay, although a spreadsheet would shift them, so the result has a notice that says so.
 */
export function copyFormula({ source, labels }: Grid, formula: string, from: string, into: number): Reading {
  const target = source.columnId(into)
  if (target === from) return { value: formula }
  let notice: string | undefined
  const value = (source.headerData(into, FORMULAS) as Formulas)[LANGUAGE].replaceColumnIds(formula, (id) => {
    if (id === from) return target
    notice = labels.columnsKept
    return id
  })
  return { value, notice }
}
