import type { Feature } from '../../core/contract/feature.ts'
import { Find } from './find.tsx'
import { Tools } from './tools.ts'

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    find: {
      /** Ctrl+F or Cmd+F opens a bar that steps through the matching cells, without hiding rows. */
      findable?: boolean
    }
  }
  interface FeatureState {
    /** What is typed in the find bar, while it is open. */
    find?: string
    /** How far the search has come, in words. */
    findStatus?: string
  }
  interface FeatureRowState {
    /** The id of the column that has the current match. */
    foundColumn?: string
  }
  interface FeatureLabels {
    /** These name the find bar's box and buttons. */
    find: string
    findPrevious: string
    findNext: string
    /** Adds to the status that rows which are still on the server were not searched. */
    findInLoaded(status: string): string
    /** `current` counts from 1, and is 0 while there is none. `total` may still grow unless `isDone`. */
    findStatus(current: number, total: number, isDone: boolean): string
  }
  interface NamedPlugins {
    findTools: Tools
  }
}

/** With the `findable` prop, Ctrl+F steps through the cells that contain some text. */
export const find: Feature<'find'> = {
  name: 'find',
  labels: { find: 'Find', findPrevious: 'Previous match', findNext: 'Next match' },
  plugin: Find,
  tools: { bundled: Tools, load: () => import('./tools.ts') },
}
