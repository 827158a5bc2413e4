import { createRoot } from 'react-dom/client'
import { TreeGrid } from 'rowan-grid'
import 'rowan-grid/styles.css'

const query = new URLSearchParams(location.search)
const data = Array.from({ length: Number(query.get('rows')) }, (_, id) => ({ id, text: '' }))
const columns = [
  { field: 'text', type: 'text' },
  { field: 'amount', type: 'number' },
  { field: 'share', type: 'number', format: { style: 'percent' } },
  { field: 'day', type: 'date' },
]
const keep = (rows) => Object.assign(window, { rows })

createRoot(document.getElementById('app')).render(
  <TreeGrid
    aria-label="Rows"
    data={data}
    columns={columns}
    locale={query.get('locale')}
    selectionMode="cells"
    editable
    onDataChange={keep}
  />,
)
