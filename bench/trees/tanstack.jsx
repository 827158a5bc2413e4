// TanStack Table with TanStack Virtual, in bare markup. It has no edit API: a change is new `data`.
import {
  columnFilteringFeature,
  createExpandedRowModel,
  createFilteredRowModel,
  createSortedRowModel,
  filterFn_includesString,
  rowExpandingFeature,
  rowSelectionFeature,
  rowSortingFeature,
  sortFn_basic,
  tableFeatures,
  useTable,
} from '@tanstack/react-table'
import { useVirtualizer } from '@tanstack/react-virtual'
import { useRef, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { contentHeight, FIELDS, HEIGHT, ROW } from '../tree-cases/data.mjs'

const common = {
  columnFilteringFeature,
  rowSortingFeature,
  rowExpandingFeature,
  filteredRowModel: createFilteredRowModel(),
  sortedRowModel: createSortedRowModel(),
  expandedRowModel: createExpandedRowModel(),
}
const plain = tableFeatures(common)
const selectable = tableFeatures({ ...common, rowSelectionFeature })
const columns = FIELDS.map((accessorKey) => ({ accessorKey, sortFn: sortFn_basic, filterFn: filterFn_includesString }))
const getSubRows = (node) => node.children
const getRowId = (node) => node.id
const estimateSize = () => ROW

function Rows({ table, handle, measured }) {
  const ref = useRef(null)
  const { rows } = table.getRowModel()
  const virtual = useVirtualizer({ count: rows.length, getScrollElement: () => ref.current, estimateSize, overscan: 5 })
  handle.virtual = virtual
  return (
    <div ref={ref} className="scroller" style={{ height: HEIGHT, overflow: 'auto' }}>
      <div style={{ height: virtual.getTotalSize(), position: 'relative' }}>
        {virtual.getVirtualItems().map(({ index, start }) => (
          <div
            key={rows[index].id}
            ref={measured ? virtual.measureElement : undefined}
            data-index={index}
            className={rows[index].getIsSelected?.() ? 'selected' : undefined}
            style={{
              position: 'absolute',
              display: 'flex',
              height: measured ? contentHeight(rows[index].original) : ROW,
              transform: `translateY(${start}px)`,
            }}
          >
            {rows[index].getAllCells().map((cell, column) => (
              <div
                key={cell.id}
                className={cell.column.id}
                style={{ width: 200, paddingLeft: column ? 0 : rows[index].depth * 16 }}
              >
                <table.FlexRender cell={cell} />
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  )
}

function Grid({ roots, handle, options }) {
  const [data, setData] = useState(roots)
  const table = useTable({
    features: options.select ? selectable : plain,
    columns,
    data,
    getSubRows,
    getRowId,
    initialState: { expanded: true },
    autoResetExpanded: false,
    filterFromLeafRows: true,
  })
  Object.assign(handle, { table, setData })
  return <Rows table={table} handle={handle} measured={options.measured} />
}

export const features = ['select', 'measured']
export const nameSelector = '.name'
export const selectedSelector = '.selected'

export function mount(host, roots, options) {
  const handle = {}
  const replace = ({ data }) => handle.setData(data)
  const root = createRoot(host)
  root.render(<Grid roots={roots} handle={handle} options={options} />)
  return {
    unmount: () => root.unmount(),
    scroller: () => host.querySelector('.scroller'),
    setExpanded: (id, open) => handle.table.getRow(id).toggleExpanded(open),
    edit: replace,
    insert: replace,
    insertAt: replace,
    refetch: (data) => handle.setData(data),
    filter: (text) => handle.table.getColumn('name').setFilterValue(text),
    sort: (id) => handle.table.setSorting([{ id, desc: false }]),
    reveal: (id) => handle.virtual.scrollToIndex(handle.table.getRowModel().rows.findIndex((row) => row.id === id)),
    selectAll: () => handle.table.toggleAllRowsSelected(true),
  }
}
