import type { ItemModel } from '../contract/item-model.ts'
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

/** Reads a parent's children, checking that they agree with `parent`, `row` and `hasChildren`. */
export function readChildren<N>(model: ItemModel<N>, parent: N | null): N[] {
  const name = (): string => label(model, parent)
  const count = model.rowCount(parent)
  if (!isIndex(count, Infinity)) broken('rowCount must be a whole number, 0 or more', `it is ${count} for ${name()}`)
  if (parent !== null && count > 0 && !model.hasChildren(parent))
    broken('hasChildren must be true for a node with rows', `it is false for ${name()}`)
  for (const row of [-1, count]) {
    if (mustNotThrow('child out of range', () => model.child(parent, row)) !== undefined)
      broken('child out of range must be undefined', `row ${row} of ${name()}, which has ${count}, gives something`)
  }
  const children: N[] = []
  for (let row = 0; row < count; row++) {
    const node = model.child(parent, row)
    if (node === undefined || node === null)
      broken('child must give a node for each row below rowCount', `row ${row} of ${name()} is ${node}`)
    if (model.child(parent, row) !== node)
      broken('child must give the same (===) node each time', `row ${row} of ${name()} gives a new one`)
    if (model.parent(node) !== parent) {
      const actual = label(model, model.parent(node))
      broken('parent must be the inverse of child', `row ${row} of ${name()} has ${actual} as its parent`)
    }
    children.push(node)
  }
  // The default `row` scans the siblings, so asking for all of them would take quadratic time.
  for (const row of sample(count, 100)) {
    const actual = model.row(children[row] as N)
    if (actual !== row) broken('row must be the inverse of child', `row ${row} of ${name()} says it is row ${actual}`)
  }
  return children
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
