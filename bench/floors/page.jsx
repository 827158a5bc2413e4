// Runs in the browser: the least that each step can cost, with no grid at all. The steps run in order, each once.
import { memo } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { FIELDS, HEIGHT, makeTree, ROW, walk } from '../tree-cases/data.mjs'
import { host, onScreen } from '../tree-cases/screen.mjs'

const ROWS_ON_SCREEN = Math.ceil(HEIGHT / ROW)
const roots = makeTree(1e6)
const nodes = []
walk(roots, (node) => nodes.push(node))
const screenAt = (start) => nodes.slice(start, start + ROWS_ON_SCREEN)

const Row = memo(({ node }) => (
  <div className="row">
    {FIELDS.map((field) => (
      <div key={field}>{node[field]}</div>
    ))}
  </div>
))

// biome-ignore lint/suspicious/noArrayIndexKey: reusing the elements is the cheapest way to draw other rows
const Screen = ({ rows }) => rows.map((node, at) => <Row key={at} node={node} />)

let root
function draw(rows) {
  root ??= createRoot(host)
  flushSync(() => root.render(<Screen rows={rows} />))
  return onScreen('.row').length
}

function count(list, test) {
  let found = 0
  for (const node of list) found += (test(node) ? 1 : 0) + (node.children ? count(node.children, test) : 0)
  return found
}

const has = (text) => text.includes('qz')

window.floors = {
  'Count the nodes': () => count(roots, () => true),
  'Test each name': () => count(roots, (node) => node.name.includes('zq')),
  'Search the three columns of text, minding case': () =>
    count(roots, (node) => has(node.name) || has(node.kind) || has(node.id)),
  'React: mount one screen of plain cells': () => draw(screenAt(0)),
  'React: change one cell': () => draw(screenAt(0).with(5, { ...nodes[5], name: 'edited' })),
  'React: draw another screen': () => draw(screenAt(600_000)),
}
