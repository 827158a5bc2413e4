import { type PointerEvent, type ReactElement, useEffect, useMemo, useRef } from 'react'
import { type IdList, TreeView } from 'rowan-grid'
import { contextItems } from '../actions/actions.ts'
import { ROOT_ID } from '../models/folder-tree-model.ts'
import { nameEditor, type PaneProps, paneProps } from './pane-props.tsx'

const OPEN_AT_FIRST = [ROOT_ID]

export function FolderTree({ explorer, isNarrow }: PaneProps): ReactElement {
  const { tree, model, labels, state } = explorer
  const id = tree.id(state.folder ?? tree.root)
  const columns = useMemo(() => [{ id: 'name', editor: nameEditor(labels.name) }], [labels.name])
  useEffect(() => void explorer.grids.tree.current?.reveal(id), [explorer, id])

  // A drag selects its row while the pointer is down, and must leave the list where it is. A click comes later.
  const isPressed = useRef(false)
  function onPointerDown({ button, currentTarget }: PointerEvent): void {
    isPressed.current = button === 0
    const release = (): void => {
      isPressed.current = false
    }
    for (const type of ['pointerup', 'pointercancel']) {
      currentTarget.ownerDocument.addEventListener(type, release, { capture: true, once: true })
    }
  }

  function onSelectedChange(ids: IdList): void {
    const node = Array.isArray(ids) && ids.length > 0 ? tree.find(ids[0]) : undefined
    if (node && !isPressed.current) explorer.navigation.go(tree.folderOf(node))
  }

  return (
    <div className="rowan-explorer-pane" data-pane="tree" onPointerDownCapture={onPointerDown}>
      <TreeView
        {...paneProps(explorer, isNarrow)}
        ref={explorer.grids.tree}
        aria-label={labels.folders}
        model={tree}
        columns={columns}
        selectionMode="single"
        defaultExpanded={OPEN_AT_FIRST}
        selected={[id]}
        onSelectedChange={onSelectedChange}
        canDrop={({ nodes, parent }) =>
          parent !== null && nodes.some((node) => model.parent(node) !== tree.folderOf(parent))
        }
        contextMenu={({ node }) => contextItems({ explorer, pane: 'tree', nodes: node === tree.root ? [] : [node] })}
      />
    </div>
  )
}
