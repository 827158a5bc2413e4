import type { Id } from 'rowan-grid/model'
import type { Checks } from '#model'
import type { Feature } from '../../core/contract/feature.ts'
import { Checkboxes } from './checkboxes.tsx'

export interface CheckboxesProps {
  /** Gives each row a tri-state checkbox. */
  checkable?: boolean
  /** The checked rows. A branch's id checks its subtree. */
  checked?: readonly Id[]
  /** The rows checked at first, and after a form's reset. */
  defaultChecked?: readonly Id[]
  /** Reports the checked leaves, and the checked branches that are not loaded yet. */
  onCheckedChange?(checked: Id[]): void
  /** Submits the checked ids in a form under this name. */
  name?: string
}

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    checkboxes: CheckboxesProps
  }
  interface FeatureState {
    checks: Checks
  }
  interface FeatureLabels {
    /** Names a row's checkbox. */
    check(row: string): string
    /** Speaks the state of a row's checkbox, in a grid. */
    checkState(state: boolean | 'mixed'): string
  }
  interface NamedPlugins {
    checkboxes: Checkboxes
  }
}

/** Tri-state checkboxes whose marks hold for whole subtrees, and which a form can submit. */
export const checkboxes: Feature<'checkboxes'> = {
  name: 'checkboxes',
  priority: -1,
  labels: {
    check: (row) => `Check ${row}`,
    checkState: (state) => (state === 'mixed' ? 'Partly checked' : state ? 'Checked' : 'Not checked'),
  },
  plugin: Checkboxes,
}
