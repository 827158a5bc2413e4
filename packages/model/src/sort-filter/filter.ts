import type { ItemModel } from '../contract/item-model.ts'
import { type Entry, nodeScan, type Scan, scanOf } from '../contract/scan.ts'
import type { RowTest } from './filter-pass.ts'
import { containing } from './text-match.ts'

/** Text to find in any column, ignoring case and accents, or a test of a node. */
export type Filter<N> = string | ((node: N) => boolean)

const itemTests = new WeakMap<object, (item: never) => boolean>()

/** A filter on the user's own objects, which runs without making a node for each. */
export function itemFilter<T>(test: (item: T) => boolean): (node: unknown) => boolean {
  const filter = (node: unknown): boolean => test((node as { item: T }).item)
  itemTests.set(filter, test)
  return filter
}

/** The scan of a source whose row numbers are those of the arrays that it gives, as a proxy's are not. */
export function orderedScan<N>(source: ItemModel<N>): Scan {
  const scan = scanOf(source)
  return scan.origin ? nodeScan(source) : scan
}

/** `undefined` for a filter that hides nothing. */
export function rowTest<N>(
  source: ItemModel<N>,
  filter: Filter<N> | undefined,
  keepDescendants: boolean,
): RowTest | undefined {
  const scan = orderedScan(source)
  if (typeof filter === 'function') {
    const test = itemTests.get(filter)
    if (test && scan.item) return { scan, keepDescendants, matches: (entry) => test(scan.item?.(entry) as never) }
    return { scan: nodeScan(source), keepDescendants, matches: (node) => filter(node as N) }
  }
  const query = filter?.trim()
  if (!query) return undefined
  const contains = containing(query)
  const readers = Array.from({ length: source.columnCount() }, (_, column) => scan.text(column, query)).filter(
    (read) => read !== undefined,
  )
  const matches = (entry: Entry): boolean => {
    for (const read of readers) if (contains(read(entry))) return true
    return false
  }
  return { scan, keepDescendants, matches }
}
