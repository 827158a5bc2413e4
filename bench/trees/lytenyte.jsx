// LyteNyte Grid's free core. It has no tree data, so the leaves are its rows, and it groups them by the names above them.
// Its filter cannot keep a branch for its own name, so it takes no filter step.
import { Grid, useClientDataSource } from '@1771technologies/lytenyte-core'
import '@1771technologies/lytenyte-core/grid.css'
import { useState } from 'react'
import { createRoot } from 'react-dom/client'
import { extraColumns, FIELDS, HEIGHT, ROW } from '../tree-cases/data.mjs'

const nameOf = (row) => (row.kind === 'branch' ? row.key : row.data.name)
const group = (row) => row.data.path
const leafIdFn = (leaf) => leaf.id
const sumSizes = (rows) => ({ size: rows.reduce((sum, row) => sum + row.data.size, 0) })
const compareBy = (key) => (a, b) => (key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : 0)
const SORTS = { name: compareBy(nameOf), size: compareBy((row) => row.data.size) }

const Name = ({ row }) => (
  <span className="name" style={{ paddingLeft: row.depth * 16 }}>
    {nameOf(row)}
  </span>
)
const Size = ({ row }) => <span className="size">{row.data.size}</span>
const RENDERERS = { name: Name, size: Size }

function leavesOf(nodes, path = [], leaves = []) {
  for (const node of nodes) {
    if (node.children) leavesOf(node.children, [...path, node.name], leaves)
    else leaves.push({ ...node, path })
  }
  return leaves
}

function Tree({ leaves, columns, options, handle }) {
  const [data, setData] = useState(leaves)
  const [field, setField] = useState()
  const source = useClientDataSource({
    data,
    group,
    leafIdFn,
    sort: SORTS[field],
    aggregate: options.aggregate ? sumSizes : undefined,
    rowGroupDefaultExpansion: true,
  })
  Object.assign(handle, { source, setData, setField })
  return (
    <div className="ln-grid" style={{ height: HEIGHT }}>
      <Grid rowSource={source} columns={columns} rowGroupColumn={false} rowHeight={ROW} headerHeight={ROW} />
    </div>
  )
}

export const features = ['aggregate', 'extraColumns']
export const nameSelector = '.name'
export const sizeSelector = '.size'

export function mount(host, roots, options) {
  let leaves = leavesOf(roots)
  let places
  const handle = {}
  const columns = [
    ...FIELDS.map((id) => ({ id, width: id === 'name' ? 380 : 200, cellRenderer: RENDERERS[id] })),
    ...extraColumns(options.extraColumns).map(({ id, value }) => ({
      id,
      field: ({ row }) => value({ name: nameOf(row) }),
    })),
  ]
  const replace = (data) => {
    leaves = leavesOf(data)
    places = undefined
    handle.setData(leaves)
  }
  const root = createRoot(host)
  root.render(<Tree leaves={leaves} columns={columns} options={options} handle={handle} />)
  return {
    unmount: () => root.unmount(),
    scroller: () => host.querySelector('[data-ln-viewport]'),
    setExpanded: (id, open) =>
      handle.source.rowGroupExpansionChange({ [roots.find((top) => top.id === id).name]: open }),
    // It takes changes as a new array, in which only the changed rows are new objects.
    edit({ nodes, data }) {
      if (nodes.some((node) => node.children)) return replace(data)
      places ??= new Map(leaves.map(({ id }, at) => [id, at]))
      leaves = [...leaves]
      for (const node of nodes) leaves[places.get(node.id)] = { ...leaves[places.get(node.id)], ...node }
      handle.setData(leaves)
    },
    insert: ({ data }) => replace(data),
    insertAt: ({ data }) => replace(data),
    refetch: replace,
    sort: (field) => handle.setField(field),
  }
}
