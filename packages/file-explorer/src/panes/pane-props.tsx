import type { ReactElement } from 'react'
import type { CellEditorProps, GridViewProps } from 'rowan-grid'
import type { FileNode } from 'rowan-grid/files'
import type { Explorer } from '../controller/explorer.ts'
import { NameEditor } from './name-editor.tsx'

/** The explorer's own actions take the place of these. Without `edit`, typing finds a file and does not rename one. */
const COMMANDS = {
  cut: false,
  copy: false,
  paste: false,
  edit: false,
  clear: false,
  fillDown: false,
  insertRow: false,
  insertChild: false,
  duplicate: false,
  removeRows: false,
} as const

/** The model's messages are whole sentences. */
const loadFailed = (reason: string): string => reason

const TOUCH_ROW_HEIGHT = 36

export interface PaneProps {
  explorer: Explorer
  isNarrow: boolean
}

/** What the tree and the list have in common. */
export function paneProps(explorer: Explorer, isNarrow: boolean): GridViewProps<FileNode> {
  const { model, props, state } = explorer
  const { clipboard, drop } = state
  return {
    editable: model.writable,
    draggable: model.writable,
    rowHeight: isNarrow ? TOUCH_ROW_HEIGHT : undefined,
    dropMode: 'into',
    commands: COMMANDS,
    locale: props.locale,
    labels: { loadFailed, ...props.labels?.grid },
    rowClassName(node) {
      if (drop && explorer.tree.folderOf(node) === drop.folder) return 'rowan-explorer-target'
      return clipboard?.cut && clipboard.nodes.has(node) ? 'rowan-explorer-cut' : undefined
    },
  }
}

export function nameEditor(label: string): (cell: CellEditorProps<FileNode>) => ReactElement {
  return (cell) => <NameEditor {...cell} label={label} />
}
