import { scanOf } from '../contract/scan.ts'
import { type Change, checkModel, type ItemModel, type TreeItem, TreeModel, type TreeModelOptions } from '../index.ts'

export interface Item {
  id: string
  name?: string
  size?: number | null
  up?: string | null
  children?: Item[]
}

export function freeze<V>(value: V): V {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value
  for (const inner of Object.values(value)) freeze(inner)
  return Object.freeze(value)
}

/** `a(b=1 c=2) d` is a with the children b and c, of sizes 1 and 2, and then d. */
export function nested(text: string): Item[] {
  const stack: Item[][] = [[]]
  for (const token of text.match(/[()]|[^\s()]+/g) ?? []) {
    const list = stack.at(-1) as Item[]
    const [id = '', size] = token.split('=')
    if (token === ')') stack.pop()
    else if (token !== '(') list.push({ id, name: id, ...(size && { size: Number(size) }) })
    else stack.push(Object.assign(list.at(-1) as Item, { children: [] }).children)
  }
  return freeze(stack[0] as Item[])
}

export function flatten(items: readonly Item[], up: string | null = null): Item[] {
  return freeze(items.flatMap(({ children = [], ...item }) => [{ ...item, up }, ...flatten(children, item.id)]))
}

/** The notation of `nested`, for a model. */
export function shown(model: ItemModel<TreeItem<Item>>, parent: TreeItem<Item> | null = null): string {
  return Array.from({ length: model.rowCount(parent) }, (_, row) => {
    const node = model.child(parent, row) as TreeItem<Item>
    const { size } = node.item
    return node.id + (size == null ? '' : `=${size}`) + (model.rowCount(node) > 0 ? `(${shown(model, node)})` : '')
  }).join(' ')
}

/** The notation of `shown`, read through the scan, which makes no nodes. */
export function scanned(model: TreeModel<Item>, entry: unknown = null): string {
  const scan = scanOf(model)
  const describe = (child: unknown): string => {
    const { size } = (scan.item?.(child) ?? {}) as Item
    return scan.id(child) + (size == null ? '' : `=${size}`) + (scan.below(child) ? `(${scanned(model, child)})` : '')
  }
  return scan.rows(entry).map(describe).join(' ')
}

export const KINDS = ['nested', 'flat'] as const
export type Kind = (typeof KINDS)[number]

export function dataOf(kind: Kind, text: string): Item[] {
  return kind === 'flat' ? flatten(nested(text)) : nested(text)
}

export function create(kind: Kind, data: Item[], options: TreeModelOptions<Item> = {}): TreeModel<Item> {
  const columns = [{ field: 'name' }, { field: 'size', type: 'number' }] as const
  return new TreeModel<Item>({ data, columns, parentId: kind === 'flat' ? 'up' : undefined, ...options })
}

/** A checked model, with the changes that it sends. */
export function open(text: string, options: TreeModelOptions<Item> = {}, kind: Kind = 'nested') {
  const data = dataOf(kind, text)
  const model = create(kind, data, options)
  checkModel(model)
  const changes: Change<TreeItem<Item>>[] = []
  model.subscribe((change) => changes.push(change))
  return { model, data, changes, node: (id: string) => model.find(id) as TreeItem<Item> }
}

/** Seeded whole numbers below a limit. */
export function dice(seed: number): (limit: number) => number {
  let state = seed * 2654435761
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
}
