import type { Id } from 'rowan-grid/model'
import { Fault } from '../fault.ts'
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, INSTRUCTION, TEXT, TreeNode } from '../trees/tree-node.ts'
import { isNumeric, stringAtom } from '../values/atom.ts'
import { textOf as atomText } from '../values/casts.ts'
import { entriesOf, type Item, isAtom, membersOf, nodeOf } from '../values/items.ts'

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

/** What `encodeResult` makes of an item. Any but a node is its text after a letter for its kind. */
export type EngineItem = TreeNode | string

const KINDS: Record<number, QueryNode['kind']> = {
  [DOCUMENT]: 'document',
  [ELEMENT]: 'element',
  [ATTRIBUTE]: 'attribute',
  [TEXT]: 'text',
  [COMMENT]: 'comment',
  [INSTRUCTION]: 'processing-instruction',
}

/** Inside a map or an array, a node stands as its text. */
function jsonOf([item, more]: readonly Item[]): unknown {
  if (more)
    throw new Fault('SERE0023', 'An entry of a map or an array in a result must be one value. Put several in [ ].')
  if (!item) return null
  if (isAtom(item)) return typeof item.value === 'object' ? atomText(item) : item.value
  if (item.type === 'node') return nodeOf(item).text()
  if (item.type === 'array') return membersOf(item).map(jsonOf)
  if (item.type === 'function') throw new Fault('SENR0001', 'A function cannot be part of a result. Call it.')
  const entries = entriesOf(item)
  const object = Object.fromEntries(entries.map(([key, value]) => [atomText(key), jsonOf(value)]))
  if (Object.keys(object).length === entries.length) return object
  throw new Fault('SERE0022', 'A map in a result has two keys that read the same, such as 1 and "1".')
}

export function encodeResult(item: Item): Item {
  if (item.type === 'node') return item
  if (!isAtom(item)) return stringAtom(item.type[0] + JSON.stringify(jsonOf([item])))
  return stringAtom((isNumeric(item.type) ? 'n' : item.type === 'boolean' ? 'b' : 't') + atomText(item))
}

function toResult(item: EngineItem): Result {
  if (item instanceof TreeNode) return item
  const text = item.slice(1)
  if (item[0] === 'm' || item[0] === 'a')
    return { kind: item[0] === 'm' ? 'map' : 'array', value: JSON.parse(text), text }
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
