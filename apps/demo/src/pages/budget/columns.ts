import type { DataColumn } from 'rowan-grid'
import { type Line, MONTHS } from './lines.ts'

const EUROS = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } as const
const font = (line: Line): { bold: boolean } => ({ bold: Boolean(line.children?.length) })
const HALF_YEAR = { headerGroup: 'Half year', format: EUROS, width: 104, roles: { font } } as const
const MONTH = { aggregate: 'sum', allowFormulas: true, format: EUROS, width: 100 } as const

const sumOfMonths = (kind: 'plan' | 'actual'): string =>
  `=SUM(${MONTHS.map((month) => `[${kind}${month}]`).join(', ')})`

// These are formulas rather than `compute` functions, so that a workbook can calculate them too.
export const columns: DataColumn<Line>[] = [
  { field: 'name', header: 'Department', width: 210, pinned: true },
  { id: 'plan', formula: sumOfMonths('plan'), ...HALF_YEAR },
  { id: 'actual', formula: sumOfMonths('actual'), ...HALF_YEAR },
  {
    id: 'variance',
    formula: '=[plan] - [actual]',
    ...HALF_YEAR,
    valueColor: (variance: number) => (variance < 0 ? 'light-dark(#c4281c, #ff8a80)' : undefined),
  },
  {
    id: 'share',
    formula: '=[plan] / PARENT([plan])',
    ...HALF_YEAR,
    width: 80,
    format: { style: 'percent', minimumFractionDigits: 1 },
  },
  ...MONTHS.flatMap((month): DataColumn<Line>[] => [
    { field: `plan${month}`, header: 'Plan', headerGroup: month, ...MONTH, spread: true, step: 1 },
    { field: `actual${month}`, header: 'Actual', headerGroup: month, ...MONTH },
  ]),
]
