import { ItemModel } from 'rowan-grid/model'
import { Fault } from '../fault.ts'
import type { TreeNode } from '../trees/tree-node.ts'

/** Text that acts as a number beside a number, as an attribute's value does. For command lines. */
export class UntypedText {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

/** An item for `lib:bound`, which makes the types that the engine cannot be handed: it cuts integers to 32 bits. */
export type BoundItem = [type: 'integer' | 'untyped' | 'as it is', value: unknown]

export function boundItems(name: string, given: unknown, treeOf: (model: ItemModel<unknown>) => TreeNode): BoundItem[] {
  const refuse = (what: string): never => {
    throw new Fault('XPTY0004', `$${name} cannot be bound to ${what}.`)
  }
  const plain = (value: unknown): unknown => {
    if (value === undefined || value === null) return null
    if (value instanceof ItemModel) return treeOf(value)
    if (value instanceof Date) return Number.isNaN(value.getTime()) ? refuse('an invalid date') : value
    if (Array.isArray(value)) return value.map(plain)
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : refuse('2^53 or more')
    if (typeof value === 'function' || typeof value === 'symbol') return refuse(`a ${typeof value}`)
    if (typeof value !== 'object') return value
    if (Symbol.iterator in value) return refuse(`a ${value.constructor.name}; spread it into an array`)
    // The engine takes any such object for a node.
    if ('nodeType' in value) return refuse('an object with a "nodeType"; bind an XmlModel')
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)]))
  }
  return (Array.isArray(given) ? given : [given]).flatMap((item): BoundItem[] => {
    if (item instanceof UntypedText) return [['untyped', item.text]]
    const value = plain(item)
    if (value === null) return []
    return [Number.isSafeInteger(value) ? ['integer', String(value)] : ['as it is', value]]
  })
}
