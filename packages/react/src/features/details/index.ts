import type { ReactNode } from 'react'
import type { Id } from 'rowan-grid/model'
import type { Feature } from '../../core/contract/feature.ts'
import type { DetailRow } from './detail-row.ts'
import { Details } from './details.tsx'

export interface DetailsProps<N> {
  /** Draws a panel of any height under a row. It may use hooks. */
  renderDetail?(row: DetailRow<N>): ReactNode
  /** Whether a row has a panel. By default every row has. */
  hasDetail?(row: DetailRow<N>): boolean
  /** The rows whose panels are open. */
  openDetails?: readonly Id[]
  /** The rows whose panels are open at first. */
  defaultOpenDetails?: readonly Id[]
  /** A panel opened or closed. */
  onOpenDetailsChange?(ids: Id[]): void
}

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    details: DetailsProps<N>
  }
  interface FeatureRowState {
    /** Whether the row's panel is open. It is `null` if the row has no panel but other rows may. */
    isDetailOpen?: boolean | null
    /** A panel's row has these two, so that it is drawn again when either changes. */
    renderDetail?: unknown
    panelWidth?: number
  }
  interface FeatureLabels {
    /** Names the button that opens a row's panel. */
    details: string
    /** Shown in a panel whose renderer threw. */
    detailFailed: string
  }
}

/** With `renderDetail`, gives rows a panel that opens independently of their children. */
export const details: Feature<'details'> = {
  name: 'details',
  labels: { details: 'Details', detailFailed: 'Cannot show these details' },
  plugin: Details,
}
