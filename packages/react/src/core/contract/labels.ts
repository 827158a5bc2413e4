import type { FeatureLabels } from './registry.ts'

/** The strings of a grid without features. */
export interface CoreLabels {
  /** Fills a grid that is empty. */
  noRows: string
  /** Fills a grid whose `rootId` names no row. */
  unknownRoot(id: string): string
  /** `reveal` has asked the server for a row in vain. */
  notShown(id: string): string
  loading: string
  /** Speaks a row whose page failed to load. The first such row on screen says why. */
  notLoadedRow: string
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
  /** Speaks the depth of a nested row, on its first cell. The top level is 1. */
  level(level: number): string
}

export interface AllLabels extends CoreLabels, FeatureLabels {}

/** Every string that the grid shows or speaks. One that is left out stays in English. */
export type GridLabels = Partial<AllLabels>

export const CORE_LABELS: CoreLabels = {
  noRows: 'No rows',
  unknownRoot: (id) => `No row has the id “${id}”`,
  notShown: (id) => `The row “${id}” does not exist, or is filtered out`,
  loading: 'Loading…',
  notLoadedRow: 'Not loaded',
  loadMore: 'Load more',
  loadFailed: (reason) => `Could not load: ${reason}`,
  retry: 'Retry',
  dismiss: 'Dismiss',
  total: 'Total',
  cellFailed: 'Cannot show this cell',
  stars: (count, of) => `${count} of ${of} stars`,
  level: (level) => `Level ${level}`,
}
