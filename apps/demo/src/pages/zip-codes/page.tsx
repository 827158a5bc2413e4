import { type ReactElement, use, useRef, useState } from 'react'
import { type GridHandle, TreeGrid, type TreeItem } from 'rowan-grid'
import { readQuery, writeQuery } from '../../shell/route.ts'
import { columns } from './columns.ts'
import { loadPlaces, type Place } from './places.ts'

const loading = loadPlaces()

export default function ZipCodes(): ReactElement {
  const places = use(loading)
  const grid = useRef<GridHandle<TreeItem<Place>>>(null)
  const [search, setSearch] = useState(() => readQuery().get('search') ?? '')
  const [path, setPath] = useState<string>()

  return (
    <div className="demo-page">
      <div className="demo-toolbar">
        <input
          type="search"
          className="demo-input"
          aria-label="Search"
          placeholder="Search for a place or a zip code"
          value={search}
          onChange={({ target }) => {
            setSearch(target.value)
            writeQuery({ search: target.value })
          }}
        />
        <span className="demo-spacer" />
        <span className="demo-group">
          <button type="button" className="demo-button" onClick={() => grid.current?.expandAll()}>
            Expand all
          </button>
          <button type="button" className="demo-button" onClick={() => grid.current?.collapseAll()}>
            Collapse all
          </button>
        </span>
      </div>
      <div className="demo-fill">
        <TreeGrid
          ref={grid}
          aria-label="Zip codes"
          data={places}
          columns={columns}
          filter={search.trim()}
          keepDescendants
          defaultSort={[{ column: 'name' }]}
          defaultExpanded={['Arizona', 'Arizona/Coconino', 'Arizona/Coconino/Flagstaff']}
          selectionMode="multiple"
          stickyAncestors
          onFocusChange={(cell) => setPath(cell?.item.id.replaceAll('/', ' › '))}
        />
      </div>
      <div className="demo-status">
        <span>{path ?? 'A branch shows the mean position of its zip codes.'}</span>
        <span className="demo-spacer" />
        <span>
          Data: <a href="https://www.geonames.org/">GeoNames</a> (
          <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>), from vega-datasets
        </span>
      </div>
    </div>
  )
}
