import { Fragment, type ReactElement, type ReactNode } from 'react'
import type { FileNode } from 'rowan-grid/files'
import { folderOf, joinPath } from '#files'
import { CellIcon } from '#react'
import type { Explorer } from '../controller/explorer.ts'
import type { PaneProps } from '../panes/pane-props.tsx'
import type { Folder } from '../state/state.ts'
import { Preview } from './preview.tsx'

/** The size of all these nodes, if each one's is known. */
export function totalSize(nodes: readonly FileNode[]): number | undefined {
  let total = 0
  for (const { size, kind } of nodes) {
    if (size === undefined && kind !== 'link') return undefined
    total += size ?? 0
  }
  return total
}

function sizeOf(explorer: Explorer, nodes: readonly Folder[]): ReactNode {
  const { formats, labels, operations, state } = explorer
  // The root has no row, and so no size of its own.
  const size = nodes[0] === null ? state.rootSize : totalSize(nodes as FileNode[])
  if (size !== undefined) return formats.size(size)
  if (nodes.every((node) => node && node.kind !== 'folder')) return undefined
  return (
    <button type="button" className="rowan-explorer-link" onClick={() => operations.measure(nodes)}>
      {labels.measure}
    </button>
  )
}

/** What is selected, or else the folder that is shown. */
export function Details({ explorer, isNarrow }: PaneProps): ReactElement {
  const { model, labels, formats, state } = explorer
  const selection = explorer.selection()
  const nodes = selection.length > 0 ? selection : [state.folder]
  const only = nodes.length === 1 ? (nodes[0] as Folder) : undefined
  const location = only && joinPath(explorer.nameOf(null), folderOf(only.path)).replace(/\/$/, '')
  const error = only && model.data(only, 0, 'error')
  const facts: [string, ReactNode][] = [
    [labels.kind, only && model.data(only, 2, 'display')],
    [labels.size, sizeOf(explorer, nodes)],
    [labels.modified, only?.modified !== undefined && formats.time(only.modified)],
    [labels.mimeType, only?.mimeType],
    [labels.location, location],
  ]

  return (
    <aside aria-label={labels.details} className="rowan-explorer-details" tabIndex={isNarrow ? 0 : undefined}>
      {only && only.kind !== 'folder' ? (
        <Preview
          key={[model.id(only), only.name, only.size, only.modified].join('/')}
          explorer={explorer}
          file={only}
        />
      ) : (
        <div className="rowan-explorer-preview">
          <CellIcon icon={only === undefined ? 'file' : 'folder'} />
        </div>
      )}
      <div>
        <p className="rowan-explorer-title">
          <bdi>{only === undefined ? labels.items(nodes.length) : explorer.nameOf(only)}</bdi>
        </p>
        {error && <p className="rowan-explorer-error">{error}</p>}
        <dl className="rowan-explorer-facts">
          {facts
            .filter(([, value]) => value)
            .map(([label, value]) => (
              <Fragment key={label}>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </Fragment>
            ))}
        </dl>
      </div>
    </aside>
  )
}
