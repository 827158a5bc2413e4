import { type ReactElement, useRef } from 'react'
import {
  type Cell,
  formatOutline,
  type GridHandle,
  type SortKey,
  TreeGrid,
  type TreeItem,
  useGridCommands,
} from 'rowan-grid'
import { CommandButton } from '../../controls/command-button.tsx'
import { ErrorLine } from '../../controls/error-line.tsx'
import { DropPage, download, OpenButton } from '../../controls/files.tsx'
import { confirmUnsortedSave, SortedNotice } from '../../controls/sorted-notice.tsx'
import { RecentWork, useKept, useStateFor } from '../../shell/keep/index.ts'
import { readOutline, toJson } from './outline.ts'
import { outlines } from './outlines.ts'
import { Position } from './position.tsx'
import { textLosses } from './text-losses.ts'

export default function EditableTree(): ReactElement {
  const { name, value, turn, entry, problem } = useKept(outlines)
  const { outline, view } = value
  const [error, setError] = useStateFor<string | undefined>(turn, undefined)
  const [sort, setSort] = useStateFor<SortKey[]>(turn, [])
  const [cell, setCell] = useStateFor<Cell<TreeItem<object>> | undefined>(turn, undefined)
  const grid = useRef<GridHandle<TreeItem<object>>>(null)
  const commands = useGridCommands(grid)

  function open(file: File): void {
    readOutline(file).then(
      (read) => outlines.open(file.name, read),
      (cause) => setError(`${file.name}: ${cause.message}`),
    )
  }

  function saveText(): void {
    const losses = new Intl.ListFormat('en-GB').format(textLosses(value))
    if (losses && !confirm(`A text file does not keep ${losses}. JSON does.\n\nSave as text anyway?`)) return
    if (confirmUnsortedSave(sort)) download('outline.txt', formatOutline(outline), 'text/plain')
  }

  function saveJson(): void {
    if (confirmUnsortedSave(sort)) download('outline.json', toJson(value, 2), 'application/json')
  }

  return (
    <DropPage onFile={open}>
      <div className="demo-toolbar">
        <CommandButton command={commands.insertRow} />
        <CommandButton command={commands.insertChild} />
        <CommandButton command={commands.removeRows} />
        <CommandButton command={commands.insertColumn} />
        <CommandButton command={commands.removeColumn} />
        <span className="demo-group">
          <CommandButton command={commands.undo} icon="undo" />
          <CommandButton command={commands.redo} icon="redo" />
        </span>
        <span className="demo-spacer" />
        <span className="demo-group">
          <RecentWork work={outlines} />
          <OpenButton onFile={open} />
          <button type="button" className="demo-button" onClick={saveText}>
            Save text
          </button>
          <button type="button" className="demo-button" onClick={saveJson}>
            Save JSON
          </button>
        </span>
      </div>
      <ErrorLine error={problem} />
      <ErrorLine error={error} />
      <div className="demo-fill">
        <TreeGrid
          key={turn}
          ref={grid}
          aria-label="Outline"
          model={outline}
          defaultView={view}
          onViewChange={(next) => outlines.update({ outline, view: next })}
          sort={sort}
          onSortChange={setSort}
          defaultColumn={{ flex: 1, width: 180 }}
          defaultExpanded="all"
          selectionMode="multiple"
          editable
          draggable
          onFocusChange={setCell}
        />
      </div>
      <div className="demo-status">
        <b>{name}</b>
        <Position outline={outline} cell={cell} />
        <SortedNotice model={outline} sort={sort} onKept={() => setSort([])} />
        <span className="demo-spacer" />
        <span>Right-click or Shift+F10 for the menu</span>
        {entry && (
          <button type="button" className="demo-link" onClick={() => outlines.showSample()}>
            Show the sample
          </button>
        )}
      </div>
    </DropPage>
  )
}
