import type { Id } from '../../contract/roles.ts'
import { assertArray, assertItem, cycleError, duplicateError } from './errors.ts'
import { fieldReader } from './fields.ts'
import type { Settings } from './options.ts'

export const NONE: readonly never[] = []

export type IdReader<T> = (item: T) => Id | undefined

/** One input, read as a tree. Two lists of children that are `===` have identical subtrees. */
export interface Shape<T> {
  readonly data: readonly T[]
  readonly top: readonly T[]
  readonly idOf: IdReader<T>
  /**
   * Returns `undefined` if the item has no list of children. A walk that detects cycles itself passes `refusesCycles`,
   * to skip the check here.
   */
  readonly children: (item: T, refusesCycles?: boolean) => readonly T[] | undefined
}

export function toId(value: unknown): Id | undefined {
  if (typeof value === 'string' || typeof value === 'number') return value
  return value === null || value === undefined ? undefined : String(value)
}

/** `settings` is asked each time, so that the newest function is the one that is called. */
export function idReader<T>(settings: () => Settings<T>): IdReader<T> {
  const { id = 'id' } = settings()
  // A literal name keeps this read fast however many other fields pass through `fieldReader`.
  if (id === 'id') return (item) => toId((item as { id?: unknown }).id)
  if (typeof id === 'function') return (item) => toId((settings().id as typeof id)(item))
  const read = fieldReader(id)
  return (item) => toId(read(item))
}

function childrenReader<T>(settings: () => Settings<T>): (item: T) => unknown {
  const { children = 'children' } = settings()
  if (children === 'children') return (item) => (item as { children?: unknown }).children
  return typeof children === 'string' ? fieldReader(children) : (item) => (settings().children as typeof children)(item)
}

// Small data is checked whole at once. The rest of large data is checked as its nodes are made.
const CHECKED_AT_ONCE = 2000
// A walk round a cycle would never end, so the data is checked for one after walks have read this many rows.
const ROWS_BEFORE_CYCLE_CHECK = 12_000_000

export function nestedShape<T>(data: readonly T[], settings: () => Settings<T>): Shape<T> {
  const idOf = idReader(settings)
  const read = childrenReader(settings)
  let rowsUntilCheck = ROWS_BEFORE_CYCLE_CHECK
  const shape: Shape<T> = {
    data,
    top: data,
    idOf,
    children(item, refusesCycles) {
      const list = read(item)
      if (list === undefined || list === null) return undefined
      if (!Array.isArray(list)) assertArray(list, `The children of the row with id ${JSON.stringify(idOf(item))}`)
      if (refusesCycles === true) return list as T[]
      rowsUntilCheck -= (list as T[]).length
      if (rowsUntilCheck < 0) {
        rowsUntilCheck = Infinity
        try {
          walkChecked(shape, data, Infinity)
        } catch (error) {
          rowsUntilCheck = 0
          throw error
        }
      }
      return list as T[]
    },
  }
  return shape
}

/** A depth-first walk that keeps its path, without recursion. */
export class Walk<E> {
  /** The lists that the walk is in, from the top down, and the row that it has reached in each. */
  declare readonly lists: (readonly E[])[]
  readonly rows: number[] = [-1]

  constructor(top: readonly E[]) {
    this.lists = [top]
  }

  /** Moves on, and says whether there is an entry left. */
  next(): boolean {
    const { lists, rows } = this
    for (let depth = lists.length - 1; depth >= 0; depth--) {
      if (++(rows[depth] as number) < (lists[depth] as readonly E[]).length) return true
      lists.pop()
      rows.pop()
    }
    return false
  }

  get entry(): E {
    return this.at(this.lists.length - 1)
  }

  at(depth: number): E {
    return (this.lists[depth] as readonly E[])[this.rows[depth] as number] as E
  }

  /** Makes the current entry's children the next to be visited. */
  enter(children: readonly E[] | undefined): void {
    if (!children?.length) return
    this.lists.push(children)
    this.rows.push(-1)
  }
}

/** Throws if an item on the walk's path is there twice. */
function refuseCycleOnPath<T>({ idOf }: Shape<T>, walk: Walk<T>): void {
  const path = new Set<T>()
  for (let depth = 0; depth < walk.lists.length; depth++) {
    const item = walk.at(depth)
    if (path.has(item)) throw cycleError(idOf(item))
    path.add(item)
  }
}

/** Walks the first `limit` items, and throws for one that is no object, or for a cycle. */
function walkChecked<T>(shape: Shape<T>, top: readonly T[], limit: number, visit?: (walk: Walk<T>) => void): void {
  const walk = new Walk(top)
  let nextCheckDepth = 64
  for (let count = 0; count < limit && walk.next(); count++) {
    const item = walk.entry
    const depth = walk.lists.length - 1
    if (typeof item !== 'object' || item === null)
      assertItem(item, walk.rows[depth] as number, depth > 0 ? shape.idOf(walk.at(depth - 1)) : undefined)
    if (depth >= nextCheckDepth) {
      refuseCycleOnPath(shape, walk)
      nextCheckDepth *= 2
    }
    visit?.(walk)
    walk.enter(shape.children(item))
  }
}

/** Checks the first `limit` items for their kind, for cycles and for duplicate ids. Returns their ids. */
export function checkItems<T>(shape: Shape<T>, top: readonly T[], limit = CHECKED_AT_ONCE): Set<Id> {
  const ids = new Set<Id>()
  walkChecked(shape, top, limit, (walk) => {
    const id = shape.idOf(walk.entry)
    if (id === undefined) return
    if (ids.has(id)) {
      refuseCycleOnPath(shape, walk)
      throw duplicateError(id)
    }
    ids.add(id)
  })
  return ids
}

/** Some items from which to guess columns and types: the first of each level, and the first in reading order. */
export function sampleItems<T>(top: readonly T[], below: (item: T) => readonly T[]): T[] {
  const size = 100
  const items = top.slice(0, size / 2)
  for (let index = 0; index < items.length && items.length < size; index++)
    items.push(...below(items[index] as T).slice(0, 10))
  const walk = new Walk(top)
  for (let count = 0; count < size && walk.next(); count++) {
    items.push(walk.entry)
    walk.enter(below(walk.entry))
  }
  return items
}
