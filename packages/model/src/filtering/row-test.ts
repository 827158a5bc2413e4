import { GroupNode } from '../contract/groups.ts'
import type { ItemModel } from '../contract/item-model.ts'
import { orderedScan, type RowScan } from '../contract/row-readers.ts'
import { type Entry, nodeScan, type Scan } from '../contract/scan.ts'
import { ancestors } from '../contract/walk.ts'
import { numberOf } from '../values/numbers.ts'
import type { RowTest } from './filter-pass.ts'
import { containing, containingNumber, queryTerms } from './text-match.ts'

/** Words to find in the columns of a row and its ancestors, ignoring case and accents, or a test of a node. */
export type Filter<N> = string | ((node: N) => boolean)

type Test = (entry: Entry) => boolean

const itemTests = new WeakMap<object, (item: never) => boolean>()

/** A filter on the user's own objects, which runs without making a node for each. */
export function itemFilter<T>(test: (item: T) => boolean): (node: unknown) => boolean {
  const filter = (node: unknown): boolean => test((node as { item: T }).item)
  itemTests.set(filter, test)
  return filter
}

/** `undefined` for a filter that hides nothing. `skipsRows` says that its pass will not meet every branch. */
export function rowTest<N>(
  source: ItemModel<N>,
  filter: Filter<N> | undefined,
  keepDescendants: boolean,
  skipsRows = false,
): RowTest | undefined {
  const scan = orderedScan(source)
  if (typeof filter === 'function') {
    const test = scan.item && itemTests.get(filter)
    const item = scan.item as (entry: Entry) => never
    const passes: Test = test ? (entry) => test(item(entry)) : (filter as Test)
    const matches: Test = test && !scan.grouped ? passes : (entry) => !(entry instanceof GroupNode) && passes(entry)
    return { scan: test ? scan : nodeScan(source), keepDescendants, matches }
  }
  const tests = queryTerms(filter ?? '').map((term) => termTest(scan, source.columnCount(), term))
  if (tests.length < 2) return tests[0] && { scan, keepDescendants, matches: tests[0] }
  return { scan, keepDescendants, ...acrossAncestors(source, scan, tests, skipsRows, keepDescendants) }
}

/** Each word may be in the row or in an ancestor. One must be in the row, or all below a match would match too. */
function acrossAncestors<N>(
  source: ItemModel<N>,
  scan: Scan,
  tests: readonly Test[],
  skipsRows: boolean,
  keepDescendants: boolean,
): Pick<RowTest, 'matches' | 'ancestry'> {
  // The words that each branch had for the rows below it when they were last tested, by its id.
  const wordsOfBranch = new Map<unknown, readonly Test[]>()

  function missingAbove(node: N): readonly Test[] {
    let missing = tests
    for (const ancestor of ancestors(source, node)) missing = missing.filter((test) => !test(ancestor))
    return missing
  }

  function below(entry: Entry, missing: readonly Test[]): readonly Test[] {
    const found = missing.filter((test) => test(entry))
    if (found.length === 0) return missing
    wordsOfBranch.set(scan.id(entry), found)
    return missing.filter((test) => !found.includes(test))
  }

  function matches(entry: Entry, missing: readonly Test[]): boolean {
    for (const test of missing) if (!test(entry)) return false
    return missing.length > 0 || tests.some((test) => test(entry))
  }

  function start(parent: Entry): readonly Test[] {
    if (parent === null) return tests
    wordsOfBranch.delete(scan.id(parent))
    return below(parent, missingAbove(parent as N))
  }

  function hasChanged(node: Entry): boolean {
    if (source.rowCount(node as N) === 0) return false
    const found = missingAbove(node as N).filter((test) => test(node))
    const before = wordsOfBranch.get(scan.id(node)) ?? []
    const isUnknown = skipsRows || wordsOfBranch.has(undefined)
    return isUnknown || found.length !== before.length || found.some((test) => !before.includes(test))
  }

  return {
    matches: (node) => matches(node, missingAbove(node as N)),
    ancestry: { start, below, matches, hasChanged, isLocal: !skipsRows && !keepDescendants },
  }
}

/** Whether any cell of a row has the term. */
function termTest(scan: RowScan, columnCount: number, term: string): Test {
  const contains = containing(term)
  const containsNumber = containingNumber(term)
  if (!containsNumber && scan.wordTest) return scan.wordTest(term)
  const columns = Array.from({ length: columnCount }, (_, column) => ({
    text: scan.text(column, term) as (entry: Entry) => string,
    key: scan.sortKey(column),
  })).filter(({ text }) => text)
  if (!containsNumber) {
    const readers = columns.map(({ text }) => text)
    return (entry) => {
      for (const read of readers) if (contains(read(entry))) return true
      return false
    }
  }
  return (entry) => {
    for (const { text, key } of columns) {
      const found = containsNumber(text(entry))
      // 1.234 has a separator in one locale and a fraction in another, which the value can tell.
      if (found === true || (found === 'if large' && Math.abs(Number(numberOf(key(entry)))) >= 999.5)) return true
    }
    return false
  }
}
