import type { Id } from 'rowan-grid/model'
import type { Feature } from '../../core/contract/feature.ts'
import { PinnedRows } from './pinned-rows.ts'

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    pinnedRows: {
      /** Rows that stay at the top or the bottom in this order, whatever is scrolled, sorted, filtered or closed. */
      pinnedRows?: { top?: readonly Id[]; bottom?: readonly Id[] }
    }
  }
}

/** Keeps the rows in the `pinnedRows` prop visible at the top or the bottom. */
export const pinnedRows: Feature<'pinnedRows'> = { name: 'pinnedRows', plugin: PinnedRows }
