import { FORMULAS, type Formulas, LANGUAGE } from '#model'
import type { Grid } from '../../../core/contract/grid.ts'
import type { Reading } from '../read-cell.ts'

/**
 * A formula of the column with the id `from`, as a copy of it reads in the column `into`. References to its own column
 * follow it. The others stay, where a spreadsheet would shift them, so the reading has a notice that says so.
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
