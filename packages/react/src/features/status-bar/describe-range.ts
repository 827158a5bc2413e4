import { FORMATTER, type Formatter } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { RangeFigures } from './sum-range.ts'

/** Two columns are taken to share a format if they write this number alike. */
const SAMPLE = 1234.5678

/** The format that these columns share, or else the locale's plain one. */
function formatOf({ model, props }: Grid, columns: Iterable<number>): (value: number) => string {
  const formatters = Array.from(columns, (column) => model.headerData(column, FORMATTER) as Formatter | undefined)
  const [first] = formatters
  if (first && formatters.every((other) => other?.text(SAMPLE) === first.text(SAMPLE))) return first.text
  return new Intl.NumberFormat(props.locale, { maximumFractionDigits: 10 }).format
}

/** A range's figures, each as a label and a text. */
export function describeRange(grid: Grid, figures: RangeFigures): [label: string, text: string][] {
  const { labels, props } = grid
  const { count, numbers, sum, min, max } = figures
  const counted: [string, string] = [labels.statusCount, count.toLocaleString(props.locale)]
  if (numbers === 0) return [counted]
  const format = formatOf(grid, figures.columns)
  const average = sum / numbers
  return [
    counted,
    [labels.statusSum, format(sum)],
    // A column without a format would show all seventeen digits.
    [labels.statusAverage, format(Number(Math.abs(average) < 1 ? average.toPrecision(4) : average.toFixed(4)))],
    [labels.statusMin, format(min)],
    [labels.statusMax, format(max)],
  ]
}
