import type { Roles } from 'rowan-grid/model'
import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import { arranging } from '../arranging/index.ts'
import { numberWidths } from '../number-widths/index.ts'
import { Totals } from './totals.ts'

export interface TotalsProps {
  /** Adds a row of grand totals that stays visible. */
  footer?: boolean
  /** Which rows totals count. By default they follow `columnFilters` and ignore `filter`; `'shown'` follows both, `'all'` neither. */
  aggregateOver?: 'shown' | 'all'
}

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    totals: TotalsProps
  }
  interface FeatureModelColumnOptions {
    /** With `model`: how the column is totalled, in place of what the model's header says. */
    aggregate?: Roles['aggregate']
  }
  interface FeatureRowState {
    /** The footer row's text and colour for each column in the window, as JSON. */
    totals?: string
  }
}

/** Totals that follow the filters, in branches, in groups and in the `footer`. */
export const totals: Feature<'totals' | NamesOf<typeof arranging | typeof numberWidths>> = {
  name: 'totals',
  needs: [arranging, numberWidths],
  priority: 0.4,
  plugin: Totals,
}
