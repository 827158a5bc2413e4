// Rowan told which rows changed, by `receive`, as the peers with an edit API are.
import { TreeModel } from 'rowan-grid'
import { flatRow } from '../tree-cases/data.mjs'
import { columnsFor, mount as mountRowan } from './rowan.jsx'

export { nameSelector, sizeSelector } from './rowan.jsx'

export const features = ['flat', 'aggregate']

export function mount(host, data, options) {
  const model = new TreeModel({ data, columns: columnsFor(options), parentId: options.flat ? 'parentId' : undefined })
  // The peers with an edit API index their rows while they mount, too.
  model.indexIds()
  const columns = columnsFor(options).map(({ field, width }) => ({ id: field, width }))
  const withModel = ({ data, parentId, ...props }) => ({ ...props, model, columns })
  const { scroller, unmount, sort, reveal } = mountRowan(host, data, options, withModel)
  const insertAt = ({ node, parent, row }) =>
    model.receive([{ type: 'insert', parentId: parent.id, row, items: [options.flat ? flatRow(node, parent) : node] }])
  return {
    scroller,
    unmount,
    sort,
    reveal,
    edit: ({ nodes, field }) =>
      model.receive(nodes.map((node) => ({ type: 'set', id: node.id, column: field, value: node[field] }))),
    insert: (change) => insertAt({ ...change, row: change.parent.children.length - 1 }),
    insertAt,
  }
}
