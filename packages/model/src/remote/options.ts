import type { Flags, Id } from '../contract/roles.ts'
import type { TreeModelOptions } from '../tree/items/options.ts'
import type { RowSource, RowsPage } from './row-source.ts'

/** Where the rows of a `RemoteModel` come from, and how to read them. */
export interface RemoteModelOptions<T> {
  /**
   * Where the rows come from. Another source reloads them and clears the undo steps, so make it outside the component
   * or with `useMemo`. Two `httpRows` of one URL count as the same.
   */
  source: RowSource<T>
  /**
   * The columns, as for a `TreeModel`. By default there is one for each plain field of the first rows. An `aggregate`
   * must be a name, on a column with a `field`.
   */
  columns?: TreeModelOptions<T>['columns']
  /** The field that holds an item's id, or a function that reads it. Every row needs one. `'id'` by default. */
  id?: TreeModelOptions<T>['id']
  /** Makes the rows a tree. A page's own `hasChildren`, such as `sqlRows` sends, overrides it. */
  hasChildren?: (item: T) => boolean | undefined
  /** Turns off what people may not do with a row, as in a `TreeModel`. */
  flags?: (item: T) => Partial<Flags> | undefined
  /** Makes the item for a new row, with a draft id. By default a blank one. */
  createItem?: (parent: T | null) => NoInfer<T>
  /** The first top rows, which show without a request, as server rendering needs. It is read once. */
  firstPage?: RowsPage<NoInfer<T>>
  /** The rows of one request, 100 by default. Up to ten neighbouring pages may be asked for at once. */
  pageSize?: number
  /** How many rows to keep, besides those in use. 10,000 by default. */
  cacheSize?: number
  /** How many reads may be in flight at once. 6 by default. */
  maxRequests?: number
  /** The locale of numbers and dates. `'en-US'` by default. */
  locale?: string
}

export type Settings<T> = RemoteModelOptions<T> & { pageSize: number; cacheSize: number; maxRequests: number }

/** Checks the options, and fills in their defaults. */
export function settingsOf<T>(options: RemoteModelOptions<T>): Settings<T> {
  const { source, pageSize = 100, cacheSize = 10_000, maxRequests = 6 } = options
  if (typeof source?.rows !== 'function')
    throw new TypeError(
      'source must be an object with a rows(request, { signal }) method, such as httpRows(url) gives.',
    )
  for (const [name, value] of Object.entries({ pageSize, cacheSize, maxRequests }))
    if (!Number.isInteger(value) || value < 1)
      throw new RangeError(`${name} must be a whole number above 0, not ${value}.`)
  return { ...options, pageSize, cacheSize, maxRequests }
}

/** The key under which a source may name what it reads. Two sources with one name count as the same. */
export const SOURCE_NAME: unique symbol = Symbol('source name')

export function isSameSource(first: object, second: object): boolean {
  const nameOf = (source: object): Id | object => (source as { [SOURCE_NAME]?: string })[SOURCE_NAME] ?? source
  return nameOf(first) === nameOf(second)
}
