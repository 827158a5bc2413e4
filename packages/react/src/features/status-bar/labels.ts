/** The status bar's words. Numbers come formatted. */
export interface StatusLabels {
  /** `all` is given while a filter hides some rows. `count` is the last of the two as a number, for plurals. */
  statusRows(shown: string, all: string | undefined, count: number): string
  statusSelected(count: string): string
  /** These head the figures of a range of cells. */
  statusCount: string
  statusSum: string
  statusAverage: string
  statusMin: string
  statusMax: string
  /** Stands for the figures of a range that has rows which are not loaded. */
  statusNotLoaded: string
}

export const STATUS_LABELS: Omit<StatusLabels, 'statusRows'> = {
  statusSelected: (count) => `${count} selected`,
  statusCount: 'Count',
  statusSum: 'Sum',
  statusAverage: 'Average',
  statusMin: 'Min',
  statusMax: 'Max',
  statusNotLoaded: 'Some rows of the range are not loaded',
}
