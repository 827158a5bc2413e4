import { ItemModel } from '../contract/item-model.ts'
import { ownerOf } from '../contract/owner.ts'
import { descendants } from '../contract/walk.ts'

// Cells are read in this many columns at most, spread evenly, so that a wide pivot stays quick to check.
const COLUMN_SAMPLE = 24

export function broken(rule: string, detail: string): never {
  throw new Error(`checkModel: ${rule}, but ${detail}.`)
}

/** Names a node in a message. */
export function label<N>(model: ItemModel<N>, node: N | null | undefined): string {
  if (node === null) return 'the root'
  return node === undefined ? 'undefined' : `node ${JSON.stringify(model.id(node))}`
}

/** Up to about `limit` of the indexes below `count`, evenly spread, with the first and the last among them. */
export function sample(count: number, limit: number): number[] {
  const stride = Math.ceil(count / limit)
  const indexes: number[] = []
  for (let index = 0; index < count - 1; index += stride) indexes.push(index)
  if (count > 0) indexes.push(count - 1)
  return indexes
}

export function isIndex(value: number, count: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < count
}

export function mustNotThrow<T>(what: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    return broken(`${what} must not throw`, `it threw ${String(error)}`)
  }
}

/** Whether the model, or the one that it wraps, uses `ItemModel`'s default for this method, which is a slow scan. */
export function usesDefault<N>(model: ItemModel<N>, method: 'row' | 'find'): boolean {
  return ownerOf(model)[method] === ItemModel.prototype[method]
}

/** Replaces a method of one object, and returns the function that restores it. */
export function replaceMethod<T extends object, K extends keyof T>(target: T, key: K, method: T[K]): () => void {
  const own = Object.getOwnPropertyDescriptor(target, key)
  target[key] = method
  return () => {
    if (own) Object.defineProperty(target, key, own)
    else delete target[key]
  }
}

export function checkCells<N>(model: ItemModel<N>, node: N): void {
  const count = model.columnCount()
  for (const column of sample(count, COLUMN_SAMPLE)) {
    const text: unknown = model.data(node, column, 'display')
    if (text !== undefined && typeof text !== 'string')
      broken('the display role must be text or undefined', `column ${column} of ${label(model, node)} gives ${text}`)
    if (typeof model.flags(node, column)?.enabled !== 'boolean')
      broken('flags must give an object of booleans', `it does not for column ${column} of ${label(model, node)}`)
  }
  mustNotThrow('data out of range', () => [model.data(node, -1, 'display'), model.data(node, count, 'display')])
  const state = model.loadState(node)
  if (state !== 'idle' && state !== 'loading' && typeof state?.message !== 'string')
    broken('loadState must be "idle", "loading" or an Error', `it is ${String(state)} for ${label(model, node)}`)
}

/** Checks the columns and their headers, and returns how many there are. */
export function checkColumns<N>(model: ItemModel<N>): number {
  const count = model.columnCount()
  if (!isIndex(count, Infinity)) broken('columnCount must be a whole number, 0 or more', `it is ${count}`)
  const ids = new Set<string>()
  for (let column = 0; column < count; column++) {
    const id = model.columnId(column)
    if (typeof id !== 'string') broken('columnId must be text', `column ${column} gives ${id}`)
    if (ids.has(id)) broken('column ids must be unique', `"${id}" comes twice`)
    ids.add(id)
  }
  mustNotThrow('headerData out of range', () => [model.headerData(-1, 'display'), model.headerData(count, 'display')])
  if (model.columnTree) {
    const headers = Array.from(descendants(model.columnTree, null)).length
    if (headers !== count - 1)
      broken('columnTree must have one node for each column after the first', `it has ${headers} for ${count} columns`)
  }
  return count
}
