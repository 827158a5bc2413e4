import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import { selection } from '../selection/index.ts'
import { SelectionCheckboxes } from './selection-checkboxes.tsx'

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    selectionCheckboxes: {
      /** Shows `selected` as a checkbox in each row and, with `selectionMode="multiple"`, one for all in the header. */
      selectionCheckboxes?: boolean
    }
  }
  interface FeatureRowState {
    /** The state of the row's checkbox. Only a group's is ever mixed. */
    selectionBox?: boolean | 'mixed'
  }
  interface FeatureLabels {
    /** These name the checkboxes of `selectionCheckboxes`. */
    selectRow: string
    selectAllRows: string
  }
}

/** With the `selectionCheckboxes` prop, selects rows by a checkbox in each, and all by one in the header. */
export const selectionCheckboxes: Feature<'selectionCheckboxes' | NamesOf<typeof selection>> = {
  name: 'selectionCheckboxes',
  needs: [selection],
  // It handles moves of the focus before the selection does, and draws before the sort arrow and the tree's toggle.
  priority: 0.5,
  labels: { selectRow: 'Select row', selectAllRows: 'Select all rows' },
  plugin: SelectionCheckboxes,
}
