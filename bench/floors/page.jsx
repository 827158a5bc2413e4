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

/** The three columns of text in lower case, as one string, and where each row's part ends. */
function keepText() {
  const ends = new Int32Array(nodes.length)
  let bytes = new Uint8Array(1 << 20)
  let length = 0
  const add = (text) => {
    if (length + text.length >= bytes.length) bytes = new Uint8Array(bytes.buffer.transfer(bytes.length * 2))
    for (let at = 0; at < text.length; at++) bytes[length++] = text.charCodeAt(at) | 32
    length++
  }
  nodes.forEach((node, row) => {
    add(node.name)
    add(node.kind)
    add(node.id)
    ends[row] = length
  })
  return { text: new TextDecoder().decode(bytes.subarray(0, length)), ends }
}

function countInKept({ text, ends }, word) {
  let found = 0
  for (let row = 0, at = text.indexOf(word); at >= 0; at = text.indexOf(word, ends[row]), found++)
    while (ends[row] <= at) row++
  return found
}

let kept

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
    'fold those columns and keep the text': () => {
      kept = keepText()
      return kept.text.length
    },
    'search the kept text': () => countInKept(kept, 'qz'),
  },
  'React, plain cells': drawing(PlainScreen),
  "React, Rowan's markup and stylesheet": drawing(StyledScreen),
}
