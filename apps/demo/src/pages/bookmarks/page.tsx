import { type ReactElement, useRef } from 'react'
import { flushSync } from 'react-dom'
import { type GridHandle, type SortKey, TreeGrid, useGridCommands } from 'rowan-grid'
import { BookmarkModel, type BookmarkNode, type NewBookmark } from 'rowan-grid/xml'
import { CommandButton } from '../../controls/command-button.tsx'
import { ErrorLine } from '../../controls/error-line.tsx'
import { DropPage, download, OpenButton } from '../../controls/files.tsx'
import { confirmUnsortedSave, SortedNotice } from '../../controls/sorted-notice.tsx'
import { RecentWork, useKept, useStateFor } from '../../shell/keep/index.ts'
import { collections } from './collections.ts'
import { Description } from './description.tsx'
import { menuFor } from './menu.ts'
import { addBeside, NEW_BOOKMARK, NEW_FOLDER } from './new-entries.ts'
import './page.css'

export default function Bookmarks(): ReactElement {
  const { name, value: model, turn, entry, problem } = useKept(collections)
  const [error, setError] = useStateFor(turn, model.notes.map((note) => `${name}: ${note}`).join(' '))
  const [search, setSearch] = useStateFor(turn, '')
  const [sort, setSort] = useStateFor<SortKey[]>(turn, [])
  const [current, setCurrent] = useStateFor<BookmarkNode | undefined>(turn, undefined)
  const grid = useRef<GridHandle<BookmarkNode>>(null)
  const commands = useGridCommands(grid)

  function open(file: File): void {
    BookmarkModel.parseStream(file.stream()).then(
      (read) => collections.open(file.name, read),
      (cause) => setError(`${file.name}, ${cause.message}`),
    )
  }

  function save(suffix: string, content: string, type: string): void {
    if (confirmUnsortedSave(sort)) download(`${name.replace(/\.[^.]*$/, '')}.${suffix}`, content, type)
  }

  function add(added: NewBookmark, beside = current): void {
    // A search would hide the new row.
    flushSync(() => setSearch(''))
    const id = model.id(addBeside(model, beside, added))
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
          <RecentWork work={collections} />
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
      <ErrorLine error={problem} />
      <ErrorLine error={error} />
      <div className="demo-fill">
        <TreeGrid
          key={turn}
          ref={grid}
          aria-label="Bookmarks"
          model={model}
          columns={[
            { id: 'title', width: 220, flex: 2 },
            { id: 'location', width: 130, flex: 3 },
          ]}
          filter={search}
          sort={sort}
          onSortChange={setSort}
          // Which folders are open is part of the file, but no step for undo.
          onExpandedChange={() =>
            queueMicrotask(() => collections.getState().value === model && collections.update(model))
          }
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
        {entry && (
          <button type="button" className="demo-link" onClick={() => collections.showSample()}>
            Show the sample
          </button>
        )}
        <SortedNotice model={model} sort={sort} onKept={() => setSort([])} />
        {current ? <Description model={model} node={current} /> : <span className="demo-spacer" />}
        <span>Right-click or Shift+F10 for the menu</span>
      </div>
    </DropPage>
  )
}
