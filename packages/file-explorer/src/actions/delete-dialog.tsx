import { type ReactElement, useEffect, useState } from 'react'
import type { FileNode, FileTotals } from 'rowan-grid/files'
import { CellIcon, Dialog } from '#react'
import type { Explorer } from '../controller/explorer.ts'

const MOST_NAMED = 5

interface DeleteDialogProps {
  explorer: Explorer
  nodes: FileNode[]
  answer(confirmed: boolean): void
}

/** Counts what is really there, hidden files and unopened folders too, before it lets anything be deleted. */
export function DeleteDialog({ explorer, nodes, answer }: DeleteDialogProps): ReactElement {
  const { model, labels, formats } = explorer
  const [totals, setTotals] = useState<FileTotals>()
  useEffect(() => {
    const controller = new AbortController()
    // It rejects only when it is cancelled.
    model.measure(nodes, { signal: controller.signal }).then(setTotals, () => {})
    return () => controller.abort()
  }, [model, nodes])

  const title = labels.deleteTitle(nodes.length, nodes.length === 1 ? nodes[0]?.name : undefined)
  return (
    <Dialog title={title} className="rowan-explorer-dialog" onClose={() => answer(false)}>
      {nodes.length > 1 && (
        <ul>
          {nodes.slice(0, MOST_NAMED).map((node) => (
            <li key={model.id(node)}>
              <CellIcon icon={model.data(node, 0, 'icon') ?? 'file'} />
              <bdi>{explorer.state.search ? node.path : node.name}</bdi>
            </li>
          ))}
          {nodes.length > MOST_NAMED && <li>{labels.andMore(nodes.length - MOST_NAMED)}</li>}
        </ul>
      )}
      <p role="status">{totals ? labels.deleteSummary(totals, formats.size(totals.bytes)) : labels.counting}</p>
      <div className="rowan-actions">
        <button type="button" className="rowan-button" data-autofocus onClick={() => answer(false)}>
          {labels.cancel}
        </button>
        <button type="button" className="rowan-button" data-danger disabled={!totals} onClick={() => answer(true)}>
          {labels.delete}
        </button>
      </div>
    </Dialog>
  )
}
