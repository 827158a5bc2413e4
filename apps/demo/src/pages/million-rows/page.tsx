import { type ReactElement, useEffect, useRef, useState } from 'react'
import { type DataGridHandle, type GridColumn, type IdList, type SortKey, TreeGrid } from 'rowan-grid'
import { Segments } from '../../controls/segments.tsx'
import { startFeed } from './feed.ts'
import { type Entry, makeFiles } from './files.ts'
import './page.css'
import { afterPaint, Timings, useTimings } from './timings.tsx'

const COUNTS = [
  { value: 100_000, label: '100,000' },
  { value: 1_000_000, label: '1 million' },
  { value: 5_000_000, label: '5 million' },
]

const RATES = [100, 1000, 10_000]

const columns: GridColumn<Entry>[] = [
  { field: 'name', width: 210, flex: 1, roles: { icon: (entry) => entry.kind } },
  { field: 'size', header: 'Size (kB)', type: 'number', width: 150, aggregate: 'sum' },
  { field: 'kind', width: 110 },
  { field: 'modified', type: 'date', width: 130 },
  { field: 'id', header: 'Number', type: 'number', width: 110 },
]

export default function MillionRows(): ReactElement {
  const grid = useRef<DataGridHandle<Entry>>(null)
  const [count, setCount] = useState(1_000_000)
  const [files, setFiles] = useState<Entry[]>()
  const [sort, setSort] = useState<SortKey[]>([])
  const [search, setSearch] = useState('')
  const [selected, setSelected] = useState<IdList>([])
  const [isLive, setIsLive] = useState(false)
  const [rate, setRate] = useState(1000)
  const { times, time } = useTimings()

  useEffect(() => {
    let wanted = true
    async function show(): Promise<void> {
      let made: Entry[] = []
      await afterPaint()
      if (wanted)
        await time('Make the data', () => {
          made = makeFiles(count)
        })
      if (wanted) await time('First paint', () => setFiles(made))
    }
    show()
    return () => {
      wanted = false
    }
  }, [count, time])

  useEffect(() => {
    if (isLive && files && grid.current) return startFeed(grid.current.model, count, rate)
  }, [isLive, files, count, rate])

  function resize(next: number): void {
    setFiles(undefined)
    setCount(next)
  }

  async function findAnyRow(): Promise<void> {
    const id = 1 + Math.floor(Math.random() * count)
    if (search) await time('Filter', () => setSearch(''))
    await time('Find a row', () => {
      grid.current?.reveal(id)
      setSelected([id])
    })
  }

  return (
    <div className="demo-page">
      <div className="demo-toolbar">
        <Segments label="Rows" options={COUNTS} value={count} onChange={resize} />
        <input
          type="search"
          className="demo-input"
          aria-label="Filter"
          placeholder="Filter, such as “misty-fern”"
          value={search}
          onChange={({ target }) => time('Filter', () => setSearch(target.value))}
        />
        <span className="demo-group">
          <label className="demo-field">
            <input
              type="checkbox"
              role="switch"
              aria-checked={isLive}
              checked={isLive}
              onChange={({ target }) => setIsLive(target.checked)}
            />
            Live updates
          </label>
          <select
            className="demo-input"
            aria-label="Rate of updates"
            value={rate}
            onChange={({ target }) => setRate(Number(target.value))}
          >
            {RATES.map((each) => (
              <option key={each} value={each}>
                {each.toLocaleString()} a second
              </option>
            ))}
          </select>
        </span>
        <span className="demo-spacer" />
        <span className="demo-group">
          <button type="button" className="demo-button" onClick={findAnyRow}>
            Find a random row
          </button>
          <button
            type="button"
            className="demo-button"
            onClick={() => time('Expand or collapse', () => grid.current?.expandAll())}
          >
            Expand all
          </button>
          <button
            type="button"
            className="demo-button"
            onClick={() => time('Expand or collapse', () => grid.current?.collapseAll())}
          >
            Collapse all
          </button>
        </span>
      </div>
      <Timings times={times} />
      <div className="demo-fill">
        {files ? (
          <TreeGrid
            ref={grid}
            aria-label="Files"
            data={files}
            columns={columns}
            defaultExpanded="all"
            filter={search}
            sort={sort}
            onSortChange={(next) => time('Sort', () => setSort(next))}
            selectionMode="multiple"
            selected={selected}
            onSelectedChange={setSelected}
            stickyAncestors
            flashChanges
          />
        ) : (
          <p className="demo-empty">Making {count.toLocaleString()} rows…</p>
        )}
      </div>
      <div className="demo-status">
        <span>
          {isLive
            ? 'Files change size at random, some of them on screen. Sort by size to see them move.'
            : 'Click a header to sort, or press End for the last row.'}
        </span>
        {import.meta.env.DEV && <span>This is a development build: production is faster.</span>}
      </div>
    </div>
  )
}
