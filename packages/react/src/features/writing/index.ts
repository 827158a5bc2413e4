import { type Edit, TreeModel } from 'rowan-grid/model'
import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import type { ItemOf } from '../../core/contract/props.ts'
import { commands } from '../commands/index.ts'
import type { Drop } from './drop.ts'
import { Gestures } from './gestures.ts'
import type { SavingLabels } from './labels.ts'
import { Tools } from './tools.ts'

export interface WritingProps<N> {
  /**
   * Gets the changes of each user action, undo included. While a returned promise is open the edits show as pending; a
   * rejection takes them back and shows its message.
   */
  onEdit?(edits: Edit<ItemOf<N>>[]): unknown
  /** Calls `onEdit` for a user action only once the earlier ones have settled, with its rows and ids as they are then. */
  saveInOrder?: boolean
  /** Refuses moves that the model would accept. */
  canDrop?(drop: Drop<N>): boolean
  /** `'into'` drops only onto rows, never between them, as a sorted grid does. Default `'anywhere'`. */
  dropMode?: 'anywhere' | 'into'
}

export interface WritingDataProps<T> {
  /** Gets the whole data after each edit, and after received ones. Without it the grid keeps edits itself. */
  onDataChange?(data: T[]): void
}

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    writing: WritingProps<N>
  }
  interface FeatureDataProps<T> {
    writing: WritingDataProps<T>
  }
  interface FeatureRowState {
    /** The indexes of the cells that are being saved, as text with a space before and after each. */
    pending?: string
  }
  interface FeatureFocusState {
    /** Whether Tab moved the focus here after a write, so that the next Tab goes on along the row. Undo clears it. */
    tabbing?: boolean
  }
  interface FeatureLabels extends SavingLabels {
    /** The tool tip of a cell whose edit is pending. */
    saving: string
    /** These name the commands. */
    undo: string
    redo: string
    indent: string
    outdent: string
    moveUp: string
    moveDown: string
  }
  interface NamedPlugins {
    writing: Gestures
    writingTools: Tools
  }
}

/** What editing and dragging share: each user action is one undo step and one save, and rows move by keyboard. */
export const writing: Feature<'writing' | NamesOf<typeof commands>> = {
  name: 'writing',
  needs: [commands],
  dataModel: TreeModel,
  labels: { saving: 'Saving…' },
  commandLabels: {
    undo: 'Undo',
    redo: 'Redo',
    indent: 'Indent',
    outdent: 'Outdent',
    moveUp: 'Move up',
    moveDown: 'Move down',
  },
  plugin: Gestures,
  tools: { bundled: Tools, load: () => import('./tools.ts') },
}
