// Wunderbaum, which has no React. Its redraws are throttled, so each change is flushed.
import { Wunderbaum } from 'wunderbaum'
import '../node_modules/wunderbaum/dist/wunderbaum.css'
import { extraColumns, FIELDS, HEIGHT, ROW } from '../tree-cases/data.mjs'

function convert({ id, name, size, kind, modified, children }) {
  return {
    key: id,
    title: name,
    id,
    size,
    kind,
    modified,
    expanded: Boolean(children),
    children: children?.map(convert),
  }
}

export const features = ['select', 'check', 'extraColumns']
export const nameSelector = '.wb-node-list .wb-title'
export const selectedSelector = '.wb-row.wb-selected'
export const checkedSelector = selectedSelector

export function mount(host, roots, options) {
  const element = host.appendChild(document.createElement('div'))
  element.style.height = `${HEIGHT}px`
  const extras = new Map(extraColumns(options.extraColumns).map(({ id, value }) => [id, value]))
  const tree = new Wunderbaum({
    element,
    debugLevel: 0,
    rowHeightPx: ROW,
    source: roots.map(convert),
    checkbox: Boolean(options.check),
    selectMode: options.check ? 'hier' : 'multi',
    columns: [...FIELDS, ...extras.keys()].map((id, index) => ({
      id: index ? id : '*',
      title: id,
      width: index ? '200px' : '380px',
    })),
    render({ node, renderColInfosById }) {
      for (const { id, elem } of Object.values(renderColInfosById)) {
        elem.textContent = node.data[id] ?? extras.get(id)({ name: node.title })
      }
    },
  })
  const flushed =
    (change) =>
    (...args) => {
      change(...args)
      tree.updatePendingModifications()
    }
  const selectAll = flushed(() => tree.selectAll(true))
  return {
    unmount: () => tree.destroy(),
    scroller: () => element,
    setExpanded: flushed((id, open) => tree.findKey(id).setExpanded(open)),
    edit: flushed(({ nodes }) => {
      for (const node of nodes) tree.findKey(node.id).setTitle(node.name)
    }),
    insert: flushed(({ node, parent }) => tree.findKey(parent.id).addChildren(convert(node))),
    insertAt: flushed(({ node, parent, row }) => tree.findKey(parent.id).addChildren(convert(node), { before: row })),
    refetch: (data) => tree.load(data.map(convert)).then(() => tree.updatePendingModifications()),
    filter: flushed((text) => (text ? tree.filterNodes(text, { mode: 'hide', highlight: false }) : tree.clearFilter())),
    filterBy: flushed((matches) => tree.filterNodes((node) => matches({ name: node.title }), { mode: 'hide' })),
    // It sorts in place, so ties are put back in the order of the data.
    sort: flushed((field) =>
      tree.sort({
        key: (node) => (field === 'name' ? node.title : node.data[field] + (node.key.slice(1) / 1e8 || 0)),
        deep: true,
      }),
    ),
    reveal: flushed((id) => tree.scrollTo(tree.findKey(id))),
    selectAll,
    checkAll: selectAll,
  }
}
