import { type ReactElement, useState } from 'react'
import type { MenuItem } from 'rowan-grid'
import { Menu } from '#react'
import { ActionButton, IconButton } from '../actions/action-button.tsx'
import { menuItems, targetIn } from '../actions/actions.ts'
import type { Explorer } from '../controller/explorer.ts'
import { Breadcrumbs } from '../navigation/breadcrumbs.tsx'
import { SearchBox } from '../search/search-box.tsx'

interface ToolbarProps {
  explorer: Explorer
  showTree: boolean
  showDetails: boolean
}

function allItems(explorer: Explorer): MenuItem[] {
  const { model, labels } = explorer
  const target = targetIn(explorer, 'list')
  return [
    ...menuItems(['newFolder', 'newFile', 'addFiles', 'download', 'separator'], target),
    ...menuItems(['cut', 'copy', 'paste', 'rename', 'delete', 'separator', 'measure', 'refresh'], target),
    { label: labels.showHidden, checked: model.showHidden, run: () => void model.setShowHidden(!model.showHidden) },
  ]
}

export function Toolbar({ explorer, showTree, showDetails }: ToolbarProps): ReactElement {
  const { labels } = explorer
  const [anchor, setAnchor] = useState<HTMLElement>()
  return (
    <div className="rowan-explorer-toolbar">
      <div className="rowan-explorer-where">
        <IconButton
          icon="showFolders"
          label={labels.showFolders}
          aria-pressed={showTree}
          onClick={() => explorer.set({ showTree: !showTree })}
        />
        <ActionButton explorer={explorer} name="back" />
        <ActionButton explorer={explorer} name="forward" />
        <ActionButton explorer={explorer} name="up" />
        <Breadcrumbs explorer={explorer} />
      </div>
      <div className="rowan-explorer-tools">
        <SearchBox explorer={explorer} />
        <ActionButton explorer={explorer} name="newFolder" />
        <ActionButton explorer={explorer} name="addFiles" />
        <ActionButton explorer={explorer} name="download" />
        <ActionButton explorer={explorer} name="delete" />
        <IconButton
          icon="more"
          label={labels.more}
          aria-haspopup="menu"
          aria-expanded={anchor !== undefined}
          onClick={(event) => setAnchor(anchor ? undefined : event.currentTarget)}
        />
        <IconButton
          icon="details"
          label={labels.details}
          aria-pressed={showDetails}
          onClick={() => explorer.set({ showDetails: !showDetails })}
        />
      </div>
      {anchor && (
        <Menu anchor={anchor} label={labels.more} items={allItems(explorer)} onClose={() => setAnchor(undefined)} />
      )}
    </div>
  )
}
