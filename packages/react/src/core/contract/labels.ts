import type { FeatureLabels } from './registry.ts'

/** The strings of a grid without features. */
export interface CoreLabels {
  /** Fills a grid that is empty. */
  noRows: string
  /** Fills a grid whose `rootId` names no row. */
  unknownRoot(id: string): string
  loading: string
  loadMore: string
  loadFailed(reason: string): string
  retry: string
  dismiss: string
  /** Heads the own column of an open nested header. */
  total: string
  /** Stands in a cell whose renderer, editor or model threw. */
  cellFailed: string
  /** Speaks a rating. */
  stars(count: number, of: number): string
}

export interface AllLabels extends CoreLabels, FeatureLabels {}

/** Every string that the grid shows or speaks. One that is left out stays in English. */
export type GridLabels = Partial<AllLabels>

export const CORE_LABELS: CoreLabels = {
  noRows: 'No rows',
  unknownRoot: (id) => `No row has the id “${id}”`,
  loading: 'Loading…',
  loadMore: 'Load more',
  loadFailed: (reason) => `Could not load: ${reason}`,
  retry: 'Retry',
  dismiss: 'Dismiss',
  total: 'Total',
  cellFailed: 'Cannot show this cell',
  stars: (count, of) => `${count} of ${of} stars`,
}
