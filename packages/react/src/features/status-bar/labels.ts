/** The status bar's words. Numbers come formatted. */
export interface StatusLabels {
  /**
   * The count of rows. `all` is given while a filter hides some. `count` is `all`, or else `shown`, as a number for
   * plurals.
   */
  statusRows(shown: string, all: string | undefined, count: number): string
  statusSelected(count: string): string
  /** These label the figures of a range of cells. */
  statusCount: string
  statusSum: string
  statusAverage: string
  statusMin: string
  statusMax: string
  /** Shown in place of the figures when the range has rows that are not loaded. */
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
