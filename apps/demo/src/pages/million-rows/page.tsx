import { type ReactElement, useEffect, useRef, useState } from 'react'
import { type GridColumn, type GridHandle, type IdList, type SortKey, TreeGrid, type TreeItem } from 'rowan-grid'
import { Segments } from '../../controls/segments.tsx'
import { type Entry, makeFiles } from './files.ts'
import './page.css'
import { afterPaint, Timings, useTimings } from './timings.tsx'

const COUNTS = [
  { value: 100_000, label: '100,000' },
  { value: 1_000_000, label: '1 million' },
  { value: 5_000_000, label: '5 million' },
]

const columns: GridColumn<Entry>[] = [
  { field: 'name', width: 260, flex: 1, roles: { icon: (entry) => entry.kind } },
  { field: 'kind', width: 110 },
  { field: 'size', header: 'Size (kB)', type: 'number', width: 150, aggregate: 'sum' },
  { field: 'modified', type: 'date', width: 130 },
  { field: 'id', header: 'Number', type: 'number', width: 110 },
]

export default function MillionRows(): ReactElement {
  const grid = useRef<GridHandle<TreeItem<Entry>>>(null)
  const [count, setCount] = useState(1_000_000)
  const [files, setFiles] = useState<Entry[]>()
  const [sort, setSort] = useState<SortKey[]>([])
  const [search, setSearch] = useState('')
  const [selected, setSelected] = useState<IdList>([])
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
          />
        ) : (
          <p className="demo-empty">Making {count.toLocaleString()} rows…</p>
        )}
      </div>
      <div className="demo-status">
        Click a header to sort, or press End for the last row.
        {import.meta.env.DEV && ' This is a development build: production is faster.'}
      </div>
    </div>
  )
}
