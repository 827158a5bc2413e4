import { type ReactElement, useRef, useState } from 'react'
import {
  type ModelColumn,
  type RemoteModelOptions,
  TreeGrid,
  type TreeGridHandle,
  type TreeItem,
  useGridCommands,
  useRemoteModel,
} from 'rowan-grid'
import { CommandButton } from '../../controls/command-button.tsx'
import { ErrorLine } from '../../controls/error-line.tsx'
import { ExportButton } from './export-button.tsx'

interface ServerGridProps<T> extends Pick<RemoteModelOptions<T>, 'source' | 'columns' | 'hasChildren'> {
  title: string
  looks: ModelColumn<TreeItem<T>>[]
}

export function ServerGrid<T extends object>({ title, looks, ...options }: ServerGridProps<T>): ReactElement {
  const model = useRemoteModel(options)
  const grid = useRef<TreeGridHandle<TreeItem<T>>>(null)
  const commands = useGridCommands(grid)
  const [search, setSearch] = useState('')
  const [error, setError] = useState<string>()

  return (
    <>
      <div className="demo-toolbar">
        <input
          type="search"
          className="demo-input"
          aria-label="Search"
          placeholder={`Search ${title.toLowerCase()}`}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <input
          className="demo-input"
          style={{ width: 130 }}
          aria-label="Go to number"
          placeholder="Go to number ↵"
          inputMode="numeric"
          onKeyDown={({ key, currentTarget }) => {
            const digits = currentTarget.value.replace(/[\s,]/g, '')
            if (key === 'Enter' && digits) grid.current?.reveal(/^\d+$/.test(digits) ? Number(digits) : digits)
          }}
        />
        <span className="demo-group">
          <CommandButton command={commands.undo} icon="undo" />
          <CommandButton command={commands.redo} icon="redo" />
        </span>
        <span className="demo-spacer" />
        <button type="button" className="demo-button" onClick={() => model.reload(null)}>
          Refresh
        </button>
        <ExportButton name={`${title.toLowerCase()}.csv`} shown={() => grid.current?.shown()} onError={setError} />
      </div>
      <ErrorLine error={error} />
      <div className="demo-fill">
        <TreeGrid
          ref={grid}
          aria-label={title}
          model={model}
          columns={looks}
          filter={search}
          aggregateOver="shown"
          selectionMode="multiple"
          selectionCheckboxes
          editable
          draggable
          filterable
          groupable
          footer
          statusBar
          stickyAncestors
        />
      </div>
    </>
  )
}
