// Rowan as an application drives it: through props and immutable data. Its text filter searches every column, where
// the peers search only the name.
import { createRoot } from 'react-dom/client'
import { TreeGrid } from 'rowan-grid'
import 'rowan-grid/styles.css'
import { contentHeight, extraColumns, FIELDS } from '../tree-cases/data.mjs'

const renderTall = ({ item }) => <div style={{ height: contentHeight(item) }}>{item.kind}</div>

const COMPUTED = {
  fromTotals: { compute: (row) => row.get('size') / row.get('name').length },
  share: { compute: (row) => row.get('size') / (row.parent ?? row).get('size'), format: { style: 'percent' } },
  sum: { compute: (row) => row.get('size') + (row.get('kind') === 'folder' ? 1 : 0), aggregate: 'sum' },
}

export function columnsFor(options) {
  const special = {
    name: { width: 380 },
    size: { type: 'number', aggregate: options.aggregate ? 'sum' : undefined },
    kind: options.measured && { render: renderTall },
  }
  const fields = FIELDS.map((field) => ({ field, width: 200, ...special[field] }))
  // No leaf is a folder, so the computed sum equals the plain one. It takes the place whose total the steps check.
  if (options.computed)
    fields.splice(options.computed === 'sum' ? 1 : 2, 0, { id: 'computed', width: 200, ...COMPUTED[options.computed] })
  return [...fields, ...extraColumns(options.extraColumns).map((column) => ({ ...column, width: 200 }))]
}

export const features = ['flat', 'aggregate', 'computed', 'select', 'check', 'extraColumns', 'measured']
export const nameSelector = '[role=row][data-id] [aria-colindex="1"] .rowan-text'
export const sizeSelector = '[role=row][data-id] [aria-colindex="2"] .rowan-text'
export const selectedSelector = '[role=row][aria-selected=true]'
export const checkedSelector = '[role=row]:is([aria-checked=true], :has([aria-checked=true], :checked))'

/** `change` gives the props that a variant of this adapter has instead. */
export function mount(host, initial, options, change = (props) => props) {
  const root = createRoot(host)
  const ref = { current: null }
  const props = {
    columns: columnsFor(options),
    defaultExpanded: 'all',
    parentId: options.flat ? 'parentId' : undefined,
    selectionMode: options.select ? 'multiple' : undefined,
    checkable: options.check,
    rowHeight: options.measured ? 'auto' : undefined,
    selected: options.select ? [] : undefined,
    checked: options.check ? [] : undefined,
  }
  const render = (next) =>
    root.render(<TreeGrid ref={ref} aria-label="Files" {...change(Object.assign(props, next))} />)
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
