import type { Grid } from '../contract/grid.ts'

/** A column's grand total. Under a `rootId`, it is that row's total. */
export function footerText({ model, rows, labels }: Grid, column: number): string {
  try {
    return (
      (rows.root === null ? model.headerData(column, 'totalText') : model.data(rows.root, column, 'totalText')) ?? ''
    )
  } catch {
    return labels.cellFailed
  }
}
