// AG Grid on flat rows with parent ids, the form in which it takes transactions.
import { flatRow, flatRows } from '../tree-cases/data.mjs'
import { mountGrid, features as nestedFeatures } from './ag-grid.jsx'

export { checkedSelector, nameSelector, selectedSelector, sizeSelector } from './ag-grid.jsx'

export const features = [...nestedFeatures, 'flat']

export function mount(host, data, options) {
  const rowData = options.flat ? data : flatRows(data)
  const grid = mountGrid(host, { rowData, treeDataParentIdField: 'parentId', deltaSort: true }, options)
  return {
    ...grid,
    stream({ nodes, field }) {
      const update = nodes.map((node) => ({ ...grid.api().getRowNode(node.id).data, [field]: node[field] }))
      grid.api().applyTransactionAsync({ update })
    },
    insert: ({ node, parent }) => grid.api().applyTransaction({ add: [flatRow(node, parent)] }),
    refetch: (roots) => grid.api().setGridOption('rowData', flatRows(roots)),
  }
}
