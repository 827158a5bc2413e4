import type { GridView } from '../../core/contract/columns.ts'
import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import type { Anchor } from '../../ui/floating.ts'
import { menus } from '../menus/index.ts'
import { ColumnControls } from './column-controls.tsx'
import type { ColumnMenuLabels } from './labels.ts'
import { Tools } from './tools.tsx'

export interface ColumnControlsProps {
  /**
   * What people have done to the columns, by column id: `{ version: 1, widths?, order?, pinned?, hidden?, collapsed?
   * }`. Store it as JSON; later releases open it.
   */
  view?: GridView
  /** The view at first, such as one that was stored. */
  defaultView?: GridView
  /** A column was resized, moved, pinned or hidden, or a header opened or closed. */
  onViewChange?(view: GridView): void
}

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    columnControls: ColumnControlsProps
  }
  interface FeatureState {
    view: GridView
    /**
     * Set while a header's edge is dragged. The content stays `reach` pixels wide, so that narrowing a column cannot
     * scroll it.
     */
    resizing?: { widths: Record<string, number>; reach: number }
    /** Where the column chooser is open. */
    columnChooser?: Anchor
    /** Set while a header is dragged: the index of the shown column before which it would be dropped. */
    columnDrop?: number
  }
  interface FeatureLabels extends ColumnMenuLabels {
    /** Names a header's menu. */
    columnMenu: string
  }
  interface NamedPlugins {
    columnControls: ColumnControls
    columnControlsTools: Tools
  }
}

/** Lets people resize, move, pin and hide columns, close nested headers, and open a header's menu. */
export const columnControls: Feature<'columnControls' | NamesOf<typeof menus>> = {
  name: 'columnControls',
  needs: [menus],
  labels: { columnMenu: 'Column menu' },
  plugin: ColumnControls,
  tools: { bundled: Tools, load: () => import('./tools.tsx') },
}
