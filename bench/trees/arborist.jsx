// react-arborist: a tree with no columns and no sorting, so the sort is the application's.
import { Tree } from 'react-arborist'
import { createRoot } from 'react-dom/client'
import { HEIGHT, ROW, sortTree, WIDTH } from '../tree-cases/data.mjs'

const Node = ({ node, style }) => (
  <div className="name" style={style}>
    {node.data.name}
  </div>
)
const searchMatch = (node, text) => node.data.name.includes(text)

export const features = ['select']
export const nameSelector = '.name'
export const selectedSelector = '[aria-selected=true]'

export function mount(host, roots) {
  const root = createRoot(host)
  let unsorted = roots
  const ref = { current: null }
  const props = {
    className: 'scroller',
    width: WIDTH,
    height: HEIGHT,
    rowHeight: ROW,
    openByDefault: true,
    searchMatch,
  }
  const render = (next) =>
    root.render(
      <Tree ref={ref} {...Object.assign(props, next)}>
        {Node}
      </Tree>,
    )
  const replace = ({ data }) => {
    unsorted = data
    render({ data })
  }
  render({ data: roots })
  return {
    unmount: () => root.unmount(),
    scroller: () => host.querySelector('.scroller'),
    setExpanded: (id, open) => (open ? ref.current.open(id) : ref.current.close(id)),
    edit: replace,
    insert: replace,
    insertAt: replace,
    refetch: (data) => replace({ data }),
    filter: (searchTerm) => render({ searchTerm }),
    sort: (field) => render({ data: sortTree(unsorted, field) }),
    reveal: (id) => ref.current.scrollTo(id),
    selectAll: () => ref.current.selectAll(),
  }
}
