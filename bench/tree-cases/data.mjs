// Seeded trees, and the plain operations on them that give the expected results.
import { random } from '../numbers.mjs'

export const ROW = 28
export const WIDTH = 1200
export const HEIGHT = 800
export const FIELDS = ['name', 'size', 'kind', 'modified', 'id']
const KINDS = ['text', 'image', 'audio', 'video', 'code']

/** Exactly `count` nodes, level by level: 10 roots and 8 to 12 children a parent, or, when wide, a single parent. */
export function makeTree(count, shape) {
  const next = random(1)
  const all = []
  const c = () => 97 + Math.floor(next() * 26)
  const make = () => {
    const node = {
      id: `n${all.length}`,
      name: String.fromCharCode(c(), c(), c(), c(), c(), c(), c(), c(), c(), c()),
      size: Math.floor(next() * 1e6),
      kind: KINDS[Math.floor(next() * KINDS.length)],
      modified: 1.6e12 + Math.floor(next() * 1e11),
      children: undefined,
    }
    all.push(node)
    return node
  }
  const roots = Array.from({ length: shape === 'wide' ? 1 : 10 }, make)
  for (let parent = 0; all.length < count; parent++) {
    const width = shape === 'wide' ? count : 8 + Math.floor(next() * 5)
    all[parent].kind = 'folder'
    all[parent].children = Array.from({ length: Math.min(width, count - all.length) }, make)
  }
  return roots
}

export function walk(nodes, visit, parent) {
  for (const node of nodes) {
    visit(node, parent)
    if (node.children) walk(node.children, visit, node)
  }
}

export function flatRow({ id, name, size, kind, modified }, parent) {
  return { id, name, size, kind, modified, parentId: parent?.id }
}

export function flatRows(roots) {
  const rows = []
  walk(roots, (node, parent) => rows.push(flatRow(node, parent)))
  return rows
}

/** Sorts every level. Ties keep their order. */
export function sortTree(nodes, field) {
  return nodes
    .map((node) => (node.children ? { ...node, children: sortTree(node.children, field) } : node))
    .sort((a, b) => (a[field] < b[field] ? -1 : a[field] > b[field] ? 1 : 0))
}

/** A copy in which a branch's size is the sum of its leaves', and each node knows its `row` among its siblings. */
export function withTotals(nodes) {
  return nodes.map((node, row) => {
    const children = node.children && withTotals(node.children)
    return { ...node, row, children, size: children?.reduce((sum, { size }) => sum + size, 0) ?? node.size }
  })
}

/** Keeps the matches and their ancestors. */
export function filterTree(nodes, matches) {
  const kept = []
  for (const node of nodes) {
    const children = node.children && filterTree(node.children, matches)
    if (children?.length || matches(node)) kept.push(children ? { ...node, children } : node)
  }
  return kept
}

export const nameHas = (text) => (node) => node.name.includes(text)

/** An immutable update of the node at a path of row numbers. Only that path is copied. */
export function updateAt(nodes, [row, ...rest], change) {
  const node = nodes[row]
  return nodes.with(row, rest.length ? { ...node, children: updateAt(node.children, rest, change) } : change(node))
}

export function nodeAt(roots, path) {
  return path.reduce((node, row) => node.children[row], { children: roots })
}

/** The content of the columns that the case with many columns adds. */
export function extraColumns(count = 0) {
  return Array.from({ length: count }, (_, index) => ({ id: `c${index}`, value: (node) => `${node.name}:${index}` }))
}

/** The height of a node's content, where rows are measured. */
export const contentHeight = (node) => 28 + (node.size % 3) * 14
