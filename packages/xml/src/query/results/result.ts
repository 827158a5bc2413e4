import type { Id } from 'rowan-grid/model'
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, INSTRUCTION, TEXT, TreeNode } from '../trees/tree-node.ts'

/** A value in a result that is not a node. */
export interface QueryAtom {
  /** `map` and `array` have their JSON as `text`, and its parsed form as `value`. */
  kind: 'atomic' | 'map' | 'array'
  /** A number or a boolean as such; any other atomic value, dates included, as its text. */
  value: unknown
  /** As XQuery's `string()` gives it. */
  text: string
  name?: undefined
  id?: undefined
}

/** A node in a result. */
export interface QueryNode {
  /** The kind of node, as XQuery names it. */
  kind: 'document' | 'element' | 'attribute' | 'text' | 'comment' | 'processing-instruction'
  /** With its prefix. Empty for a document, text or a comment. */
  name: string
  /** As XQuery's `string()` gives it. */
  text: string
  /** The id of the model's row that shows this node. A node that the query constructed or copied has none. */
  id?: Id
  value?: undefined
}

/** One item of a result. */
export type QueryItem = QueryAtom | QueryNode

export type Result = TreeNode | QueryAtom

/** What `lib:result` makes of an item. An atomic value is its text after a letter: n for number, b for boolean, or t. */
export type EngineItem = TreeNode | string | ['map' | 'array', unknown]

const KINDS: Record<number, QueryNode['kind']> = {
  [DOCUMENT]: 'document',
  [ELEMENT]: 'element',
  [ATTRIBUTE]: 'attribute',
  [TEXT]: 'text',
  [COMMENT]: 'comment',
  [INSTRUCTION]: 'processing-instruction',
}

/** Inside a map or an array, a node stands as its text, and a duration (the engine's only class here) as written. */
function jsonValue(_key: string, value: unknown): unknown {
  if (value instanceof TreeNode) return value.text()
  const isInstance =
    value instanceof Object && !Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype
  return isInstance ? String(value) : value
}

function toResult(item: EngineItem): Result {
  if (item instanceof TreeNode) return item
  if (typeof item !== 'string') {
    const text = JSON.stringify(item[1], jsonValue)
    return { kind: item[0], value: JSON.parse(text), text }
  }
  const text = item.slice(1)
  if (item[0] === 'n') return { kind: 'atomic', value: Number(text.replace('INF', 'Infinity')), text }
  return { kind: 'atomic', value: item[0] === 'b' ? text === 'true' : text, text }
}

export function toResults(items: readonly EngineItem[]): Result[] {
  return items.map(toResult)
}

export function textOf(result: Result): string {
  return result instanceof TreeNode ? result.text() : result.text
}

export function toItem(result: Result): QueryItem {
  if (!(result instanceof TreeNode)) return result
  const item: QueryNode = {
    kind: KINDS[result.nodeType] as QueryNode['kind'],
    name: result.nodeName,
    text: result.text(),
  }
  const id = result.id()
  return id === undefined ? item : { ...item, id }
}
