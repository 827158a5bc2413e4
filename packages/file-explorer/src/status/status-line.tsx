import type { ReactElement } from 'react'
import { Glyph } from '#react'
import { IconButton } from '../actions/action-button.tsx'
import type { Explorer } from '../controller/explorer.ts'
import { totalSize } from '../preview/details.tsx'

function summary(explorer: Explorer): string {
  const { model, labels, formats, state } = explorer
  const { search, drop } = state
  if (drop) return labels.dropHint(explorer.nameOf(drop.folder))
  const parts: string[] = []
  if (!search) parts.push(labels.items(model.rowCount(state.folder)))
  else if (search.phase !== 'running') {
    parts.push(labels.searched(search.results.nodes.length, search.phase === 'stopped', search.unreadable))
  }
  const selection = explorer.selection()
  const size = totalSize(selection)
  if (selection.length > 0) parts.push(labels.selected(selection.length))
  if (selection.length > 0 && size !== undefined) parts.push(formats.size(size))
  if (!model.writable) parts.push(labels.readOnly)
  return parts.join(' · ')
}

interface ProgressProps {
  explorer: Explorer
  label: string
  detail?: string
  fraction?: number
  cancel(): void
}

function Progress({ explorer, label, detail, fraction, cancel }: ProgressProps): ReactElement {
  return (
    <div className="rowan-explorer-job">
      <span>
        <span>{label}</span> <bdi>{detail}</bdi>
      </span>
      <progress aria-label={label} value={fraction} />
      <button
        type="button"
        className="rowan-explorer-link"
        onClick={() => {
          cancel()
          explorer.grids.list.current?.focus()
        }}
      >
        {explorer.labels.cancel}
      </button>
    </div>
  )
}

export function StatusLine({ explorer }: { explorer: Explorer }): ReactElement {
  const { search, jobs } = explorer.state
  return (
    <div className="rowan-explorer-status">
      <span role="status">{summary(explorer)}</span>
      {search?.phase === 'running' && (
        <Progress
          explorer={explorer}
          label={explorer.labels.searching(search.results.nodes.length, search.seen)}
          cancel={() => explorer.search.stop()}
        />
      )}
      {jobs.map(({ id, label, progress, cancel }) => (
        <Progress
          key={id}
          explorer={explorer}
          label={label}
          detail={progress?.path}
          fraction={progress?.fraction}
          cancel={cancel}
        />
      ))}
    </div>
  )
}

/** What went wrong last, until it is dismissed or something else is done. */
export function Notice({ explorer }: { explorer: Explorer }): ReactElement | null {
  const { notice } = explorer.state
  if (!notice) return null
  const dismiss = (): void => {
    explorer.set({ notice: undefined })
    explorer.grids.list.current?.focus()
  }
  return (
    <div className="rowan-explorer-notice" data-tone={notice.tone}>
      {notice.tone === 'error' && <Glyph name="warning" />}
      <span role="alert">{notice.text}</span>
      <IconButton icon="dismiss" label={explorer.labels.dismiss} onClick={dismiss} />
    </div>
  )
}
