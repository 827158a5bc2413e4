import { CalculatingTreeModel } from '#model'
import type { Feature } from '../../core/contract/feature.ts'

/** Lets the columns of `data` have `compute`, `formula` and `allowFormulas`. A grid that edits has this already. */
export const computedColumns: Feature<'computedColumns'> = {
  name: 'computedColumns',
  // Its model gives way to the one for writing, which calculates too.
  priority: -0.5,
  dataModel: CalculatingTreeModel,
  plugin: class {},
}
