import { type ReactElement, useEffect, useRef, useState } from 'react'
import { type Cell, formatOutline, type GridHandle, TreeGrid, type TreeItem, useGridCommands } from 'rowan-grid'
import { CommandButton } from '../../controls/command-button.tsx'
import { ErrorLine } from '../../controls/error-line.tsx'
import { DropPage, download, OpenButton } from '../../controls/files.tsx'
import { type Outline, readOutline, restore, sampleOutline, store, toJson } from './outline.ts'
import { Position } from './position.tsx'

export default function EditableTree(): ReactElement {
  const [restored] = useState(restore)
  const [outline, setOutline] = useState(restored.outline)
  const [replaced, setReplaced] = useState<Outline>()
  const [error, setError] = useState(restored.error)
  const [cell, setCell] = useState<Cell<TreeItem<object>>>()
  const grid = useRef<GridHandle<TreeItem<object>>>(null)
  const commands = useGridCommands(grid)

  useEffect(() => outline.history.subscribe(() => setError(store(outline))), [outline])

  function show(next: Outline): void {
    setReplaced(next === replaced ? undefined : outline)
    setOutline(next)
    setError(store(next))
  }

  function open(file: File): void {
    readOutline(file).then(show, (cause) => setError(`${file.name}: ${cause.message}`))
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
          <OpenButton onFile={open} />
          <button
            type="button"
            className="demo-button"
            onClick={() => download('outline.txt', formatOutline(outline), 'text/plain')}
          >
            Save text
          </button>
          <button
            type="button"
            className="demo-button"
            onClick={() => download('outline.json', toJson(outline, 2), 'application/json')}
          >
            Save JSON
          </button>
        </span>
      </div>
      <ErrorLine error={error} />
      <div className="demo-fill">
        <TreeGrid
          ref={grid}
          aria-label="Outline"
          model={outline}
          defaultColumn={{ flex: 1, width: 180 }}
          defaultExpanded="all"
          selectionMode="multiple"
          editable
          draggable
          onFocusChange={setCell}
        />
      </div>
      <div className="demo-status">
        <Position outline={outline} cell={cell} />
        <span className="demo-spacer" />
        <span>Right-click or Shift+F10 for the menu</span>
        {replaced && (
          <button type="button" className="demo-link" onClick={() => show(replaced)}>
            Back to the previous outline
          </button>
        )}
        <button type="button" className="demo-link" onClick={() => show(sampleOutline())}>
          Show the sample
        </button>
      </div>
    </DropPage>
  )
}
