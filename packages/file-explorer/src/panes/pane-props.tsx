import type { ReactElement } from 'react'
import type { CellEditorProps, GridViewProps } from 'rowan-grid'
import type { FileNode } from 'rowan-grid/files'
import type { Explorer } from '../explorer/explorer.ts'
import { NameEditor } from './name-editor.tsx'

/** The explorer's own actions take the place of these. */
const COMMANDS = { cut: false, copy: false, paste: false, edit: false, clear: false, fillDown: false } as const

/** What the tree and the list have in common. */
export function paneProps(explorer: Explorer): GridViewProps<FileNode> {
  const { model, props, state } = explorer
  const { clipboard, drop } = state
  return {
    editable: model.writable,
    draggable: model.writable,
    dropMode: 'into',
    commands: COMMANDS,
    locale: props.locale,
    labels: props.gridLabels,
    rowClassName(node) {
      if (drop && explorer.tree.folderOf(node) === drop.folder) return 'rowan-explorer-target'
      return clipboard?.cut && clipboard.nodes.has(node) ? 'rowan-explorer-cut' : undefined
    },
  }
}

export function nameEditor(label: string): (cell: CellEditorProps<FileNode>) => ReactElement {
  return (cell) => <NameEditor {...cell} label={label} />
}
