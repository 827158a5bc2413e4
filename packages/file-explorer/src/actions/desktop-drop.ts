import type { DOMAttributes, DragEvent } from 'react'
import type { Explorer } from '../controller/explorer.ts'
import { ROOT_ID } from '../models/folder-tree-model.ts'
import type { Folder } from '../state/state.ts'

/** Takes files from the desktop: into the folder row under the pointer, or else the folder that is shown. */
export function desktopDrop(explorer: Explorer): DOMAttributes<HTMLElement> {
  const { model } = explorer
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer.types.includes('Files')

  function folderAt({ target }: DragEvent): Folder {
    const id = (target as Element).closest<HTMLElement>('.rowan-explorer-pane [data-id]')?.dataset.id
    if (id === ROOT_ID) return null
    const node = id === undefined ? undefined : model.find(id)
    return node?.kind === 'folder' ? node : explorer.state.folder
  }

  return {
    onDragOver(event) {
      if (!hasFiles(event)) return
      // Also when read-only: left to itself, the browser would replace the page with the file.
      event.preventDefault()
      event.dataTransfer.dropEffect = model.writable ? 'copy' : 'none'
      const folder = folderAt(event)
      if (model.writable && folder !== explorer.state.drop?.folder) explorer.set({ drop: { folder } })
    },
    onDragLeave({ currentTarget, relatedTarget }) {
      if (!currentTarget.contains(relatedTarget as Node | null)) explorer.set({ drop: undefined })
    },
    onDrop(event) {
      if (!hasFiles(event)) return
      event.preventDefault()
      explorer.set({ drop: undefined })
      if (model.writable) void explorer.operations.add(event.dataTransfer, folderAt(event))
    },
  }
}
