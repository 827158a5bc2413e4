import { type ReactElement, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { type GridHandle, TreeGrid, useGridCommands } from 'rowan-grid'
import { BookmarkModel, type BookmarkNode, type NewBookmark } from 'rowan-grid/xml'
import { CommandButton } from '../../controls/command-button.tsx'
import { DropPage, download, OpenButton } from '../../controls/files.tsx'
import { Description } from './description.tsx'
import { menuFor } from './menu.ts'
import { addBeside, NEW_BOOKMARK, NEW_FOLDER } from './new-entries.ts'
import sample from './sample.xbel?raw'
import './page.css'

interface Collection {
  name: string
  model: BookmarkModel
  /** Each file gets a grid of its own, since ids mean nothing from one file to the next. */
  key: number
}

let opened = 0

function collection(name: string, model: BookmarkModel): Collection {
  return { name, model, key: opened++ }
}

export default function Bookmarks(): ReactElement {
  const [shown, setShown] = useState(() => collection('sample.xbel', BookmarkModel.parse(sample)))
  const [previous, setPrevious] = useState<Collection>()
  const [error, setError] = useState('')
  const [search, setSearch] = useState('')
  const [current, setCurrent] = useState<BookmarkNode>()
  const grid = useRef<GridHandle<BookmarkNode>>(null)
  const commands = useGridCommands(grid)
  const { name, model, key } = shown

  function show(next: Collection): void {
    setPrevious(shown)
    setShown(next)
    setSearch('')
    setCurrent(undefined)
    setError(next.model.notes.map((note) => `${next.name}: ${note}`).join(' '))
  }

  function open(file: File): void {
    BookmarkModel.parseStream(file.stream()).then(
      (read) => show(collection(file.name, read)),
      (cause) => setError(`${file.name}, ${cause.message}`),
    )
  }

  function save(suffix: string, content: string, type: string): void {
    download(`${name.replace(/\.[^.]*$/, '')}.${suffix}`, content, type)
  }

  function add(entry: NewBookmark, beside = current): void {
    // A search would hide the new row.
    flushSync(() => setSearch(''))
    const id = model.id(addBeside(model, beside, entry))
    if (!grid.current?.edit(id)) grid.current?.reveal(id)
  }

  return (
    <DropPage onFile={open}>
      <div className="demo-toolbar">
        <input
          type="search"
          className="demo-input"
          aria-label="Search"
          placeholder="Search titles and locations"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <span className="demo-group">
          <button type="button" className="demo-button" onClick={() => add(NEW_BOOKMARK)}>
            New bookmark
          </button>
          <button type="button" className="demo-button" onClick={() => add(NEW_FOLDER)}>
            New folder
          </button>
          <CommandButton command={commands.undo} icon="undo" />
          <CommandButton command={commands.redo} icon="redo" />
        </span>
        <span className="demo-spacer" />
        <span className="demo-group">
          <OpenButton accept=".xbel,.xml,.html,.htm" onFile={open} />
          <button
            type="button"
            className="demo-button"
            onClick={() => save('xbel', model.toXbel(), 'application/x-xbel')}
          >
            Save XBEL
          </button>
          <button type="button" className="demo-button" onClick={() => save('html', model.toHtml(), 'text/html')}>
            Save HTML
          </button>
        </span>
      </div>
      {error && (
        <p className="demo-error" role="alert">
          {error}
        </p>
      )}
      <div className="demo-fill">
        <TreeGrid
          key={key}
          ref={grid}
          aria-label="Bookmarks"
          model={model}
          columns={[
            { id: 'title', width: 220, flex: 2 },
            { id: 'location', width: 130, flex: 3 },
          ]}
          filter={search}
          keepDescendants
          selectionMode="multiple"
          editable
          draggable
          commands={{ insertRow: () => add(NEW_BOOKMARK), insertChild: false, fillDown: false, clear: false }}
          labels={{ insertRow: 'New bookmark', removeRows: 'Delete' }}
          contextMenu={({ node }, defaults) => menuFor(model, node, defaults, { add, onError: setError })}
          onFocusChange={(cell) => setCurrent(cell?.node)}
        />
      </div>
      <div className="demo-status">
        <b>{name}</b>
        {previous && (
          <button type="button" className="demo-link" onClick={() => show(previous)}>
            Back to {previous.name}
          </button>
        )}
        {current ? <Description model={model} node={current} /> : <span className="demo-spacer" />}
        <span>Right-click or Shift+F10 for the menu</span>
      </div>
    </DropPage>
  )
}
