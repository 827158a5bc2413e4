// Headless Tree with TanStack Virtual. It has no columns, sorting or hiding filter: the application owns the data, as
// a map by id, and does those itself.
import { buildProxiedInstance, selectionFeature, syncDataLoaderFeature } from '@headless-tree/core'
import { useTree } from '@headless-tree/react'
import { useVirtualizer } from '@tanstack/react-virtual'
import { useReducer, useRef } from 'react'
import { createRoot } from 'react-dom/client'
import { filterTree, HEIGHT, nameHas, ROW, sortTree, walk } from '../tree-cases/data.mjs'

const estimateSize = () => ROW

function Grid({ config, handle }) {
  const ref = useRef(null)
  const tree = useTree(config)
  const items = tree.getItems()
  const [, redraw] = useReducer((count) => count + 1, 0)
  const virtual = useVirtualizer({
    count: items.length,
    getScrollElement: () => ref.current,
    estimateSize,
    overscan: 5,
  })
  Object.assign(handle, { tree, redraw, virtual })
  return (
    <div ref={ref} className="scroller" style={{ height: HEIGHT, overflow: 'auto' }}>
      <div {...tree.getContainerProps()} style={{ height: virtual.getTotalSize(), position: 'relative' }}>
        {virtual.getVirtualItems().map(({ index, start }) => (
          <div
            {...items[index].getProps()}
            key={items[index].getId()}
            className="name"
            style={{
              position: 'absolute',
              height: ROW,
              paddingLeft: items[index].getItemMeta().level * 16,
              transform: `translateY(${start}px)`,
            }}
          >
            {items[index].getItemName()}
          </div>
        ))}
      </div>
    </div>
  )
}

export const features = ['select']
export const nameSelector = '.name'
export const selectedSelector = '[aria-selected=true]'

export function mount(host, initial, options) {
  let roots = initial
  const handle = {}
  const byId = new Map([['root', { children: roots }]])
  const expandedItems = []
  walk(roots, (node) => {
    byId.set(node.id, node)
    if (node.children) expandedItems.push(node.id)
  })
  const config = {
    rootItemId: 'root',
    initialState: { expandedItems },
    instanceBuilder: buildProxiedInstance,
    features: options.select ? [syncDataLoaderFeature, selectionFeature] : [syncDataLoaderFeature],
    getItemName: (item) => item.getItemData().name,
    isItemFolder: (item) => Boolean(item.getItemData().children),
    dataLoader: {
      getItem: (id) => byId.get(id),
      getChildren: (id) => byId.get(id).children?.map((node) => node.id) ?? [],
    },
  }
  const rebuild = () => {
    handle.tree.rebuildTree()
    handle.redraw()
  }
  const show = (children, leavesAreNew = false) => {
    byId.set('root', { children })
    walk(children, (node) => {
      if (leavesAreNew || node.children) byId.set(node.id, node)
    })
    rebuild()
  }
  const insert = ({ node, parent, data }) => {
    roots = data
    byId.set(node.id, node).set(parent.id, parent)
    rebuild()
  }
  const root = createRoot(host)
  root.render(<Grid config={config} handle={handle} />)
  return {
    unmount: () => root.unmount(),
    scroller: () => host.querySelector('.scroller'),
    setExpanded: (id, open) => handle.tree.getItemInstance(id)[open ? 'expand' : 'collapse'](),
    edit({ nodes, data }) {
      roots = data
      for (const node of nodes) byId.set(node.id, node)
      handle.redraw()
    },
    insert,
    insertAt: insert,
    refetch(data) {
      roots = data
      show(roots, true)
    },
    filter: (text) => show(text ? filterTree(roots, nameHas(text)) : roots),
    filterBy: (predicate) => show(filterTree(roots, predicate)),
    sort: (field) => show(sortTree(roots, field)),
    reveal: (id) => handle.virtual.scrollToIndex(handle.tree.getItemInstance(id).getItemMeta().index),
    selectAll: () => handle.tree.setSelectedItems(handle.tree.getItems().map((item) => item.getId())),
  }
}
