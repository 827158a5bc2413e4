import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { writing } from '../writing/index.ts'
import { Dragging } from './dragging.tsx'
import type { DropTarget } from './drop-target.ts'
import type { ExternalDrop } from './external-drop.ts'
import type { DraggingLabels } from './labels.ts'
import { Tools } from './tools.tsx'

export interface DraggingProps<N> {
  /** Lets people move rows by mouse, touch and keyboard. */
  draggable?: boolean
  /** Rows can be dragged between `draggable` views with the same name here, whatever their models. */
  dragGroup?: string
  /** Takes files, text or links that are dragged in from outside, and files that are pasted. A rejection shows its message. */
  onExternalDrop?(drop: ExternalDrop<N>): unknown
  /** Refuses places for such a drag. Browsers tell only the `types` of its data before the drop. */
  canDropExternal?(drag: Pick<ExternalDrop<N>, 'parent' | 'row' | 'types'>): boolean
}

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    dragging: DraggingProps<N>
  }
  interface FeatureState {
    dragged?: ReadonlySet<GridNode>
    drop?: DropTarget
    /** Rows that were dropped in another model, which has yet to accept them. */
    leaving?: ReadonlySet<GridNode>
  }
  interface FeatureRowState {
    drag?: 'source' | 'target'
  }
  interface FeatureLabels extends DraggingLabels {
    /** Names the command that starts a drag by keyboard. */
    moveTo: string
  }
  interface NamedPlugins {
    draggingTools: Tools
  }
}

/** With the `draggable` prop, lets people move rows by mouse, touch and keyboard, with undo. */
export const dragging: Feature<'dragging' | NamesOf<typeof writing>> = {
  name: 'dragging',
  needs: [writing],
  priority: 2,
  commandLabels: { moveTo: 'Move to…' },
  plugin: Dragging,
  tools: { bundled: Tools, load: () => import('./tools.tsx') },
}
