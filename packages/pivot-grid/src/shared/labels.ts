import type { GridLabels } from 'rowan-grid'
import type { Aggregate, DatePart, GuideLabels, ShowAs, Statistics } from 'rowan-grid/pivot'
import type { FieldType } from 'rowan-grid/table'
import { counted } from '#model'
import { GUIDE_LABELS } from '#pivot'
import { FILTER_LABELS } from '#react'
import type { Zone } from '../spec/edits.ts'
import type { ChartKind } from './display.ts'

/** Lets each string of a group be any text, while the group must name them all. */
const named = <Name extends string>(texts: Record<Name, string>): Record<Name, string> => texts

const OWN_LABELS = {
  ...FILTER_LABELS,
  pivot: 'Pivot',
  close: 'Close',
  dismiss: 'Dismiss',
  retry: 'Retry',
  automatic: 'Automatic',

  toolbar: 'Pivot tools',
  undo: 'Undo',
  redo: 'Redo',
  transpose: 'Transpose',
  levels: 'Levels',
  expandTo: (zone: string, level: string): string => `${zone} down to ${level}`,
  totals: 'Totals',
  rowTotal: 'Grand total row',
  columnTotal: 'Grand total column',
  rowSubtotals: 'Row subtotals',
  columnSubtotals: 'Column subtotals',
  export: 'Export',
  exportFormats: named({ xlsx: 'Excel (XLSX)', csv: 'CSV', json: 'JSON', html: 'HTML' }),
  exportLevel: 'Level',
  exporting: 'Exporting…',
  exportFailed: (reason: string): string => `Could not export: ${reason}`,

  fields: 'Fields',
  searchFields: 'Search fields',
  noFields: 'No fields match',
  moreFields: (count: number): string => `Search to find ${counted(count, 'more field')}`,
  fieldTypes: named<FieldType>({ text: 'Text', number: 'Number', date: 'Date', boolean: 'Yes or no' }),
  inUse: 'in use',
  zones: named<Zone>({ rows: 'Rows', columns: 'Columns', values: 'Values', filters: 'Filters' }),
  emptyZone: 'Drop a field here',
  addTo: (zone: string): string => `Add to ${zone}`,
  moveTo: 'Move to',
  moveUp: 'Move up',
  moveDown: 'Move down',
  remove: 'Remove',
  removeEntry: (name: string): string => `Remove ${name}`,
  placed: (name: string, zone: string, position: number): string => `${name} is in ${zone}, at position ${position}.`,
  removed: (name: string): string => `Removed ${name}.`,
  rename: 'Rename',
  title: 'Name',
  /** A menu item that opens a dialog. */
  opening: (label: string): string => `${label}…`,

  groupBy: 'Group by',
  ungrouped: 'Each value',
  dateParts: named<DatePart>({
    year: 'Year',
    fiscalYear: 'Fiscal year',
    half: 'Half year',
    quarter: 'Quarter',
    month: 'Month',
    weekYear: 'ISO year',
    week: 'Week',
    weekday: 'Day of the week',
    day: 'Day of the month',
    date: 'Date',
  }),
  fiscalStart: 'First month',
  bins: 'Bins',
  binSize: 'Size of a bin',
  binStart: 'Counted from',
  binned: (size: string): string => `bins of ${size}`,
  categories: 'Categories',
  category: (position: number): string => `Category ${position}`,
  categoryCount: (count: number): string => (count === 1 ? '1 category' : `${count} categories`),
  addCategory: 'Add a category',
  otherwise: 'All the rest',
  otherCategory: 'Other',
  emptyCategory: (name: string): string => `"${name}" is empty. Choose what belongs to it, or remove it.`,
  labelField: 'Label with',
  sort: 'Sort',
  ascending: 'Ascending',
  descending: 'Descending',
  greatestFirst: (measure: string): string => `Greatest ${measure} first`,
  leastFirst: (measure: string): string => `Least ${measure} first`,
  topN: 'Top N',
  showAll: 'Show all items',
  keep: 'Keep',
  greatest: 'The greatest',
  least: 'The least',
  rankBy: 'By',
  top: (count: number): string => `top ${count}`,
  bottom: (count: number): string => `bottom ${count}`,

  aggregate: 'Aggregate',
  aggregates: named<Aggregate>({
    sum: 'Sum',
    count: 'Count',
    avg: 'Average',
    min: 'Minimum',
    max: 'Maximum',
    median: 'Median',
    distinct: 'Distinct count',
    stdev: 'Standard deviation',
    weightedAvg: 'Average weighted by',
  }),
  divideBy: 'Divide by',
  showAs: 'Show as',
  plainValue: 'The value itself',
  showAsKinds: named<ShowAs>({
    percentOfRow: '% of row',
    percentOfColumn: '% of column',
    percentOfParent: '% of parent',
    percentOfTotal: '% of grand total',
    runningTotal: 'Running total',
    change: 'Change from previous',
    percentChange: '% change from previous',
    rank: 'Rank',
  }),
  along: named({ rows: 'Down the rows', columns: 'Across the columns' }),
  numberFormat: 'Number format',
  percent: 'As a percentage',
  currency: 'Currency code',

  editFilter: 'Edit filter',
  onlyThese: 'Only these',
  notThese: 'Not these',

  format: 'Format',
  thousandSeparator: 'Thousands',
  decimalMarker: 'Decimal mark',
  decimalPlaces: 'Decimals',
  marks: named({ comma: 'Comma', point: 'Point', space: 'Space', apostrophe: 'Apostrophe' }),
  redNegatives: 'Red negatives',
  yellowOutliers: 'Yellow outliers',
  shading: 'Shading',
  shadings: named({ heat: 'Heat map', bars: 'Data bars' }),
  rowStatistics: 'Row statistics',
  noStatistics: 'Statistics need at least two values in the row.',
  statistics: named<keyof Statistics>({
    avg: 'Average',
    median: 'Median',
    std: 'Standard deviation',
    min: 'Minimum',
    max: 'Maximum',
    out_low: 'Outliers lie below',
    out_hig: 'Outliers lie above',
  }),
  withoutSubtotals: 'Without subtotals',
  hint: 'Double-click a cell, or press Enter, to see its facts.',

  whatIf: 'What if',
  /** Translates the title of a user function, or the label of one of its parameters. */
  userFunction: (text: string): string => text,
  changedCells: (count: number): string => `${counted(count, 'cell')} changed`,
  restore: 'Restore',
  changesDropped: 'The what-if changes belonged to the previous result, so the originals are back.',

  showFacts: 'Show the facts',
  facts: 'Facts',
  factCount: (shown: number, total: number): string =>
    shown < total ? `First ${shown.toLocaleString('en-US')} of ${counted(total, 'fact')}` : counted(total, 'fact'),
  loadMore: 'Load more',

  chart: 'Chart',
  chartSelection: 'Chart the selection',
  chartKind: 'Kind of chart',
  chartKinds: named<ChartKind>({
    bar: 'Bars',
    grouped: 'Grouped columns',
    stacked: 'Stacked columns',
    line: 'Lines',
    points: 'Points',
    pie: 'Pie',
    box: 'Box plot',
  }),
  swapSeries: 'Swap series and categories',
  savePng: 'Save as PNG',
  closeChart: 'Close the chart',
  nothingToChart: 'Select cells that have values to chart them.',
  firstSeries: (shown: number, total: number): string => `First ${shown} of ${total.toLocaleString('en-US')} series`,
  firstCategories: (shown: number, total: number): string =>
    `First ${shown} of ${total.toLocaleString('en-US')} categories`,
  noNegativeSlices: 'Negative values are left out',

  reading: (name: string): string => `Reading ${name}`,
  file: 'the file',
  readingCancelled: 'Reading was cancelled.',
  sheet: 'Sheet',
  notes: (count: number): string => counted(count, 'note'),
  readerNotes: 'How the file was read',
  readAsGuessed: 'Undo my corrections',
  noData: 'No data',
  noFacts: 'No facts pass the filters.',
  working: 'Working…',
  slow: 'The source is taking a long time to answer.',
  stopped: 'Cancelled.',
  failed: (reason: string): string => `Could not load: ${reason}`,
  showingLast: 'The grid shows the last result.',
  leftOut: (reasons: readonly string[]): string => `Part of this layout was left out. ${reasons.join(' ')}`,
}

/** A `PivotGrid`'s basic strings. This type stays as it is, so that a complete translation stays valid. */
export type PivotLabels = GuideLabels & typeof OWN_LABELS

interface MoreLabels {
  /** The show-as option that lets Q1 follow the Q4 before. */
  acrossParents: string
  /** Shows while rows load for a what-if or for Levels. */
  loadingRows: string
  /** Says why stored what-ifs could not be made. */
  whatIfsLeftOut(reasons: readonly string[]): string
  /** Refuses a what-if whose layout has gone in the meantime. */
  resultChanged: string
}

export type AllPivotLabels = PivotLabels & MoreLabels

/** Every string that a `PivotGrid` shows or speaks. A group of strings is replaced as a whole. */
export type PivotGridLabels = Partial<AllPivotLabels> & { grid?: GridLabels }

export const LABELS: AllPivotLabels = {
  ...GUIDE_LABELS,
  ...OWN_LABELS,
  acrossParents: 'Continue across groups',
  loadingRows: 'Loading rows…',
  whatIfsLeftOut: (reasons) => `A what-if was left out. ${reasons.join(' ')}`,
  resultChanged: 'The layout has changed in the meantime, so the what-if was not made.',
}
