// Rowan as an application drives it: through props and immutable data. Its text filter searches every column, where
// the peers search only the name.
import { createRoot } from 'react-dom/client'
import { TreeGrid } from 'rowan-grid'
import 'rowan-grid/styles.css'
import { contentHeight, extraColumns, FIELDS } from '../tree-cases/data.mjs'

const renderTall = ({ item }) => <div style={{ height: contentHeight(item) }}>{item.kind}</div>

function columns(options) {
  const special = {
    name: { width: 380 },
    size: { type: 'number', aggregate: options.aggregate ? 'sum' : undefined },
    kind: options.measured && { render: renderTall },
  }
  return [
    ...FIELDS.map((field) => ({ field, width: 200, ...special[field] })),
    ...extraColumns(options.extraColumns).map((column) => ({ ...column, width: 200 })),
  ]
}

export const features = ['flat', 'aggregate', 'select', 'check', 'extraColumns', 'measured']
export const nameSelector = '[role=row][data-id] [aria-colindex="1"] .rowan-text'
export const sizeSelector = '[role=row][data-id] [aria-colindex="2"] .rowan-text'
export const selectedSelector = '[role=row][aria-selected=true]'
export const checkedSelector = '[role=row]:is([aria-checked=true], :has([aria-checked=true], :checked))'

export function mount(host, initial, options) {
  const root = createRoot(host)
  const ref = { current: null }
  const props = {
    columns: columns(options),
    defaultExpanded: 'all',
    parentId: options.flat ? 'parentId' : undefined,
    selectionMode: options.select ? 'multiple' : undefined,
    checkable: options.check,
    rowHeight: options.measured ? 'auto' : undefined,
    selected: options.select ? [] : undefined,
    checked: options.check ? [] : undefined,
  }
  const render = (next) => root.render(<TreeGrid ref={ref} aria-label="Files" {...Object.assign(props, next)} />)
  const replace = ({ data }) => render({ data })
  render({ data: initial })
  return {
    unmount: () => root.unmount(),
    scroller: () => host.querySelector('[role=treegrid]'),
    setExpanded: (id, open) => (open ? ref.current.expand(id) : ref.current.collapse(id)),
    edit: replace,
    insert: replace,
    insertAt: replace,
    refetch: (data) => render({ data }),
    filter: (filter) => render({ filter }),
    filterBy: (filter) => render({ filter }),
    sort: (column) => render({ sort: [{ column }] }),
    reveal: (id) => ref.current.reveal(id),
    selectAll: () => render({ selected: 'all' }),
    checkAll: () => render({ checked: props.data.map((node) => node.id) }),
  }
}
