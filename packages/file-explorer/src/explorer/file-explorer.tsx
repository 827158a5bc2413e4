import { type CSSProperties, type KeyboardEvent, type ReactElement, useRef, useState } from 'react'
import { keyName } from '#react'
import { actionForKey, isOffered, runAction, targetIn } from '../actions/actions.ts'
import { ClashDialog } from '../actions/clash-dialog.tsx'
import { DeleteDialog } from '../actions/delete-dialog.tsx'
import { desktopDrop } from '../actions/desktop-drop.ts'
import type { Explorer } from '../controller/explorer.ts'
import { Divider } from '../panes/divider.tsx'
import { FileList } from '../panes/file-list.tsx'
import { FolderTree } from '../panes/folder-tree.tsx'
import { useWidth } from '../panes/use-width.ts'
import { Details } from '../preview/details.tsx'
import type { FileExplorerProps } from '../state/props.ts'
import { Notice, StatusLine } from '../status/status-line.tsx'
import { Toolbar } from './toolbar.tsx'
import { useExplorer } from './use-explorer.ts'

/** Below this width the details go below the list, and only the list shows at first. */
const NARROW = 640
/** From this width on, the details show at first. */
const WIDE = 960

/** Shortcuts work wherever the focus is in the explorer, except in text and in popups. */
function onKeyDown(explorer: Explorer, event: KeyboardEvent<HTMLElement>): void {
  const from = event.target as Element
  if (from.closest('input, .rowan-popup, .rowan-explorer-details, [data-dragging]')) return
  const key = keyName(event, getComputedStyle(event.currentTarget).direction === 'rtl')
  const name = actionForKey(key)
  const target = targetIn(explorer, from.closest('[data-pane=tree]') ? 'tree' : 'list')
  const focused = explorer.model.find(from.closest<HTMLElement>('[data-id]')?.dataset.id ?? '')
  if (focused && (target.pane === 'tree' || target.nodes.length === 0)) target.nodes = [focused]
  // Column headers have their own use for Alt and the arrows.
  const isHeaderKey = key.includes('Arrow') && explorer.rows().length > 0 && from.closest('[role=columnheader]')
  if (key === 'Mod+F') event.currentTarget.querySelector<HTMLElement>('input[type=search]')?.focus()
  else if (name && isOffered(name, target) && !isHeaderKey) runAction(name, target)
  else return
  event.preventDefault()
  event.stopPropagation()
}

function Frame(props: FileExplorerProps): ReactElement {
  const ref = useRef<HTMLElement>(null)
  const explorer = useExplorer(props, ref)
  const width = useWidth(ref)
  const [wantedTreeWidth, setTreeWidth] = useState(210)
  const isNarrow = width < NARROW
  const { question, showTree = !isNarrow, showDetails = width >= WIDE } = explorer.state
  const mostTreeWidth = Math.round(width / 2)
  const treeWidth = Math.min(wantedTreeWidth, mostTreeWidth)

  return (
    <section
      ref={ref}
      aria-label={props['aria-label'] ?? explorer.labels.explorer}
      className={`rowan rowan-explorer ${props.className ?? ''}`.trim()}
      style={{ '--_tree-width': `${treeWidth}px`, ...props.style } as CSSProperties}
      data-narrow={isNarrow || undefined}
      onKeyDownCapture={(event) => onKeyDown(explorer, event)}
      {...desktopDrop(explorer)}
    >
      <Toolbar explorer={explorer} showTree={showTree} showDetails={showDetails} />
      <div className="rowan-explorer-panes">
        {showTree && <FolderTree explorer={explorer} isNarrow={isNarrow} />}
        {showTree && !isNarrow && (
          <Divider
            label={explorer.labels.resizeFolders}
            value={treeWidth}
            max={mostTreeWidth}
            onChange={setTreeWidth}
          />
        )}
        <FileList explorer={explorer} isNarrow={isNarrow} />
        {showDetails && <Details explorer={explorer} isNarrow={isNarrow} />}
      </div>
      <Notice explorer={explorer} />
      <StatusLine explorer={explorer} />
      <input
        ref={explorer.filePicker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          void explorer.operations.add([...(target.files ?? [])], explorer.state.folder)
          target.value = ''
        }}
      />
      {question?.type === 'delete' && <DeleteDialog explorer={explorer} {...question} />}
      {question?.type === 'clash' && <ClashDialog key={question.clash.path} explorer={explorer} {...question} />}
    </section>
  )
}

/** A file manager: a folder tree, a list with details, search and a preview. It fills a parent that has a height. */
export function FileExplorer(props: FileExplorerProps): ReactElement {
  const [mounted, setMounted] = useState({ model: props.model, key: 0 })
  const key = mounted.model === props.model ? mounted.key : mounted.key + 1
  if (key !== mounted.key) setMounted({ model: props.model, key })
  return <Frame key={key} {...props} />
}
