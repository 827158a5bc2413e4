import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { writing } from '../writing/index.ts'
import { Dragging } from './dragging.tsx'
import type { DropTarget } from './drop-target.ts'
import type { DraggingLabels } from './labels.ts'
import { Tools } from './tools.tsx'

export interface DraggingProps {
  /** Lets people move rows by mouse, touch and keyboard. */
  draggable?: boolean
}

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    dragging: DraggingProps
  }
  interface FeatureState {
    dragged?: ReadonlySet<GridNode>
    drop?: DropTarget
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
