import type { RowCount } from './count-rows.ts'

export type Figures = [label: string, text: string][]

/** What the bar shows. A part is missing while it is being worked out, or where it does not apply. */
export interface Status {
  shown?: RowCount
  /** All rows, while a filter hides some. */
  all?: RowCount
  selected?: number
  range?: Figures
}
