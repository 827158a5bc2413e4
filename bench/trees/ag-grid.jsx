// AG Grid Enterprise without a key (evaluation mode), on nested rows. It takes no transactions in that form, so an
// insert is new rowData.
import {
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  RowApiModule,
  RowAutoHeightModule,
  RowSelectionModule,
  ScrollApiModule,
  TextFilterModule,
} from 'ag-grid-community'
import { TreeDataModule } from 'ag-grid-enterprise'
import { AgGridReact } from 'ag-grid-react'
import { createRoot } from 'react-dom/client'
import { contentHeight, extraColumns, FIELDS, ROW } from '../tree-cases/data.mjs'

const NAME = 'ag-Grid-AutoColumn'
const modules = [
  ClientSideRowModelModule,
  ClientSideRowModelApiModule,
  ColumnApiModule,
  RowApiModule,
  RowAutoHeightModule,
  RowSelectionModule,
  ScrollApiModule,
  TextFilterModule,
  TreeDataModule,
]
const columnOf = (field) => (field === 'name' ? NAME : field)
const Tall = ({ data }) => <div style={{ height: contentHeight(data) }}>{data.kind}</div>

export const features = ['aggregate', 'select', 'check', 'extraColumns', 'measured']
export const nameSelector = '.ag-group-value'
export const sizeSelector = '.ag-cell[col-id=size]'
export const selectedSelector = '.ag-row-selected'
export const checkedSelector = '.ag-row .ag-checked'

function columnDefs(options) {
  const special = {
    size: options.aggregate && { aggFunc: 'sum' },
    kind: options.measured && { autoHeight: true, cellRenderer: Tall },
  }
  return [
    ...FIELDS.slice(1).map((field) => ({ field, ...special[field] })),
    ...extraColumns(options.extraColumns).map(({ id, value }) => ({
      colId: id,
      valueGetter: ({ data }) => value(data),
    })),
  ]
}

function rowSelection({ select, check }) {
  if (check) return { mode: 'multiRow', groupSelects: 'descendants' }
  return select ? { mode: 'multiRow', checkboxes: false, headerCheckbox: false } : undefined
}

export function mountGrid(host, props, options) {
  const ref = { current: null }
  const api = () => ref.current.api
  const root = createRoot(host)
  root.render(
    <AgGridReact
      ref={ref}
      modules={modules}
      treeData
      groupDefaultExpanded={-1}
      excludeChildrenWhenTreeDataFiltering
      rowHeight={ROW}
      headerHeight={ROW}
      animateRows={false}
      suppressGroupRowsSticky
      getRowId={({ data }) => data.id}
      columnDefs={columnDefs(options)}
      rowSelection={rowSelection(options)}
      autoGroupColumnDef={{
        field: 'name',
        width: 380,
        filter: 'agTextColumnFilter',
        cellRendererParams: { suppressCount: true },
      }}
      {...props}
    />,
  )
  return {
    api,
    unmount: () => root.unmount(),
    scroller: () => host.querySelector('.ag-grid-viewport'),
    setExpanded: (id, open) => api().setRowNodeExpanded(api().getRowNode(id), open, false, true),
    edit({ nodes, field }) {
      for (const node of nodes) api().getRowNode(node.id).setDataValue(columnOf(field), node[field])
    },
    filter: (text) =>
      api().setFilterModel(text ? { [NAME]: { filterType: 'text', type: 'contains', filter: text } } : null),
    sort: (field) =>
      api().applyColumnState({ state: [{ colId: columnOf(field), sort: 'asc' }], defaultState: { sort: null } }),
    reveal: (id) => api().ensureNodeVisible(api().getRowNode(id)),
    selectAll: () => api().selectAll(),
    checkAll: () => api().selectAll(),
  }
}

export function mount(host, roots, options) {
  const grid = mountGrid(host, { rowData: roots, treeDataChildrenField: 'children' }, options)
  const refetch = (data) => grid.api().setGridOption('rowData', data)
  const replace = ({ data }) => refetch(data)
  // Setting a cell does not sort again, so a feed of sizes has to be new rowData.
  const stream = (update) => (update.field === 'size' ? replace(update) : grid.edit(update))
  return { ...grid, refetch, stream, insert: replace, insertAt: replace }
}
