// Rowan through its props, and an edit through its model. Its list of values also counts the rows of each.
import { createRoot } from 'react-dom/client'
import { TreeGrid } from 'rowan-grid'
import 'rowan-grid/styles.css'
import { FIELDS, SUMMED } from '../grid-cases/orders.mjs'

const columns = FIELDS.map((field) => ({
  field,
  width: 200,
  ...(SUMMED.includes(field) && { type: 'number', aggregate: 'sum' }),
}))

export const amountSelector = '[role=gridcell][aria-colindex="2"] .rowan-text'
export const valueSelector = '[role=option] .rowan-text'

export function mount(host, data) {
  const root = createRoot(host)
  const ref = { current: null }
  const props = { data, columns, footer: true, filterable: true }
  const render = (next) => root.render(<TreeGrid ref={ref} aria-label="Orders" {...Object.assign(props, next)} />)
  render()
  return {
    filterFrom: (column, min) => render({ columnFilters: [{ column, min }] }),
    groupBy: (groupBy) => render({ groupBy }),
    openFirstGroup(keys) {
      const path = keys.map((key, level) => [props.groupBy[level], null, key])
      render({ expanded: path.map((_, level) => `group:${JSON.stringify(path.slice(0, level + 1))}`) })
    },
    openFilter: (field) => host.querySelectorAll('[data-part=filter]')[FIELDS.indexOf(field)].click(),
    editor(id, field) {
      const { model } = ref.current
      const node = model.find(id)
      return (value) => model.setData(node, FIELDS.indexOf(field), value)
    },
  }
}
