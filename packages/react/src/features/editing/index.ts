import type { ReactNode } from 'react'
import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import { writing } from '../writing/index.ts'
import { Editing } from './editing.ts'
import type { EditingLabels } from './labels.ts'
import type { CellEditorProps, EditingHandle, EditingProps } from './props.ts'
import type { FooterDraft, LostDraft, OpenEditor, Question } from './state.ts'
import { Tools } from './tools.tsx'

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    editing: EditingProps
  }
  interface FeatureHandles<N> {
    editing: EditingHandle
  }
  interface FeatureColumnOptions<N, V> {
    /** Replaces the built-in editor. It may use hooks. */
    editor?(cell: CellEditorProps<N, V>): ReactNode
  }
  interface FeatureState {
    editing?: OpenEditor
    footerDraft?: FooterDraft
    renamingHeader?: boolean
    lostDraft?: LostDraft
    question?: Question
  }
  interface FeatureRowState {
    footerDraft?: FooterDraft
    editing?: OpenEditor
    /** The columns that the open formula reads in this row, with their colours, as JSON. */
    outlines?: string
  }
  interface FeatureFocusState {
    /** Whether the row has just been inserted, so that typing names it even where a whole row has the focus. */
    isNew?: boolean
  }
  interface FeatureLabels extends EditingLabels, Record<keyof typeof COMMAND_LABELS, string> {}
  interface NamedPlugins {
    editingTools: Tools
  }
}

const COMMAND_LABELS = {
  edit: 'Edit',
  clear: 'Clear',
  fillDown: 'Fill down',
  insertRow: 'Insert row',
  insertChild: 'Insert child',
  duplicate: 'Duplicate',
  removeRows: 'Remove rows',
  insertColumn: 'Insert column',
  removeColumn: 'Remove column',
  renameHeader: 'Rename column',
}

/** With the `editable` prop, lets people edit cells, and insert, move and remove rows and columns, with undo. */
export const editing: Feature<'editing' | NamesOf<typeof writing>> = {
  name: 'editing',
  needs: [writing],
  priority: 1,
  commandLabels: COMMAND_LABELS,
  plugin: Editing,
  tools: { bundled: Tools, load: () => import('./tools.tsx') },
}
