import { useState } from 'react'
import { createRoot } from 'react-dom/client'
import { TreeGrid, TreeSelect } from 'rowan-grid'
import 'rowan-grid/styles.css'

const item = (name, kind, amount, children) => ({ id: name, name, kind, amount, children })
const food = [
  item('Fruit', 'Fresh', 30, [item('Pear', 'Fresh', 4), item('Plum', 'Dried', 5)]),
  item('Bread', 'Baked', 10),
  item('Cake', 'Baked', 20),
]
const many = () => Array.from({ length: 1_000_000 }, (_, at) => item(`r${at}`, 'Fresh', at))
const columns = [
  { field: 'name', width: 240 },
  { field: 'kind', width: 160 },
  { field: 'amount', type: 'number', width: 160 },
]
const grid = { 'aria-label': 'Food', data: food, columns, locale: 'en-US', style: { height: 400, width: 800 } }

function Rows() {
  const [search, setSearch] = useState('')
  return (
    <>
      <input aria-label="Search" value={search} onChange={(event) => setSearch(event.target.value)} />
      <TreeGrid {...grid} selectionMode="multiple" filter={search} filterable draggable />
    </>
  )
}

const VIEWS = {
  rows: () => <Rows />,
  cells: () => <TreeGrid {...grid} selectionMode="cells" editable />,
  million: () => <TreeGrid {...grid} data={many()} />,
  select: () => (
    <form>
      <TreeSelect aria-label="Food" name="food" data={food} field="name" />
    </form>
  ),
}

createRoot(document.getElementById('app')).render(VIEWS[location.hash.slice(1)]())
