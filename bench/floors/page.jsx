// Runs in the browser: the least that each step can cost, with no grid at all. Each group gets a new page, in which
// its steps run in order, each once.
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { HEIGHT, makeTree, ROW, walk } from '../tree-cases/data.mjs'
import { host, onScreen } from '../tree-cases/screen.mjs'
import { PlainScreen, StyledScreen } from './screens.jsx'

const ROWS_ON_SCREEN = Math.ceil(HEIGHT / ROW)
const roots = makeTree(1e6)
const nodes = []
walk(roots, (node) => nodes.push(node))
const screenAt = (start) => nodes.slice(start, start + ROWS_ON_SCREEN)

let root
function draw(Screen, rows) {
  root ??= createRoot(host)
  flushSync(() => root.render(<Screen rows={rows} />))
  return onScreen('.row, .rowan-row').length
}

function count(list, test) {
  let found = 0
  for (const node of list) found += (test(node) ? 1 : 0) + (node.children ? count(node.children, test) : 0)
  return found
}

const has = (text) => text.includes('qz')
const hasInAnyText = (node) => has(node.name) || has(node.kind) || has(node.id)
const lastMatches = nodes.filter((node) => node.name.includes('q'))

function holds(list, id) {
  for (const node of list) if (node.id === id || (node.children && holds(node.children, id))) return true
  return false
}

const drawing = (Screen) => ({
  'mount one screen': () => draw(Screen, screenAt(0)),
  'change one cell': () => draw(Screen, screenAt(0).with(5, { ...nodes[5], name: 'edited' })),
  'draw another screen': () => draw(Screen, screenAt(600_000)),
})

window.floors = {
  'A bare loop': {
    'count the nodes': () => count(roots, () => true),
    'find an id nine tenths down': () => holds(roots, nodes[900_000].id),
    'test each name': () => count(roots, (node) => node.name.includes('zq')),
    'search the three columns of text, minding case': () => count(roots, hasInAnyText),
    'search again those that had the last letter': () => lastMatches.filter(hasInAnyText).length,
  },
  'React, plain cells': drawing(PlainScreen),
  "React, Rowan's markup and stylesheet": drawing(StyledScreen),
}
