// AG Grid Enterprise without a key (evaluation mode), through its API. The amount has the number filter, which needs no
// list of values, and an edit adds up only its own column again.
import {
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  NumberFilterModule,
  PinnedRowModule,
  RowApiModule,
} from 'ag-grid-community'
import { ColumnMenuModule, RowGroupingModule, SetFilterModule } from 'ag-grid-enterprise'
import { AgGridReact } from 'ag-grid-react'
import { createRoot } from 'react-dom/client'
import { FIELDS, SUMMED } from '../grid-cases/orders.mjs'
import { ROW } from '../tree-cases/data.mjs'

const modules = [
  ClientSideRowModelModule,
  ClientSideRowModelApiModule,
  ColumnMenuModule,
  NumberFilterModule,
  PinnedRowModule,
  RowApiModule,
  RowGroupingModule,
  SetFilterModule,
]
const columnDefs = FIELDS.map((field) => ({
  field,
  width: 200,
  ...(SUMMED.includes(field) ? { aggFunc: 'sum', filter: 'agNumberColumnFilter' } : { filter: 'agSetColumnFilter' }),
}))

export const amountSelector = '.ag-cell[col-id=amount]'
export const valueSelector = '.ag-set-filter-item'

export function mount(host, rowData) {
  const ref = { current: null }
  const api = () => ref.current.api
  createRoot(host).render(
    <AgGridReact
      ref={ref}
      modules={modules}
      rowData={rowData}
      columnDefs={columnDefs}
      grandTotalRow="pinnedBottom"
      aggregateOnlyChangedColumns
      rowHeight={ROW}
      headerHeight={ROW}
      animateRows={false}
      suppressGroupRowsSticky
      getRowId={({ data }) => data.id}
    />,
  )
  return {
    filterFrom: (field, filter) =>
      api().setFilterModel({ [field]: { filterType: 'number', type: 'greaterThanOrEqual', filter } }),
    groupBy: (fields) => api().setRowGroupColumns(fields),
    openFirstGroup(keys) {
      const inner = api()
        .getDisplayedRowAtIndex(0)
        .childrenAfterGroup.find(({ key }) => key === keys[1])
      api().setRowNodeExpanded(inner, true, true, true)
    },
    openFilter: (field) => api().showColumnFilter(field),
    editor(id, field) {
      const node = api().getRowNode(id)
      return (value) => node.setDataValue(field, value)
    },
  }
}
