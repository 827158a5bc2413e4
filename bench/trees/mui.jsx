// MUI X Data Grid Pro without a key (evaluation mode). It takes flat rows with paths. Sums need its Premium edition.
import { DataGridPro } from '@mui/x-data-grid-pro'
import { createRoot } from 'react-dom/client'
import { contentHeight, extraColumns, FIELDS, ROW } from '../tree-cases/data.mjs'

const sortComparator = (a, b) => (a < b ? -1 : a > b ? 1 : 0) // as the other peers compare; its default is slower
const groupingColDef = { hideDescendantCount: true, width: 380, valueGetter: (_, row) => row.name }
const withPath = ({ id, name, size, kind, modified }, above) => ({
  id,
  name,
  size,
  kind,
  modified,
  path: [...above, id],
})
const renderTall = ({ row }) => <div style={{ height: contentHeight(row) }}>{row.kind}</div>

function toRows(nodes, above = [], rows = []) {
  for (const node of nodes) {
    const row = withPath(node, above)
    rows.push(row)
    if (node.children) toRows(node.children, row.path, rows)
  }
  return rows
}

function columns(options) {
  const special = { kind: options.measured && { renderCell: renderTall } }
  return [
    ...FIELDS.map((field) => ({ field, width: 200, sortComparator, ...special[field] })),
    ...extraColumns(options.extraColumns).map(({ id, value }) => ({
      field: id,
      width: 200,
      valueGetter: (_, row) => value(row),
    })),
  ]
}

export const features = ['select', 'check', 'extraColumns', 'measured']
export const nameSelector = '.MuiDataGrid-treeDataGroupingCell > span'
export const selectedSelector = '.MuiDataGrid-row.Mui-selected'
export const checkedSelector = '.MuiDataGrid-row .Mui-checked'

export function mount(host, roots, options) {
  const apiRef = { current: null }
  const api = () => apiRef.current
  const selectAll = () => api().setRowSelectionModel({ type: 'exclude', ids: new Set() })
  const root = createRoot(host)
  root.render(
    <DataGridPro
      apiRef={apiRef}
      rows={toRows(roots)}
      columns={columns(options)}
      treeData
      getTreeDataPath={(row) => row.path}
      defaultGroupingExpansionDepth={-1}
      groupingColDef={groupingColDef}
      columnVisibilityModel={{ name: false }}
      rowHeight={ROW}
      columnHeaderHeight={ROW}
      hideFooter
      checkboxSelection={Boolean(options.check)}
      getRowHeight={options.measured ? () => 'auto' : undefined}
    />,
  )
  return {
    unmount: () => root.unmount(),
    scroller: () => host.querySelector('.MuiDataGrid-virtualScroller'),
    setExpanded: (id, open) => api().setRowChildrenExpansion(id, open),
    edit: ({ nodes, field }) => api().updateRows(nodes.map((node) => ({ id: node.id, [field]: node[field] }))),
    insert: ({ node, parent }) => api().updateRows([withPath(node, api().getRow(parent.id).path)]),
    refetch: (data) => api().setRows(toRows(data)),
    filter: (value) => api().setFilterModel({ items: value ? [{ field: 'name', operator: 'contains', value }] : [] }),
    sort: (field) => api().setSortModel([{ field, sort: 'asc' }]),
    reveal: (id) => api().scrollToIndexes({ rowIndex: api().getRowIndexRelativeToVisibleRows(id) }),
    selectAll,
    checkAll: selectAll,
  }
}
