import { createRoot } from 'react-dom/client'
import { TreeGrid, TreeSelect, TreeView } from 'rowan-grid'
import { createTreeGrid } from 'rowan-grid/core'
import 'rowan-grid/styles.css'
import { PlainTree } from './plain-tree.jsx'

const data = [
  {
    id: 'fruit',
    name: 'Fruit',
    stock: 30,
    code: 'F0',
    children: [
      { id: 'pear', name: 'Pear', stock: 20, code: 'F1' },
      { id: 'apple', name: 'Apple', stock: 10, code: 'F2' },
    ],
  },
  { id: 'bread', name: 'Bread', stock: 5, code: 'B0' },
  { id: 'milk', name: 'Milk', stock: 7, code: 'M0' },
]
const columns = [
  { field: 'name', header: 'Name' },
  {
    field: 'stock',
    header: 'Stock',
    type: 'number',
    validate: (n) => (n < 0 ? 'Stock cannot be negative' : undefined),
  },
  { field: 'code', header: 'Code', editable: false },
]
const many = Array.from({ length: 500 }, (_, id) => ({ id, name: `Item ${id}` }))
const food = { 'aria-label': 'Food', data }
const BareGrid = createTreeGrid()
const widgets = {
  tree: <TreeView {...food} field="name" />,
  long: <TreeGrid aria-label="Items" data={many} columns={columns.slice(0, 1)} style={{ height: 200 }} />,
  grid: <TreeGrid {...food} columns={columns} filterable />,
  editable: <TreeGrid {...food} columns={columns} editable draggable />,
  cells: <TreeGrid {...food} columns={columns} editable selectionMode="cells" />,
  bare: <BareGrid {...food} columns={columns} />,
  checkableGrid: <TreeGrid {...food} columns={columns} checkable />,
  plain: <PlainTree />,
  select: <TreeSelect {...food} field="name" />,
  multiple: <TreeSelect {...food} field="name" multiple />,
}

createRoot(document.getElementById('app')).render(
  <main>
    <button type="button">Before</button>
    {widgets[location.search.slice(1)]}
    <button type="button">After</button>
  </main>,
)
