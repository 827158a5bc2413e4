import { assertArray, assertItem } from '../tree/items/errors.ts'
import { describe, fieldReader } from '../tree/items/fields.ts'

/** A row with its place in the tree, or a folder that the rows' paths imply. */
export type PathItem<T> = Partial<Omit<T, 'id' | 'name' | 'children'>> & {
  /** The whole path. */
  id: string
  /** The last part of the path. */
  name: string
  children?: PathItem<T>[]
}

/** Where `nestByPath` finds paths, and how it splits them. */
export interface NestByPathOptions<T> {
  /** The field that holds a row's path, or a function that gives it: text, or its parts. `'path'` by default. */
  path?: (keyof T & string) | ((row: T) => string | readonly (string | number)[])
  /** What stands between the parts of a path. `'/'` by default. */
  separator?: string
}

interface Place<T> {
  item: PathItem<T>
  siblings: PathItem<T>[]
  rank: number
  /** The index of the row that has exactly this path, if there is one. */
  row?: number
  below?: Map<string, Place<T>>
}

/**
 * Turns rows with paths into nested data, in the order of first appearance, adding the folders that no row stands for.
 * Each item gets `id` and `name`, in place of any that its row had. Separators at either end of a path are ignored.
 */
export function nestByPath<T extends object>(rows: readonly T[], options: NestByPathOptions<T> = {}): PathItem<T>[] {
  const { path = 'path', separator = '/' } = options
  assertArray(rows, 'The rows to nest')
  if (separator === '') throw new Error('The separator of paths must not be empty.')
  const read: (row: T) => unknown = typeof path === 'function' ? path : fieldReader(path)
  const root: Place<T> = { item: { id: '', name: '' } as PathItem<T>, siblings: [], rank: 0 }
  for (const [index, row] of rows.entries()) {
    assertItem(row, index)
    let place = root
    const given = read(row)
    for (const name of partsOf(given, separator, index)) {
      // A part given in a list may hold the separator, and must not pass for two parts.
      const key = Array.isArray(given) ? name.replaceAll('\\', '\\\\').replaceAll(separator, `\\${separator}`) : name
      place = placeBelow(place, name, place === root ? key : place.item.id + separator + key)
    }
    const { id } = place.item
    if (place.row !== undefined) throw new Error(`Rows ${place.row} and ${index} have the same path, "${id}".`)
    place.row = index
    const item = Object.assign({ ...place.item, ...row }, place.item)
    if (!place.below && 'children' in item) delete item.children
    place.siblings[place.rank] = item
    place.item = item
  }
  return root.item.children ?? []
}

function partsOf(path: unknown, separator: string, row: number): string[] {
  if (Array.isArray(path) && path.length > 0) return path.map(String)
  if (typeof path !== 'string' && typeof path !== 'number')
    throw new TypeError(`Row ${row} has no path: it is ${Array.isArray(path) ? 'an empty list' : describe(path)}.`)
  const parts = String(path).split(separator)
  if (parts.length > 1 && parts.at(-1) === '') parts.pop()
  if (parts.length > 1 && parts[0] === '') parts.shift()
  return parts
}

function placeBelow<T>(parent: Place<T>, name: string, id: string): Place<T> {
  parent.below ??= new Map()
  let place = parent.below.get(name)
  if (!place) {
    parent.item.children ??= []
    const siblings = parent.item.children
    place = { item: { id, name } as PathItem<T>, siblings, rank: siblings.length }
    parent.below.set(name, place)
    siblings.push(place.item)
  }
  return place
}
