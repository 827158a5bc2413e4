import { type Feature, withNeeds } from '../core/contract/feature.ts'
import { header } from '../core/header/header-plugin.tsx'
import * as columnFeatures from './column-features.ts'
import * as treeFeatures from './tree-features.ts'

/** The features of `TreeGrid` and `useTreeGrid`, with all that they need. */
export const allFeatures: Feature[] = withNeeds([
  header,
  ...Object.values<Feature>({ ...treeFeatures, ...columnFeatures }),
])
